#include "tests/cli/io/reading.hpp"

namespace quartics::io {
namespace {

TEST(Notations, OfListsAreReadWithNoNote) {
  expect_clean("aba/ccb",
               {"matrix(GF(5), 2, 3, [1, 2, 1, 3, 3, 2])", "Matrix(QQ, 2, [1/2, 2, 1/2, -3, -3, 2])\n",
                "M = matrix(ZZ['x'], [[x + 1, 2*x, x+1], [x^2, x^2, 2*x]], sparse=True)",
                "Matrix([\n[sqrt(2), (x + 1)/2, sqrt(2)],\n[Rational(1, 2), Rational(1,2), (x + 1)/2]])\n",
                "(%o3) matrix([a,b,a],\n             [c,c,b]);\n",
                "m := [ [ Z(2^2)^2, 0*Z(2), Z(2^2)^2 ], [ E(3), E(3), 0*Z(2) ] ];;\n",
                "%1 = [Mod(1, 3), 2, Mod(1, 3); 3, 3, 2]", "Mat([1, 2, 1; 3, 3, 2])", "Int8[1 2 1; 3 3 2]",
                "A = Rational{Int64}[1//2 2//1 1//2; 3//1 3//1 2//1]\n", "Vector{Int8}[[1, 2, 1], [3, 3, 2]]",
                "[:a :b :a; :c :c :b]", "Out[4]= {{a[1, 2], 2 x, a[1, 2]}, {1 + x, 1 + x, 2 x}}",
                "(* Created with the Wolfram Language *)\r\n{{1, 2, 1},\r\n {3, 3, 2}}\r\n",
                "[[| x |]\n [y y x]]\n", "[a b a]\n[c c b]\n", "[x + 1     x x + 1]\n[    0     0     x]\n"});
}

TEST(Notations, OfFramesAreReadWithNoNote) {
  expect_clean("aba/ccb",
               {"[1|2 1]\n[-+---]\n[3|3 2]\n", "[1 2 1]\n[-----]\n[3 3 2]\n",
                "        [ 1  2  1 ]\n(%o1)   [         ]\n        [ 3  3  2 ]\n",
                "⎡x + 1  y  x + 1⎤\n⎢               ⎥\n⎣  0    0    y  ⎦\n", "⎛1│2 1⎞\n⎜─┼───⎟\n⎝3│3 2⎠\n",
                "⎡+ - +⎤\n⎣0 0 -⎦\n", "┌         ┐\n│ 1  2  1 │\n│         │\n│ 3  3  2 │\n└         ┘\n",
                "     [,1] [,2] [,3]\n[1,] \"a b\" NA \"a b\"\n[2,] \"c\" \"c\" NA\n",
                "      [,1]  [,2]  [,3]\r\n[1,]  TRUE FALSE  TRUE\r\n[2,]    NA    NA FALSE\r\n",
                "     [,1] [,2] [,3]\n[1,]    5    6    5\n[2,]    7    7    6\n",
                "2×3 Matrix{Char}:\n 'a'  'b'  'a'\n 'c'  'c'  'b'\n"});
}

TEST(Notations, OfTexAreReadWithNoNote) {
  const char* const array = R"(\left(
\begin{array}{r|rr}
 \frac{1}{2} & x^{2} & \frac{1}{2} \\[2pt] % top
\hline
  &  & x^{2}
\end{array}
\right)
)";
  expect_clean(
      "aba/ccb",
      {R"($$A = \begin{pmatrix} 1 & 2 & 1.0 \\ 3 & 3 & 2 \\ \end{pmatrix}$$)", array,
       R"($$\pmatrix{1&2&1\cr 3&3&2\cr }$$)",
       R"(\ifx\endpmatrix\undefined\pmatrix{\else\begin{pmatrix}\fi 1&2&1\cr 3&3&2\cr \ifx\endpmatrix)",
       R"(1 & 2 & 1 \\ 3 & 3 & 2)", "a & b & a \\\\\r\nc & c & b\r\n"});
  expect_grids({{R"(\begin{tabular}{l|ll} & x & y \\ \hline r & $1$ & 2 \\ s & 2 & 1 \end{tabular})",
                 "ab/ba",
                 {.skip_rows = 1, .skip_cols = 1}},
                {"&&\\\\\n\\\\&&\n", "aabb/bbaa"}});
  expect_notes({{R"(\begin{tabular}{ll} 1 & 2 \\ 2 & 1 \end{tabular})", "leave out labels"}});
}

