\ mini-oof2.fs

REQUIRE mini-oof2.fs

OBJECT CLASS  FIELD: x  CELL VAR y  METHOD sum  METHOD idle  END-CLASS point
:NONAME x @ y @ + ; point IS sum

point CLASS
  CFIELD: c  WFIELD: w  LFIELD: l  2FIELD: d  VALUE: n  2VALUE: pair  FVALUE: r  DEFER: action  3 +FIELD rest
  METHOD twice
END-CLASS rich
rich :METHOD sum  [ point ] DEFERS sum n + ;
:NONAME sum 2* ; rich TO twice

point NEW CONSTANT p  rich NEW CONSTANT q

T{ O  p >O  1 x !  2 y !  idle sum  q >O sum O>  O O>  O -> 0 3 0 p 0 }T
T{ :NONAME q >O  3 x !  4 TO n  1 +TO n  twice O> ; EXECUTE  O -> 16 0 }T
T{ q >O  c O -  w O -  l O -  d O -  rest O -  O> rich >OSIZE @  rich >METHODS @ -> 16 18 20 24 80 83 40 }T
T{ q >O  1 2 TO pair  1. +TO pair  1e TO r  2e +TO r  ' 1+ IS action  pair action r O> -> 2 3 3e }T
OBJECT CLASS  SCVALUE: small  SFVALUE: single  $VALUE: title  VALUE[]: row  END-CLASS more
more NEW CONSTANT titled
T{ titled >O  255 TO small  2e TO single  7 3 TO row  "a" TO title  "b" +TO title -> }T
T{ small single  3 row  ADDR single O -  title O> -> -1 2e 7 4 "ab" }T$
T{ 0 FIELD: usual DROP  8 usual -> 8 }T

T{ "sum" THROWS  "O>" THROWS  p >O "twice" THROWS O>  "' NOOP point IS twice" THROWS -> -9 -6 -21 -21 }T
T{ :NONAME p >O ABORT O> ; CATCH  O -> -1 0 }T
T{ ' NOOP point ' idle DEFER!  point ' idle DEFER@ -> ' NOOP }T
T{ DEFER plain  ' DUP ' plain DEFER!  ' plain DEFER@ -> ' DUP }T

T{ q >O CLONE O> >O  9 x !  sum  DISPOSE O  O>  q >O sum O> -> 14 0 8 }T
T{ ALIGN HERE  point ' NEW STATIC-A WITH-ALLOCATER  SWAP -  ALLOCATER -> 8 DYNAMIC-A }T

: later ( -- )  POSTPONE .sum ; IMMEDIATE
T{ 5 p .x !  p .sum  :NONAME p .sum q later ; EXECUTE  O -> 7 7 8 0 }T
T{ "p .ABORT" THROWS  ".nothing" THROWS  "sum" REC-MOOF2  O -> -1 -13 0 0 }T
T{ INCLUDE mini-oof2.fs  p .O -> p }T
