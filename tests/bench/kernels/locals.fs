\ Locals: line drawing, a point-in-triangle test and a binary search, all with named values.

include support/checksum.fs
include support/random.fs
[undefined] {: [if]  include support/braces.fs  [then]

128 constant side
side side * constant #pixels
#pixels allocate throw constant canvas

: plot ( x y -- )  {: x y :}  y side * x + canvas +  dup c@ 1+ swap c! ;
: towards ( from to -- step )  < if  1  else  -1  then ;

\ Bresenham's algorithm.
: line ( x y x1 y1 -- )
  0 0 0 0 0 {: x y x1 y1 dx dy sx sy err :}
  x1 x - abs to dx  y1 y - abs negate to dy
  x x1 towards to sx  y y1 towards to sy
  dx dy + to err
  begin  x y plot  x x1 <> y y1 <> or while
    err 2*
    dup dy < 0= if  err dy + to err  x sx + to x  then
    dx > 0= if  err dx + to err  y sy + to y  then
  repeat ;

: left? ( x0 y0 x1 y1 x y -- flag )
  {: x0 y0 x1 y1 x y :}  x1 x0 - y y0 - *  y1 y0 - x x0 - *  > ;

\ Counts the points of a coarse grid that lie within an anticlockwise triangle.
: coverage ( x0 y0 x1 y1 x2 y2 -- n )
  0 {: x0 y0 x1 y1 x2 y2 hits :}
  side 0 do
    side 0 do
      x0 y0 x1 y1 i j left?  x1 y1 x2 y2 i j left? and  x2 y2 x0 y0 i j left? and
      if  hits 1+ to hits  then
    8 +loop
  8 +loop  hits ;

\ The greatest number below high whose square is at most n.
: root ( n low high -- r )
  0 {: n low high middle :}
  begin  high low - 1 > while
    low high + 2/ to middle
    middle middle * n > if  middle to high  else  middle to low  then
  repeat  low ;

: spot ( -- x y )  side below  side below ;

: main ( -- )
  canvas #pixels erase
  120000 0 do
    3 0 do  spot spot line  loop
    spot spot spot coverage mix
    8 0 do  random 0 65536 root mix  loop
  loop
  #pixels 0 do  canvas i + c@ mix  loop  .checksum ;