TEST(Notations, AreReadOutOfASession) {
  expect_clean(
      "aba/ccb",
      {"sage: n = 2\nsage: A\n[1 2 1]\n[3 3 2]\nsage: \n",
       "sage: A = matrix([[1, 2, 1],\n....:             [3, 3, 2]])\n",
       ">>> a\narray([[1, 2, 1],\n       [3, 3, 2]])\n>>>\n",
       "In [3]: a\nOut[3]: ((1, 2, 1), (3, 3, 2))\n",
       "julia> A = [1 2 1; 3 3 2]\n2×3 Matrix{Int64}:\n 1  2  1\n 3  3  2\n\njulia> \n",
       "2-element Vector{Vector{Int64}}:\n [1, 2, 1]\n [3, 3, 2]\n",
       "gap> m;\n[ [ 1, 2, 1 ], \n  [ 3, 3, 2 ] ]\ngap> \n",
       "gap> Display(m);\n 1 . 1\n 2 2 .\n",
       "return [ [ 1, 2, 1 ], [ 3, 3, 2 ] ];\n",
       "? A\n%1 = \n[1 2 1]\n\n[3 3 2]\n\n? \n",
       "(%i1) A;\n(%o1) matrix([1,2,1],\\\n[3\\\n,3,2])\n(%i2) \n",
       "A: matrix([1,2,1],[3,3,2])$\n",
       "In[1]:= m\n\nOut[1]= {{1, 2, 1}, \n \n>    {3, 3, 2}}\n",
       "In[1]:= m = MatrixForm[{{1, 2, 1}, {3, 3, 2}}]\n",
       "Out[2]//MatrixForm= 1   2   1\n\n                    3   3   2\n",
       "Out[2]//TableForm= {{1, 2, 1}, {3, 3, 2}}\n",
       "( {\n  {1, 2, 1},\n  {3, 3, 2}\n } )\n",
       "> A := Matrix([[1, 2, 1], [3, 3, 2]]):\n",
       "> A;\n          [1    2    1]\n     A := [           ]\n          [3    3    2]\n",
       "> m\n     [,1] [,2] [,3]\n[1,]    1    2    1\n[2,]    3    3    2\n> \n",
       "##      [,1] [,2] [,3]\n## [1,]    1    2    1\n## [2,]    3    3    2\n",
       "     p   q   r  \n[1,] \"x\" \"y\" \"x\"\n[2,] \"z\" \"z\" \"y\"\n",
       "    [,1] [,2] [,3]\ntop    1    2    1\nend    3    3    2\n",
       "i1 : M\n\no1 = | 1 2 1 |\n     | 3 3 2 |\n\n              2        3\no1 : Matrix ZZ  <--- ZZ\n",
       "o2 = {0} | x   y2  x  |\n     {1} | x+1 x+1 y2 |\n",
       "| -x y  -x |\n| 0  0  y  |\n",
       "M = matrix {{1, 2, 1}, {3, 3, 2}}\n",
       "map(ZZ^2,ZZ^3,{{1, 2, 1}, {3, 3, 2}})\n",
       ">> A\n\nans =\n\n     1     2     1\n     3     3     2\n\n>> \n",
       "octave:1> A = [1 2 1; 3 3 2]\n"});
  expect_clean("ab/ba", {"A =\n\n   5   6\n   6   5\n\n"});
  expect_notes({{"sage: A\n[1|2]\nsage: -A\n[-1|-2]\n", "no known notation"}});
}

TEST(Notations, TakeNoRowOfAGridForAPrompt) {
  expect_clean("abc/cbb", {"> x y\ny x x\n", "? x y\ny x x\n"});
  expect_notes({{"Out[1]= 5 6\n        6 5\n        5 5\n", "the text above is skipped"}});
  expect_grids({{"> ..\n[ab]\n[ba]\n", "abcc/defg/dfeg"},
                {"| 1   2 |\n|   3   |\n", "abcbbbdba/abbbebbba"},
                {"| a;b |\n| b;a |\n", "ab/cd"},
                {"[x]\n[ ]\n[x]\n", "abc/adc/abc"},
                {"[+-+]\n[00+]\n", "abcbd/aeebd"},
                {"x =\ny =\n", "ab/cb"}});
}

