\ The data stack and the return stack.

T{ 1 DUP -> 1 1 }T
T{ 1 2 DROP -> 1 }T
T{ 1 2 SWAP -> 2 1 }T
T{ 1 2 OVER -> 1 2 1 }T
T{ 1 2 3 ROT -> 2 3 1 }T
T{ 1 2 3 -ROT -> 3 1 2 }T
T{ 1 2 NIP -> 2 }T
T{ 1 2 TUCK -> 2 1 2 }T
T{ 1 2 2DUP -> 1 2 1 2 }T
T{ 1 2 3 2DROP -> 1 }T
T{ 1 2 3 4 2SWAP -> 3 4 1 2 }T
T{ 1 2 3 4 2OVER -> 1 2 3 4 1 2 }T
T{ 1 2 3 THIRD -> 1 2 3 1 }T
T{ 1 2 3 4 FOURTH -> 1 2 3 4 1 }T
T{ 0 ?DUP -7 ?DUP -> 0 -7 -7 }T
T{ DEPTH 9 DEPTH -> 0 9 2 }T

T{ 7 8 9 0 PICK -> 7 8 9 9 }T
T{ 7 8 9 2 PICK -> 7 8 9 7 }T
T{ 7 8 9 0 ROLL -> 7 8 9 }T
T{ 6 7 8 9 3 ROLL -> 7 8 9 6 }T

\ The optimiser folds these when the count is a literal, and cannot when it is an argument.
: pick-2 ( a b c -- a b c a )  2 PICK ;
: roll-3 ( a b c d -- b c d a )  3 ROLL ;
: pick-n ( i*x u -- i*x x )  PICK ;
: roll-n ( i*x u -- i*x )  ROLL ;
T{ 7 8 9 pick-2 -> 7 8 9 2 pick-n }T
T{ 6 7 8 9 roll-3 -> 6 7 8 9 3 roll-n }T

: shuffled ( a b c d -- i*x )  2SWAP ROT TUCK 2OVER NIP -ROT OVER SWAP DROP ;
T{ 1 2 3 4 shuffled -> 1 2 3 4 2SWAP ROT TUCK 2OVER NIP -ROT OVER SWAP DROP }T

: under ( a b -- a+1 b )  >R 1+ R> ;
T{ 1 5 under -> 2 5 }T
: twice ( x -- x x )  >R R@ R@ RDROP ;
T{ 4 twice -> 4 4 }T
: pair ( a b -- a b a b )  2>R 2R@ 2R> ;
T{ 1 2 pair -> 1 2 1 2 }T
: pair-order ( a b -- b a )  2>R R> R> ;
T{ 1 2 pair-order -> 2 1 }T

: leave-caller ( -- )  R> DROP ;
: cut-short ( -- 1 )  1 leave-caller 2 ;
: outer ( -- 1 3 )  cut-short 3 ;
T{ outer -> 1 3 }T

: resume ( -- )  R> R> SWAP >R >R ;
: partner ( -- 1 3 )  1 resume 3 ;
: turns ( -- 1 2 3 4 )  partner 2 resume 4 ;
T{ turns -> 1 2 3 4 }T

T{ 5 6 SP@ @ -> 5 6 6 }T
: cut-stack ( -- 1 )  1 SP@ >R 2 3 R> SP! ;
T{ cut-stack -> 1 }T
: return-top ( -- 8 )  8 >R RP@ @ RDROP ;
T{ return-top -> 8 }T
: cut-returns ( -- 1 )  1 >R RP@ 2 >R 3 >R RP! R> ;
T{ cut-returns -> 1 }T

T{ "DROP" THROWS -> -4 }T
T{ "1 >R" THROWS -> -14 }T
T{ "R>" THROWS -> -14 }T
