\ Common practice for the stacks, numbers, bits and addresses.

1 63 LSHIFT CONSTANT min-n

\ Stacks
T{ 1 NOOP -> 1 }T
T{ VARIABLE action  ' + action !  1 2 action PERFORM -> 3 }T
T{ 1 2 3 -ROT  4 THIRD FOURTH -> 3 1 2 4 1 1 }T
T{ 1 2 3 4 2NIP  5 6 2TUCK -> 5 6 3 4 5 6 }T
T{ : returns 1 >R 2 >R 3 >R 4 >R  R'@  0 RPICK 3 RPICK  2RDROP RDROP R> ; returns -> 3 4 1 1 }T
T{ : unwind RP@ 1 >R 2 >R RP! 3 ; unwind -> 3 }T
T{ : return-depth RP0 @ RP@ - ; : deeper 0 >R return-depth RDROP ; : level return-depth ; deeper level > -> TRUE }T
T{ 1 2 SP@ @ -> 1 2 2 }T
T{ 1 SP@ 2 3 ROT SP! -> 1 }T
T{ SP@ SP0 @ = FP@ FP0 @ = -> TRUE TRUE }T
T{ 1 2 3e CLEARSTACK -> 3e }T
T{ 1 2e 3e FCLEARSTACK -> 1 }T
T{ 1 2e CLEARSTACKS -> }T

\ Comparisons
T{ -1 0<=  0 0<=  1 0<=  -1 0>=  0 0>=  1 0>= -> -1 -1 0 0 -1 -1 }T
T{ -1 1 <=  -1 1 >=  -1 1 U<=  -1 1 U>=  2 2 <=  2 2 U>= -> -1 0 0 -1 -1 -1 }T
T{ -1 1 UMIN  -1 1 UMAX -> 1 -1 }T

\ Arithmetic
T{ 1 2 3 UNDER+ -> 4 2 }T
T{ -1 2 U/MOD  -1 2 U/  -1 10 UMOD -> 1 min-n 1-  min-n 1-  5 }T
T{ -1 6 12 U*/MOD  -1 -1 -1 U*/ -> 6 min-n 1-  -1 }T
T{ -7 2 /MODS  7 -2 /S  -7 2 MODS  7 -2 MODS -> -1 -3  -3  -1  1 }T
T{ min-n -1 MODS  -5 min-n MODS -> 0 -5 }T
T{ -7 2 /MODF  7 -2 /F  -7 2 MODF -> 1 -4  -4  1 }T
T{ -7 3 2 */MODS  -7 3 2 */S  -7 3 2 */MODF  -7 3 2 */F -> -1 -10  -10  1 -11  -11 }T
T{ "1 0 U/" THROWS  "1 0 /S" THROWS  "1 0 MODS" THROWS  "min-n -1 /S" THROWS -> -10 -10 -10 -11 }T

\ Bits
T{ %0011 %1100 %1010 MUX  1 2 4 SELECT  1 2 0 SELECT -> %0110 1 2 }T
T{ 0 LOG2  1 LOG2  255 LOG2  256 LOG2  -1 LOG2 -> -1 0 7 8 63 }T
T{ 0 CTZ  1 CTZ  24 CTZ  min-n CTZ -> 64 0 3 63 }T
T{ 0 POW2?  1 POW2?  6 POW2?  min-n POW2? -> 0 -1 0 -1 }T
T{ 0 >POW2  1 >POW2  2 >POW2  5 >POW2  8 >POW2  min-n >POW2  -1 >POW2 -> 0 1 2 8 8 min-n 0 }T
T{ min-n 1+ 1 ROL  3 1 ROR  5 0 ROL  5 64 ROR -> 3 min-n 1+ 5 5 }T
T{ $F80000001 4 LROL  $18 4 LROR  $F8001 1 WROL  3 1 WROR -> $18 $80000001 3 $8001 }T
T{ -8 1 ARSHIFT -> -4 }T
T{ $17F C>S  $80 C>S  $18000 W>S  $180000000 L>S -> 127 -128 -32768 -2147483648 }T
T{ $F1234 WBE  $F12345678 LBE  $0102030405060708 XBE -> $3412 $78563412 $0807060504030201 }T
T{ 1 WLE 2 LLE 3 XLE -> 1 2 3 }T

\ The first values of SplitMix64 for the seed 0.
T{ 0 SEED! RND RND -> $E220A8397B1DCDAF $6E789E6AA1B965F4 }T
: faces ( -- mask )  0 200 0 DO  1 6 RANDOM LSHIFT OR  LOOP ;
T{ faces -> %111111 }T

\ Addresses
CREATE table 10 , 20 , 30 ,
T{ CELL  16 CELL-  17 CELL/  -1 CELL/  5 CHAR- -> 8 8 2 -1 4 }T
T{ table 2 TH  table 1 TH@  21 table 1 TH!  table CELL+ @ -> table 16 +  20 21 }T
T{ 11 table !@  2 table +!@  table @ -> 10 11 13 }T
T{ table ON table @  table OFF table @ -> -1 0 }T
T{ 10 3 BOUNDS -> 13 10 }T
T{ 0 12 *ALIGNED  13 12 *ALIGNED  24 12 *ALIGNED  9 MAXALIGNED -> 0 24 24 16 }T
T{ 1 C, 64 *ALIGN HERE 63 AND  1 C, MAXALIGN HERE 7 AND -> 0 0 }T
T{ HERE 24 ALLOT DUP ->HERE HERE = -> TRUE }T
T{ -2 table X!  table X@  table W@  table UW@  table SW@ -> -2 $FFFE $FFFE -2 }T
T{ table L@  table UL@  table SL@ -> $FFFFFFFE $FFFFFFFE -2 }T
T{ 1 table L!  2 table W!  table @ -> $FFFFFFFF00000002 }T
T{ HERE $16261 W, $166656463 L, "gh" MEM, HERE OVER - -> "abcdefgh" }T$
T{ "PAD -1 MEM," THROWS -> -9 }T
T{ /W /L /X  5 WALIGNED 5 LALIGNED 9 XALIGNED  17 FLOAT/ -> 2 4 8  6 8 16  2 }T
T{ XALIGN HERE  1 C, WALIGN 1 C, LALIGN 1 C, XALIGN 7 X,  HERE OVER - SWAP CELL+ @ -> 16 7 }T
