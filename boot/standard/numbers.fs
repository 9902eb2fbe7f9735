\ Mixed arithmetic, and printing numbers.

\ Turn a number into a double. [core]
: S>D ( n -- d )  DUP 0< ;

\ Multiply n1 by n2 to a double, and divide that by n3, rounding down. [core]
: */MOD ( n1 n2 n3 -- remainder quotient )  >R M* R> FM/MOD ;

\ As */MOD, but leave only the quotient. [core]
: */ ( n1 n2 n3 -- n4 )  */MOD NIP ;

\ Change the sign of a double. [double]
: DNEGATE ( d1 -- d2 )  0 0 2SWAP D- ;

\ The absolute value of a double. [double]
: DABS ( d -- ud )  DUP 0< IF DNEGATE THEN ;

\ Read and print numbers in base ten. [core]
: DECIMAL ( -- )  #10 BASE ! ;

\ Read and print numbers in base sixteen. [core-ext]
: HEX ( -- )  #16 BASE ! ;

PRIVATE

\ The picture grows downwards, from hold-end to hold-start. A full one leaves room for . to make its own.
1024 CONSTANT /hold
CREATE hold-buffer /hold 2* ALLOT
HERE CONSTANT hold-limit
VARIABLE hold-start  hold-limit hold-start !
VARIABLE hold-end    hold-limit hold-end !

\ DUP on an empty stack copies the mark that lies beneath it. That must not be printed as a number.
:NONAME ( -- )  SP@ @ , ;  CREATE bottom-mark EXECUTE
: ?real ( d -- d )  OVER bottom-mark @ = -4 AND THROW ;

: radix ( -- u )  BASE @  DUP 2 37 WITHIN 0= IF "BASE must be from 2 to 36" -24 FAIL THEN ;

PUBLIC

\ Start the picture of a number. [core]
: <# ( -- )  hold-limit DUP hold-start ! hold-end ! ;

\ Put a character in front of the picture. [core]
: HOLD ( char -- )
  hold-end @ /hold - hold-buffer MAX  hold-start @ >= IF
    <# "pictured numeric output too long: the limit is 1024 bytes" -17 FAIL
  THEN
  -1 hold-start +!  hold-start @ C! ;

\ Put a string in front of the picture. [core-ext]
: HOLDS ( c-addr u -- )  BEGIN DUP WHILE  1- 2DUP + C@ HOLD  REPEAT 2DROP ;

\ Put the last digit of ud1 in front of the picture. [core]
: # ( ud1 -- ud2 )  0 radix UM/MOD >R  BASE @ UM/MOD  SWAP DUP 9 > 7 AND + '0' + HOLD  R> ;

\ Put all the digits of ud1 in front of the picture, and leave zero. [core]
: #S ( ud1 -- ud2 )  BEGIN # 2DUP OR 0= UNTIL ;

\ Put a minus in front of the picture if n is negative. [core]
: SIGN ( n -- )  0< IF '-' HOLD THEN ;

\ End the picture, and leave its text. [core]
: #> ( xd -- c-addr u )  2DROP hold-start @ hold-end @ OVER - ;

\ Start a picture in front of the one that is being made, which stays as it is. [gforth]
: <<# ( -- )  hold-end @ hold-start @ DUP hold-end ! - DUP 8 RSHIFT HOLD HOLD  hold-start @ hold-end ! ;

\ Discard the picture that <<# started, and go on with the one before. [gforth]
: #>> ( -- )
  hold-end @ DUP hold-limit = IF "#>> without <<#" -11 FAIL THEN
  COUNT SWAP COUNT 8 LSHIFT ROT +  OVER + hold-limit UMIN hold-end !  hold-start ! ;

\ Write a double at the right of a field of n characters. [double]
: D.R ( d n -- )  >R ?real radix DROP  TUCK DABS <<# #S ROT SIGN #> #>>  R> OVER - SPACES TYPE ;

\ Write a double and a space. [double]
: D. ( d -- )  0 D.R SPACE ;

\ Write n1 at the right of a field of n2 characters. [core-ext]
: .R ( n1 n2 -- )  >R S>D R> D.R ;

\ Write an unsigned number at the right of a field of n characters. [core-ext]
: U.R ( u n -- )  0 SWAP D.R ;

\ Write a number and a space. [core]
: . ( n -- )  S>D D. ;

\ Write an unsigned number and a space. [core]
: U. ( u -- )  0 D. ;

\ Write the number in a cell. [tools]
: ? ( a-addr -- )  @ . ;