TEST(Notations, KeepTheBlanksOfAnExpressionInItsCell) {
  expect_clean("ab/ba", {"[x + 1 y - 1]\n[y - 1 x + 1]\n", "⎡x + 1  y - 1⎤\n⎢            ⎥\n⎣y - 1  x + 1⎦\n",
                         "      [ 2 x  - 1 ]\n(%o1) [          ]\n      [ - 1  2 x ]\n",
                         "2×2 Matrix{Num}:\n x + 1  y - 1\n y - 1  x + 1\n",
                         "Complex{Int64}[1 + 0im 1 - 1im; 1 - 1im 1 + 0im]",
                         "A =\n\n   1 +  2i   1 - 12i\n   1 - 12i   1 +  2i\n",
                         "[1.5 2.0 E-10]\n\n[2.0 E-10 1.5]\n", "⎡a b⎤\n⎢   ⎥\n⎣b a⎦\n", "1/2,3\n3,1/2\n"});
  expect_clean("aba", {"(%o1) [ - x  y  - x ]\n", "Num[x + 1 y x + 1]\n", "Mat([x, 0, x])\n"});
  // Signs that are cells.
  expect_clean("aba/aca", {"[[x + x]\n [x - x]]\n", "⎡0 + 0⎤\n⎣0 - 0⎦\n", "⎡- x -⎤\n⎣- y -⎦\n"});
  expect_grids({{"[x + 1 y]\n[y x + 1]\n", "abcd/dabc", {Format::array}}});
}

TEST(Notations, MayHaveOneColumn) {
  expect_clean(
      "a/b/a",
      {"[[x], [-y], [x]]", "{{x + 1}, {y - 1}, {x + 1}}", "[1/2; x; 1/2]", "[ 3]\n[-1]\n[ 3]\n",
       "[1]\n\n[0]\n\n[1]\n", "sage: v\n[1]\n[0]\n[1]\n", "A =\n \n[x]\n[y]\n[x]\n",
       "[1]\n[ ]\n[2]\n[ ]\n[1]\n", "o1 = | 1 |\n     | 2 |\n     | 1 |\n",
       "3-element Vector{Int64}:\n 3\n 1\n 3\n", R"(\left[\begin{matrix}1\\2\\1\end{matrix}\right])",
       R"(\begin{array}{r} 1 \\ 2 \\ 1 \end{array})", " 1.00000000e+00\n 0.00000000e+00\n 1.00000000e+00\n"});
}

TEST(Notations, OfTexLeaveOutWhatOnlyLaysOut) {
  expect_clean("ab/ba", {R"(\begin{bmatrix*}[r] 1 & 2 \\[0.5em] 2 & 1 \end{bmatrix*})",
                         R"(\begin{array}[t]{@{}*{2}{c}@{}} 1 & 2 \tabularnewline 2 & 1 \end{array})",
                         R"(\left[ \begin {array}{cc} 1&2\\ \noalign{\medskip}2&1\end {array} \right])",
                         R"(\begin{pmatrix} \phantom{-}1 & - 1 \\ -1 & 1 \end{pmatrix})",
                         R"(\begin{pmatrix}{x}^2 & 2\,y + 1 \\ 2y+1 & {x}^2\end{pmatrix})",
                         R"(\begin{align*} M &= \begin{bmatrix} 1 & 2 \\ 2 & 1 \end{bmatrix} \end{align*})",
                         "% a & b\n\\begin{equation}\\begin{matrix}1&2\\\\2&1\\end{matrix}",
                         "\\pmatrix{\n x\n + 1&0\\cr\n 0&x + 1\\cr\n }\n"});
}

