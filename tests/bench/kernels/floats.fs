\ Floats: the Mandelbrot set, a quadrature, and heat spreading along a rod.

include support/checksum.fs

: >real ( n -- ) ( F: -- r )  s>d d>f ;
: fmix ( F: r -- )  1e9 f* f>d d>s mix ;
: fsquare ( F: r -- r*r )  fdup f* ;

\ A quotient, because not every system reads a decimal fraction to the last bit.
1e 320e f/ fconstant pitch

fvariable c-re
fvariable c-im

: norm ( F: re im -- re im r )  fover fsquare fover fsquare f+ ;
: iterate ( F: re im -- re' im' )
  fover fsquare fover fsquare f- c-re f@ f+
  frot frot f* 2e f* c-im f@ f+ ;
: escape-time ( -- n )
  0e 0e  0 begin  dup 100 < while  norm 4e f< while  iterate 1+  repeat then
  fdrop fdrop ;
: mandelbrot ( -- )
  800 0 do
    i >real pitch f* 1.25e f- c-im f!
    960 0 do  i >real pitch f* 2e f- c-re f!  escape-time mix  loop
  loop ;

\ The area of a quarter of the unit circle, by the midpoint rule.
: height ( F: x -- y )  fsquare 1e fswap f- fsqrt ;
: quadrature ( strips -- ) ( F: -- area )
  1e dup >real f/  0e
  0 do  fover i >real 0.5e f+ f* height f+  loop  f* ;

1000 constant #points
#points floats allocate throw constant rod

: point ( i -- f-addr )  floats rod + ;
: heat ( -- )  #points 0 do  i 17 mod >real i point f!  loop ;
: relax ( -- )
  #points 1- 1 do
    i 1- point f@  i 1+ point f@ f+  0.25e f*  i point f@ 0.5e f* f+  i point f!
  loop ;
: diffuse ( steps -- )  heat  0 do  relax  loop  #points 0 do  i point f@ fmix  loop ;

: main ( -- )  mandelbrot  16000000 quadrature fmix  12000 diffuse  .checksum ;
