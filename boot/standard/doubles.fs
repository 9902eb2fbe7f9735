\ Double numbers: two cells, the high one on top.

\ Compile a pair as two numbers. [double]
: 2LITERAL ( x1 x2 -- )  SWAP POSTPONE LITERAL POSTPONE LITERAL ; IMMEDIATE COMPILE-ONLY

\ Append a pair to data space, as 2! stores it. [gforth]
: 2, ( x1 x2 -- )  , , ;

\ Define name to push a pair. [double]
: 2CONSTANT ( x1 x2 "name" -- )  2>R CREATE 2R> 2,  DOES> 2@ ;

\ Define name to push the address of two cells, which start as 0. [double]
: 2VARIABLE ( "name" -- )  CREATE 0 0 2, ;

PRIVATE

: d+! ( d a-addr -- )  DUP >R 2@ D+ R> 2! ;
CREATE pair-storers  ' 2! ,  ' d+! ,

PUBLIC

\ Define name to push a pair, until TO changes it. [double-ext]
: 2VALUE ( x1 x2 "name" -- )  2CONSTANT pair-storers SET-STORERS ;

\ Move the third pair to the top. [double-ext]
: 2ROT ( x1 x2 x3 x4 x5 x6 -- x3 x4 x5 x6 x1 x2 )  2>R 2SWAP 2R> 2SWAP ;

\ The low cell of a double. [double]
: D>S ( d -- n )  DROP ;

\ Add a number to a double. [double]
: M+ ( d1 n -- d2 )  S>D D+ ;

\ Shift a double left by one bit. [double]
: D2* ( xd1 -- xd2 )  2DUP D+ ;

\ Shift a double right by one bit, keeping the sign. [double]
: D2/ ( xd1 -- xd2 )  TUCK 63 LSHIFT SWAP 1 RSHIFT OR  SWAP 2/ ;

\ True if a double is zero. [double]
: D0= ( xd -- flag )  OR 0= ;

\ True if a double is negative. [double]
: D0< ( d -- flag )  NIP 0< ;

\ True if two doubles are equal. [double]
: D= ( xd1 xd2 -- flag )  D- D0= ;

\ True if d1 is less than d2. [double]
: D< ( d1 d2 -- flag )  ROT 2DUP = IF 2DROP U< ELSE > NIP NIP THEN ;

\ True if ud1 is less than ud2. [double-ext]
: DU< ( ud1 ud2 -- flag )  ROT 2DUP = IF 2DROP U< ELSE U> NIP NIP THEN ;

\ True if two doubles differ. [gforth]
: D<> ( xd1 xd2 -- flag )  D= 0= ;

\ True if d1 is greater than d2. [gforth]
: D> ( d1 d2 -- flag )  2SWAP D< ;

\ True if d1 is at most d2. [gforth]
: D<= ( d1 d2 -- flag )  D> 0= ;

\ True if d1 is at least d2. [gforth]
: D>= ( d1 d2 -- flag )  D< 0= ;

\ True if ud1 is greater than ud2. [gforth]
: DU> ( ud1 ud2 -- flag )  2SWAP DU< ;

\ True if ud1 is at most ud2. [gforth]
: DU<= ( ud1 ud2 -- flag )  DU> 0= ;

\ True if ud1 is at least ud2. [gforth]
: DU>= ( ud1 ud2 -- flag )  DU< 0= ;

\ True if a double is not zero. [gforth]
: D0<> ( xd -- flag )  OR 0<> ;

\ True if a double is greater than zero. [gforth]
: D0> ( d -- flag )  0 0 D> ;

\ True if a double is at most zero. [gforth]
: D0<= ( d -- flag )  D0> 0= ;

\ True if a double is at least zero. [gforth]
: D0>= ( d -- flag )  NIP 0>= ;

\ The lesser double. [double]
: DMIN ( d1 d2 -- d3 )  2OVER 2OVER D> IF 2SWAP THEN 2DROP ;

\ The greater double. [double]
: DMAX ( d1 d2 -- d3 )  2OVER 2OVER D< IF 2SWAP THEN 2DROP ;

\ Divide an unsigned double, and leave a double quotient. [gforth]
: UD/MOD ( ud1 u -- remainder ud2 )  >R 0 R@ UM/MOD R> SWAP >R UM/MOD R> ;

\ Divide a double by an unsigned number, rounding down. [gforth]
: DU/MOD ( d u -- quotient remainder )  >R DUP 0< R@ AND + R> UM/MOD SWAP ;

\ Shift a double left by u bits, taken modulo 128. [gforth]
: DLSHIFT ( xd1 u -- xd2 )
  DUP >R 64 AND IF DROP 0 SWAP THEN  R@ LSHIFT OVER 1 RSHIFT R@ INVERT RSHIFT OR  SWAP R> LSHIFT SWAP ;

PRIVATE

\ The low cell of a double that is shifted right by u bits, taken modulo 64.
: low-shifted ( xd u -- x )  TUCK INVERT LSHIFT 2* -ROT RSHIFT OR ;

PUBLIC

\ Shift a double right by u bits, taken modulo 128, keeping the sign. [gforth]
: DARSHIFT ( d1 u -- d2 )  DUP >R 64 AND IF NIP S>D THEN  TUCK R@ low-shifted SWAP R> ARSHIFT ;

\ Shift a double right by u bits, taken modulo 128, filling with zeros. [gforth]
: DRSHIFT ( xd1 u -- xd2 )  DUP >R 64 AND IF NIP 0 THEN  TUCK R@ low-shifted SWAP R> RSHIFT ;

\ Rotate a double left by u bits. [gforth]
: DROL ( xd1 u -- xd2 )  >R 2DUP R@ DLSHIFT 2SWAP R> NEGATE DRSHIFT  ROT OR -ROT OR SWAP ;

\ Rotate a double right by u bits. [gforth]
: DROR ( xd1 u -- xd2 )  NEGATE DROL ;

\ Multiply d1 by n1 to three cells, and divide that by n2, rounding down. [double]
: M*/ ( d1 n1 n2 -- d2 )
  2DUP XOR FOURTH XOR 0< >R  ABS >R  ABS >R DABS
  SWAP R@ UM* ROT R> UM* ROT 0 D+
  R@ UM/MOD -ROT R> UM/MOD  ROT
  R> IF  DNEGATE ROT 0<> M+  ELSE ROT DROP THEN ;

\ Write an unsigned double at the right of a field of n characters. [gforth]
: UD.R ( ud n -- )  >R <# #S #>  R> OVER - SPACES TYPE ;

\ Write an unsigned double and a space. [gforth]
: UD. ( ud -- )  0 UD.R SPACE ;

\ The same as D= and D<>. [gforth]
' D= ALIAS DU=  ' D<> ALIAS DU<>

\ Change the sign of d1 if flag is not zero. [gforth]
: ?DNEGATE ( d1 flag -- d2 )  IF DNEGATE THEN ;

\ Add to the double in a pair of cells. [gforth]
' d+! ALIAS 2+! ( d a-addr -- )