TEST(Notations, WithCellsLeftOutAreRefused) {
  for (const char* text :
       {"⎡1 ⋯ 0⎤\n⎣0 ⋯ 1⎦\n", "{{1, <<5>>, 2}, {2, <<5>>, 1}}", "{{x + 1, 0}, {0, x}, <<7>>}",
        R"(\begin{pmatrix} 1 & \dotsc \\ 0 & \dotsc \end{pmatrix})",
        R"(\begin{pmatrix} 1 \\ \hdotsfor{1} \end{pmatrix})"})
    expect_refusals({{text, "cut short"}});
  const std::string omitted = " [ reached getOption(\"max.print\") -- omitted 3 rows ]\n";
  expect_refusals({{"     [,1] [,2]\n[1,]    1    2\n" + omitted, "cut short"},
                   {"  [,1] [,2]\nr    1    2\n" + omitted, "cut short"}});
}

TEST(Notations, ThatAreNotReadAreNamed) {
  expect_refusals(
      {{"         [ 1 ]         [ 2 ]\n(%o1) Col 1 = [   ] Col 2 = [   ]\n         [ 3 ]         [ 4 ]\n",
        "blocks of columns"},
       {"40×40 SparseMatrixCSC{Int64, Int64} with 40 stored entries:\n⎡⠑⢄⠀⠀⎤\n⎣⠀⠀⠑⢄⎦\n", "sparse matrix"},
       {"[ 2   2]\n[x   y ]\n[      ]\n[1   2 ]\n", "several lines"},
       {R"(\begin{matrix} 1 \\ 2 \end{matrix} \begin{matrix} 1 \\ 2 \end{matrix})", "several matrices"},
       {R"(\begin{matrix} 1 & 2 \\ 3 & \begin{matrix} 4 \end{matrix} \end{matrix})", "several matrices"}});
  expect_refusals(
      {{"%%MatrixMarket matrix array real general\n2 1\n1\n2\n", "Matrix Market"},
       {"# name: A\n# type: sparse matrix\n# nnz: 1\n# rows: 2\n# columns: 2\n1 1 5\n", "Octave"},
       {"A =\n\n Columns 1 through 2:\n\n 1 2\n\n Column 3:\n\n 1\n", "blocks of columns"},
       {"⎡ 2   ⎤\n⎢x   y⎥\n⎢     ⎥\n⎣1   2⎦\n", "several lines"},
       {"9×9 Matrix{Int64}:\n 1 2 … 1\n ⋮\n 1 2 … 1\n", "cut short"},
       {R"(\begin{matrix} 1 & \cdots \\ 1 & 1 \end{matrix})", "cut short"},
       {R"(\begin{matrix} 1 & 2 \\ 1 \end{matrix})", "ragged"},
       {R"(\begin{matrix} 1 & 2 \end{matrix} \begin{matrix} 1 & 2 \end{matrix})", "several matrices"},
       {"matrix(c(1, 2, 3, 4), nrow = 2)", "no list of cells"}});
}

TEST(Notations, ThatAreUnknownGetANote) {
  for (const char* text :
       {"transpose([[1, 2], [3, 4]])", "structure(c(0, 1, 1, 0), dim = c(2L, 2L))", "<<0|1>,<1|0>>",
        "row(0, 1)\nrow(1, 0)\n", "0&1&0\n1&0&1\n", "a & b\nb & a\n", "v[0110]\nv[1001]\n", "⎧0,1⎫\n⎩1,0⎭\n",
        "rbind(c(0, 1),\n      c(1, 0))\n", "x y\n⋮ ⋮\ny x\n", "\"1\"\n\"0\"\n"})
    expect_notes({{text, "no known notation"}});
  expect_notes({{"[f([1, 2]), f([3, 4])]", "one row"}, {"[y]\n[0]\n", "--input array"}});
  expect_grids({{"┌ ─ ┐\n│ x │\n└ ─ ┘\n", "abc/ded/fbg"}});
  expect_clean("abab", {"abab", "1 2 1 2\n", "x,y,x,y\n", "#.#."});
  expect_clean("ab/ba", {"f(1) g(2)\ng(2) f(1)\n", "()\n)(\n"});
}

