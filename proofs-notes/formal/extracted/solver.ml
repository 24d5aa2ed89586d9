(* solver [PREFERRED] < GRID: the input and output of the proved solver. Nothing here is proved.
   GRID is "R C" and then the cells. The output and the file PREFERRED have a line "row col height width" for each
   quartic. With PREFERRED, the stages are also counted on standard error. *)

let fail cause = prerr_endline ("error: " ^ cause); exit 2
let integer input = Scanf.bscanf input " %u" Fun.id
let ended input = Scanf.bscanf input " " (); Scanf.Scanning.end_of_input input

let rec places input so_far =
  if ended input then so_far else
    let next () = Uint63.of_int (integer input) in
    let row = next () in let col = next () in let height = next () in let width = next () in
    places input ((((row, col), height), width) :: so_far)

let main () =
  let input = Scanf.Scanning.stdin and asked = Array.length Sys.argv > 1 in
  let rows = integer input in
  let cols = integer input in
  if rows < 1 || cols < 1 || rows > (1 lsl 28) / cols then fail "a grid has from 1 to 2^28 cells";
  let cells = Array.init (rows * cols) (fun _ -> integer input) in
  if not (ended input) then fail "the grid has more cells than its first line says";
  let symbol row col = Uint63.of_int cells.(Uint63.(to_int_min row rows * cols + to_int_min col cols)) in
  let progress now all = if asked then Printf.eprintf "stage %s of %s\n%!" (Uint63.to_string now) (Uint63.to_string all) in
  let preferred = if asked then places (Scanf.Scanning.open_in Sys.argv.(1)) [] else [] in
  Proved.solve progress preferred (Uint63.of_int rows) (Uint63.of_int cols) symbol
  |> List.iter (fun (((row, col), height), width) ->
         print_string (String.concat " " (List.map Uint63.to_string [row; col; height; width]) ^ "\n"));
  flush stdout

let () =
  try main () with
  | Scanf.Scan_failure _ | Failure _ | End_of_file -> fail "the input ends early, or has something that is no whole number"
  | Out_of_memory -> fail "out of memory"
  | Sys_error cause -> fail cause
