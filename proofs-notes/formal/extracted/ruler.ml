(* ruler L ROWS: prints the top rows of the L-th grid of the lower bound, with 0 for the symbol of the first cell, as
   `quartics generate` would. *)
let () =
  let grid = Family.binary_ruler (int_of_string Sys.argv.(1)) in
  for row = 0 to min grid.height (int_of_string Sys.argv.(2)) - 1 do
    print_endline (String.concat " " (List.init grid.width (fun col -> if grid.cell row col = grid.cell 0 0 then "0" else "1")))
  done