TEST(Notations, HaveTheirEdges) {
  expect_grids(
      {{"Vector[1, 2]\n[[1 2]\n [2 1]]\n", "ab/ba"},
       {"[[u'x', U'y', L'x'], [u8'z', 'z', 'y']]", "aba/ccb"},
       {"[[0X1F, 0x1f, 31], [0xg, 0xg, 0x1z]]", "aaa/bbc"},
       {R"([["\U0001F600", "😀", "\u12"], ["\ud83d\u0041", "\UFFFFFFFF", "\x41"]])", "aab/cde"},
       {"{{1, 2},//\n {2, 1/* one */}}//", "ab/ba"},
       {"[[f('a b'), f('ab')], [(x)^2, (x)^2]]", "ab/cc"},
       {"np.array([[1, 2], [2, 1]], dtype=np.dtype('i1'), x=(1, (2)))", "ab/ba"},
       {"int a[R][2] = {{1, 2}, {2, 1}};", "ab/ba"},
       {"matrix(0, [[1, 2], [2, 1]])", "ab/ba"},
       {"A\n     [,1] [,2]\n[1,]    1    2\n[2,]    2    1\n", "ab/ba"},
       {"     [,1] [,2]\n[1,]    1    2\n[2,]    2    1\n", "ab/ba", {.skip_rows = 1, .skip_cols = 1}},
       {R"(\begin{matrix} "a" & \" \\ \" & "a" \end{matrix})", "ab/ba"},
       {"1\t\t2\t\n2\t\t1\t\n", "abc/cba"}});
  expect_refusals({{"matrix([1, 2], [[3]])", "mixed"},
                   {"[[1, 2]\n [\u22ee]]", "cut short"},
                   {"['ab', 'ba']", "--skip-rows", {.skip_rows = 2}},
                   {"int a[4000000000][0] = {};", "no cells", {Format::array}}});
  expect_notes({{"1\t\t2\t\n2\t\t1\t\n", "--separator tab"},
                {"1 2 \\\\\n2 1 \\\\\n", "no known notation"},
                {"matrix(3, 3, [[1, 2], [2, 1]])", "declared as 3 x 3"}});
}

TEST(Csv, NamesTheStrictReading) {
  const ReadOptions commas{.separator = ","};
  expect_readings({{"1,2,\n2,1,\n", "ab/ba", "--separator ,", "abc/bac", commas},
                   {"1;2;\n2;1;\n", "ab/ba", "--separator ';'", "abc/bac", {.separator = ";"}},
                   {"0 1,2 3\n2 3,0 1\n", "abc/dce", "--separator ,", "ab/ba", commas},
                   {"a;b,c;d\nc;d,a;b\n", "abc/def", "--separator ,", "ab/ba", commas}});
  expect_clean("ab/ba", {"1,5;2,5\n2,5;1,5\n", "1,5 2,5\n2,5 1,5\n", "1,2,\n2,1\n"});
}

TEST(Csv, IsReadByTheRfc) {
  const ReadOptions commas{.separator = ","};
  expect_grids({{"\"x\r\ny\",\"a,\"\"b\"\"\"\r\n\"a,\"\"b\"\"\",\"x\r\ny\"\r\n", "ab/ba", commas},
                {"a, a\n\"a\",a \n", "ab/ac", commas},
                {"[1,2]\n[2,1]\n", "ab/cd", commas},
                {"x,y\n1,1.0\n", "ab/cd", commas},
                {"x,y\n1,1.0\n", "aa", {.skip_rows = 1, .separator = ","}},
                {",\n,\n", "aa/aa", commas},
                {"5\",a\na,\"5\"\"\"", "ab/ba", commas},
                {"1  2\n2  1\n", "abc/cba", {.separator = " "}},
                {"a,b|c\nc|a,b\n", "ab/ba", {.separator = "|"}}});
  expect_notes({{"a;b\nb;a\n", "one column", commas}});
  expect_refusals({{"a,b\n\"c,d\n", "line 2: a quote is not closed", commas},
                   {"\"a\"b,c\n", "line 1: a quote is not closed", commas},
                   {"a,b\nc\n", "ragged", commas},
                   {"\n\n", "no cells", commas},
                   {"a,b\n", "--separator is for CSV", {.format = Format::chars, .separator = ","}}});
}

}  // namespace
}  // namespace quartics::io
