\ Writing floats. REPRESENT rounds, and the words here only place its digits.

PRIVATE

255 CONSTANT max-precision
CREATE float-digits  max-precision ALLOT
VARIABLE #float-digits  15 #float-digits !

PUBLIC

\ How many significant digits F., FE. and FS. write. [floating-ext]
: PRECISION ( -- u )  #float-digits @ ;

\ Set PRECISION, which stays from 1 to 255. [floating-ext]
: SET-PRECISION ( u -- )  1 MAX max-precision MIN #float-digits ! ;

PRIVATE

\ Write the sign, and leave the digits and the place of the point. Write all of a float that has no digits.
: .sign ( u -- c-addr u n true | false ) ( F: r -- )
  FDUP FDUP F- F0<> IF  DROP float-digits 4 2DUP REPRESENT DROP 2DROP -TRAILING TYPE SPACE  FALSE EXIT  THEN
  float-digits SWAP 2DUP REPRESENT SWAP IF '-' EMIT THEN ;

: .zeros ( n -- )  0 MAX 0 ?DO '0' EMIT LOOP ;
: -zeros ( c-addr u1 -- c-addr u2 )  BEGIN DUP WHILE  2DUP + 1- C@ '0' = WHILE  1-  REPEAT THEN ;

\ Write digits with a point after n of them.
: .pointed ( c-addr u n -- )
  DUP 0> IF  2DUP MIN >R  THIRD R@ TYPE  R@ - .zeros  '.' EMIT  R> /STRING  ELSE  ." 0." NEGATE .zeros  THEN TYPE ;

: .exponent ( n -- )  'E' EMIT  BASE @ SWAP DECIMAL .  BASE ! ;
: .scientific ( u -- ) ( F: r -- )  .sign IF  1- -ROT 1 .pointed .exponent  THEN ;

PUBLIC

\ Write a float with a point and no exponent, and a space. [floating-ext]
: F. ( F: r -- )  PRECISION .sign IF  >R -zeros R> .pointed SPACE  THEN ;

\ Write a float with one digit before the point and an exponent, and a space. [floating-ext]
: FS. ( F: r -- )  PRECISION .scientific ;

\ Write a float with an exponent that is a multiple of three, and a space. [floating-ext]
: FE. ( F: r -- )  PRECISION .sign IF  1- 3 /MOD >R 1+ .pointed R> 3 * .exponent  THEN ;

\ Write the float stack, the top float last, and leave it as it is. [gforth]
: F.S ( -- )  '<' EMIT FDEPTH 0 .R ." > "  FDEPTH BEGIN ?DUP WHILE  1- DUP FPICK FDUP FDIGITS .scientific  REPEAT ;
