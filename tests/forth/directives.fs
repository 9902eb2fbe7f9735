\ Loops over the source text.

T{ 3 0 [DO] [I] [LOOP] -> 0 1 2 }T
T{ 0 4 [DO] [I] -2 [+LOOP]  5 0 [DO] [I] 3 [+LOOP] -> 4 2 0  0 3 }T
T{ 2 0 [DO] [I] 12 10 [?DO] [I] [LOOP] [LOOP] -> 0 10 11 1 10 11 }T
T{ 0 0 [?DO] 1 2 0 [do] junk [loop] [LOOP] 7 -> 7 }T
T{ 2 [FOR] [I] [NEXT] -> 2 1 0 }T
T{ 3 [BEGIN] DUP 1- DUP 0= [UNTIL] -> 3 2 1 0 }T
T{ 2 [BEGIN] DUP [WHILE] DUP 1- [REPEAT] -> 2 1 0 }T
T{ 2 [BEGIN] DUP [WHILE] 1- [AGAIN] -> 0 }T
T{ "2 0 [DO] [I] [LOOP]" EVALUATE -> 0 1 }T

: unrolled [ 3 0 ] [DO] [I] + [LOOP] ;
T{ 10 unrolled -> 13 }T

CREATE squares
4 0 [DO]
  [I] 1 AND [IF] [I] DUP * [ELSE] 0 [THEN] ,
[LOOP]
T{ squares 2@ squares 2 CELLS + 2@ -> 1 0 9 0 }T

T{ "[LOOP]" THROWS  "[I]" THROWS  "0 0 [?DO]" THROWS -> -22 -22 -58 }T
