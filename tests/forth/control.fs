\ The control words of common practice.

: sign-of 0< IF -1 ELSE 1 ENDIF ;
T{ -5 sign-of 5 sign-of -> -1 1 }T
: doubled ?DUP-IF 2* ELSE -1 THEN ;
T{ 4 doubled 0 doubled -> 8 -1 }T
: or-nine ?DUP-0=-IF 9 THEN ;
T{ 4 or-nine 0 or-nine -> 4 9 }T
: early {: flag :}  1 flag ?EXIT 2 ;
T{ TRUE early FALSE early -> 1 1 2 }T
: until-two 5 0 DO  I 2 = ?LEAVE I  LOOP ;
T{ until-two -> 0 1 }T
: fib RECURSIVE  DUP 2 < ?EXIT  DUP 1- fib SWAP 2 - fib + ;
T{ 10 fib -> 55 }T

: up +DO I LOOP ;
T{ 3 1 up  1 1 up  1 3 up  1 -1 up -> 1 2  -1 0 }T
: unsigned-up U+DO I LOOP ;
T{ 3 1 unsigned-up  1 -1 unsigned-up  -1 -3 unsigned-up -> 1 2  -3 -2 }T
: up-by-two +DO I I' 2 +LOOP ;
T{ 3 0 up-by-two -> 0 3 2 3 }T
: down {: step :}  -DO I step -LOOP ;
T{ 0 3 1 down -> 3 2 1 }T
T{ 0 6 3 down  0 7 3 down -> 6 3  7 4 1 }T
T{ 3 3 1 down  3 0 1 down  -2 0 1 down -> 0 -1 }T
: unsigned-down U-DO I 1 -LOOP ;
T{ 0 2 unsigned-down  -1 2 unsigned-down  -3 -1 unsigned-down -> 2 1  -1 -2 }T
: down-to -[DO I -1 +LOOP ;
T{ 0 2 down-to  2 2 down-to  3 2 down-to -> 2 1 0  2 }T
: unsigned-down-to U-[DO I -2 +LOOP ;
T{ 0 4 unsigned-down-to  -1 4 unsigned-down-to -> 4 2 0 }T
: left 3 0 DO DELTA-I LOOP ;
T{ left -> 3 2 1 }T
: three-deep 2 1 DO 4 3 DO 6 5 DO I J K LOOP LOOP LOOP ;
T{ three-deep -> 5 3 1 }T

: count-down FOR I NEXT ;
T{ 2 count-down 0 count-down -> 2 1 0 0 }T
: for-left 9 FOR  R@ 1 FOR J NEXT  I 8 = ?LEAVE  NEXT ;
T{ for-left -> 9 9 9 8 8 8 }T

T{ 3 8 ARRAY>MEM -> 24 8 }T
: walk-up MEM+DO I LOOP ;
T{ 100 24 8 walk-up  100 0 8 walk-up  100 2 1 walk-up  100 9 8 walk-up -> 100 108 116  100 101  100 108 }T
: walk-down MEM-DO I LOOP ;
T{ 100 24 8 walk-down  100 0 8 walk-down  100 2 1 walk-down -> 116 108 100  101 100 }T
: walk-both 100 4 2 MEM+DO  10 6 3 MEM-DO I J + LOOP  LOOP ;
T{ walk-both -> 113 110 115 112 }T
: long-walk 0 1000 800000 8 MEM-DO I + LOOP ;
T{ long-walk -> 40099600000 }T

\ CASE as a loop.
: sgn CASE  DUP 0< ?OF DROP -1 ENDOF  DUP 0> ?OF DROP 1 ENDOF  0 ENDCASE ;
T{ -7 sgn 0 sgn 7 sgn -> -1 0 1 }T
: gcd CASE  2DUP > ?OF TUCK - CONTOF  2DUP < ?OF OVER - CONTOF  ENDCASE ;
T{ 12 18 gcd -> 6 }T
: hailstones CASE  DUP  1 OF ENDOF  DUP 1 AND ?OF 3 * 1+ CONTOF  2/  NEXT-CASE ;
T{ 5 hailstones -> 5 16 8 4 2 1 }T
: past-zeros CASE  0 OF CONTOF  DUP ENDCASE ;
T{ 7 0 0 past-zeros -> 7 }T

\ The openers work outside a definition too.
T{ 3 1 +DO I LOOP  0 2 -DO I 1 -LOOP  1 FOR I NEXT  5 ?DUP-IF 1+ THEN -> 1 2  2 1  1 0  6 }T
T{ 100 16 8 MEM-DO I LOOP -> 108 100 }T

T{ ": x 1 -LOOP ;" THROWS -> -22 }T
T{ ": x FOR ;" THROWS -> -22 }T
T{ ": x IF NEXT ;" THROWS -> -22 }T
T{ ": x ?OF ;" THROWS -> -22 }T
T{ ": x CASE CONTOF ;" THROWS -> -22 }T
T{ ": x BEGIN NEXT-CASE ;" THROWS -> -22 }T
T{ ": x ?LEAVE ;" THROWS -> -22 }T
T{ "1 ?EXIT" THROWS -> -14 }T
