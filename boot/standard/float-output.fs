\ Writing floats. REPRESENT rounds, and the words here only place its digits.

PRIVATE

255 CONSTANT max-precision
\ No float has more digits than this.
767 CONSTANT most-digits
CREATE float-digits  most-digits ALLOT
VARIABLE #float-digits  15 #float-digits !

PUBLIC

\ How many significant digits F., FE. and FS. write. [floating-ext]
: PRECISION ( -- u )  #float-digits @ ;

\ Set PRECISION, which stays from 1 to 255. [floating-ext]
: SET-PRECISION ( u -- )  1 MAX max-precision MIN #float-digits ! ;

PRIVATE

\ Write the sign, and leave the digits and the place of the point. Write all of a float that has no digits.
: .sign ( u -- c-addr u n true | false ) ( F: r -- )
  FDUP FDUP F- F0<> IF  DROP float-digits 9 2DUP REPRESENT DROP 2DROP -TRAILING TYPE  FALSE EXIT  THEN
  float-digits SWAP 2DUP REPRESENT SWAP IF '-' EMIT THEN ;

: .zeros ( n -- )  0 MAX 0 ?DO '0' EMIT LOOP ;
: -zeros ( c-addr u1 -- c-addr u2 )  BEGIN DUP WHILE  2DUP + 1- C@ '0' = WHILE  1-  REPEAT THEN ;

\ Write digits with a point after n of them.
: .pointed ( c-addr u n -- )
  DUP 0> IF  2DUP MIN >R  THIRD R@ TYPE  R@ - .zeros  '.' EMIT  R> /STRING  ELSE  ." 0." NEGATE .zeros  THEN TYPE ;

: .power ( n -- )  BASE @ SWAP DECIMAL 0 .R  BASE ! ;
: .exponent ( n -- )  'E' EMIT .power ;

PUBLIC

\ Write a float with a point and no exponent, and a space. [floating-ext]
: F. ( F: r -- )  PRECISION .sign IF  >R -zeros R> .pointed  THEN SPACE ;

\ Write a float with one digit before the point and an exponent, and a space. [floating-ext]
: FS. ( F: r -- )  PRECISION .sign IF  1- -ROT 1 .pointed .exponent  THEN SPACE ;

\ Write a float with an exponent that is a multiple of three, and a space. [floating-ext]
: FE. ( F: r -- )  PRECISION .sign IF  1- 3 /MOD >R 1+ .pointed R> 3 * .exponent  THEN SPACE ;

PRIVATE

\ Write a literal of u digits. Its exponent is 0 if that takes fewer than n digits before the point.
: .literal ( n u -- ) ( F: r -- )
  .sign 0= IF DROP EXIT THEN  >R -zeros 1 MAX ROT R> SWAP
  OVER -4 ROT WITHIN IF  0 >R  ELSE  1- >R 1  THEN
  2DUP > IF  DUP 0> IF .pointed ELSE '.' EMIT NEGATE .zeros TYPE THEN  ELSE  OVER - -ROT TYPE .zeros  THEN
  'e' EMIT R> ?DUP IF .power THEN ;

: si-letter ( n -- char|0 )  10 + DUP 21 U< IF "qryzafpnum kMGTPEZYRQ" DROP + C@ ELSE DROP 0 THEN ;

PUBLIC

\ As E., with at most u digits. [gforth]
: E.P ( u -- ) ( F: r -- )  1 MAX 17 MIN  DUP 2 + 17 MIN  SWAP FDUP FDIGITS MIN .literal ;

\ Write r as the shortest literal that gives the same float again. [gforth]
: E. ( F: r -- )  17 E.P ;

\ As E., with every digit of the float's exact value. [gforth]
: E.EXACT ( F: r -- )  17 most-digits .literal ;

\ As FE., but with a letter such as k or m for the exponent, if there is one. [gforth]
: FP. ( F: r -- )
  PRECISION .sign IF
    1- 3 /MOD >R 1+ .pointed  R@ si-letter ?DUP IF EMIT RDROP ELSE R> 3 * .exponent THEN
  THEN SPACE ;

\ The most digits that F.S writes of a float. It starts as 17, which is all. [gforth]
17 VALUE F.S-PRECISION ( -- u )

\ The text that F.RDP writes. [gforth]
: F>STR-RDP ( width decimals digits -- c-addr width ) ( F: r -- )
  2>R  <# DUP 0 MAX 0 ?DO BL HOLD LOOP  0 0 #> DROP SWAP  2DUP 2R> F>BUF-RDP ;

\ Write r in a field, with these decimals. It gets an exponent if it is too wide, or if fewer significant
\ digits than the third argument would show. So 8 2 0 F.RDP is C's %8.2f, and
\ 40 2 0 F>STR-RDP BL SKIP TYPE is %.2f. [gforth]
: F.RDP ( width decimals digits -- ) ( F: r -- )  F>STR-RDP TYPE ;

\ Write the float stack, the top float last, and leave it as it is. [gforth]
: F.S ( -- )  '<' EMIT FDEPTH 0 .R ." > "  FDEPTH BEGIN ?DUP WHILE  1- DUP FPICK F.S-PRECISION E.P SPACE  REPEAT ;
