\ Double numbers.

-1 -1 1 RSHIFT 2CONSTANT max-d
0 1 63 LSHIFT 2CONSTANT min-d
-1 1 RSHIFT CONSTANT max-n

\ Data
T{ 1 2 2CONSTANT pair  pair -> 1 2 }T
T{ : doubled [ 3 4 ] 2LITERAL ; doubled -> 3 4 }T
T{ 2VARIABLE two  two 2@ -> 0 0 }T
T{ HERE 5 6 2, 2@ -> 5 6 }T
T{ 1 2 2VALUE dv  dv  3 4 TO dv  dv -> 1 2 3 4 }T
T{ : set-dv TO dv ;  -1 0 set-dv  1. +TO dv  dv -> 0 1 }T
T{ "1 2 TO pair" THROWS -> -32 }T
T{ 1 2 3 4 5 6 2ROT -> 3 4 5 6 1 2 }T

\ Arithmetic
T{ -1 0 1. D+  0 1 1. D- -> 0 1 -1 0 }T
T{ -1 0 1 M+  0 1 -1 M+ -> 0 1 -1 0 }T
T{ 1. DNEGATE  min-d DNEGATE  -5. DABS -> -1. min-d 5. }T
T{ -7. D>S -> -7 }T
T{ 1 63 LSHIFT 0 D2*  0 1 D2/  -3. D2/ -> 0 1  1 63 LSHIFT 0  -2. }T
T{ 1. -1. DMIN  1. -1. DMAX  min-d max-d DMAX -> -1. 1. max-d }T
T{ 5 7 3 UD/MOD -> 0 $5555555555555557 2 }T
T{ 7. 2 DU/MOD  -7. 2 DU/MOD -> 3 1 -4 1 }T
T{ 5. 7 11 M*/  -5. 7 11 M*/  5. -7 11 M*/  -5. -7 11 M*/  5. 7 -11 M*/ -> 3. -4. -4. 3. -4. }T
T{ -6. 7 21 M*/  0. -7 3 M*/ -> -2. 0. }T
T{ max-d max-n max-n M*/  min-d max-n max-n M*/ -> max-d min-d }T
T{ "1. 1 0 M*/" THROWS  "max-d 8 2 M*/" THROWS  "1. 0 UD/MOD" THROWS -> -10 -11 -10 }T

\ Each shift agrees with that many shifts by one bit.
: slow-left ( xd1 u -- xd2 )  0 ?DO D2* LOOP ;
: slow-signed ( d1 u -- d2 )  0 ?DO D2/ LOOP ;
: slow-right ( xd1 u -- xd2 )  0 ?DO D2/ max-n AND LOOP ;
: shifts-agree? ( -- flag )
  TRUE 128 0 DO
    RND RND 2DUP I DLSHIFT 2SWAP I slow-left D= AND
    RND RND 2DUP I DARSHIFT 2SWAP I slow-signed D= AND
    RND RND 2DUP I DRSHIFT 2SWAP I slow-right D= AND
  LOOP ;
T{ 1 SEED! shifts-agree? -> TRUE }T
T{ 1 -1 4 DROL  3 0 1 DROR  1 2 0 DROL  1 2 64 DROR -> 31 -16  1 1 63 LSHIFT  1 2  2 1 }T

\ Comparisons
: signed ( d1 d2 -- lt le eq ne ge gt )
  {: D: a D: b :}  a b D<  a b D<=  a b D=  a b D<>  a b D>=  a b D> ;
T{ min-d max-d signed -> -1 -1 0 -1 0 0 }T
T{ -1 0 1 0 signed -> 0 0 0 -1 -1 -1 }T
T{ -1 0 0 1 signed -> -1 -1 0 -1 0 0 }T
T{ -5. -5. signed -> 0 -1 -1 0 -1 0 }T
: unsigned ( ud1 ud2 -- lt le ge gt )  {: D: a D: b :}  a b DU<  a b DU<=  a b DU>=  a b DU> ;
T{ max-d min-d unsigned -> -1 -1 0 0 }T
T{ -1 0 1 0 unsigned -> 0 0 -1 -1 }T
T{ 5. 5. unsigned -> 0 -1 -1 0 }T
: with-zero ( d -- lt le eq ne ge gt )  {: D: a :}  a D0<  a D0<=  a D0=  a D0<>  a D0>=  a D0> ;
T{ 0. with-zero -> 0 -1 -1 0 -1 0 }T
T{ -1 0 with-zero -> 0 0 0 -1 -1 -1 }T
T{ min-d with-zero -> -1 -1 0 -1 0 0 }T

\ Output
T{ "min-d D." OUTPUT -> "-170141183460469231731687303715884105728 " }T$
T{ "-1. UD." OUTPUT -> "340282366920938463463374607431768211455 " }T$
T{ "-12. 5 D.R 12. 4 UD.R 123. 1 UD.R" OUTPUT -> "  -12  12123" }T$
