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

\ The picture grows downwards from the end of a buffer in the user area. A full one leaves room for . to
\ make its own. Its start and its end are kept as offsets from there, which suit a task that copies them.
1024 CONSTANT /hold
/hold 2* DUP UALLOT + CONSTANT hold-offset
USER hold-start
USER hold-end

: in-picture ( offset -- c-addr )  UP@ + hold-offset + ;

\ DUP on an empty stack copies the mark that lies beneath it. That must not be printed as a number.
: ?real ( d -- d )  OVER bottom-mark @ = -4 AND THROW ;

: radix ( -- u )  BASE @  DUP 2 37 WITHIN 0= IF "BASE must be from 2 to 36" -24 FAIL THEN ;

PUBLIC

\ Start the picture of a number. [core]
: <# ( -- )  0 hold-start !  0 hold-end ! ;

\ Put a character in front of the picture. [core]
: HOLD ( char -- )
  hold-end @ /hold - /hold -2 * MAX  hold-start @ >= IF
    <# "pictured numeric output too long: the limit is 1024 bytes" -17 FAIL
  THEN
  -1 hold-start +!  hold-start @ in-picture C! ;

\ Put a string in front of the picture. [core-ext]
: HOLDS ( c-addr u -- )  BEGIN DUP WHILE  1- 2DUP + C@ HOLD  REPEAT 2DROP ;

\ Put the last digit of ud1 in front of the picture. [core]
: # ( ud1 -- ud2 )  0 radix UM/MOD >R  BASE @ UM/MOD  SWAP DUP 9 > 7 AND + '0' + HOLD  R> ;

\ Put all the digits of ud1 in front of the picture, and leave zero. [core]
: #S ( ud1 -- ud2 )  BEGIN # 2DUP OR 0= UNTIL ;

\ Put a minus in front of the picture if n is negative. [core]
: SIGN ( n -- )  0< IF '-' HOLD THEN ;

\ End the picture, and leave its text. [core]
: #> ( xd -- c-addr u )  2DROP hold-start @ in-picture  hold-end @ hold-start @ - ;

\ Start a picture in front of the one that is being made, which stays as it is. [gforth]
: <<# ( -- )  hold-end @ hold-start @ DUP hold-end ! - DUP 8 RSHIFT HOLD HOLD  hold-start @ hold-end ! ;

\ Discard the picture that <<# started, and go on with the one before. [gforth]
: #>> ( -- )
  hold-end @ 0= IF "#>> without <<#" -11 FAIL THEN
  hold-end @ 2 + DUP hold-start !
  hold-end @ in-picture COUNT SWAP C@ 8 LSHIFT +  + 0 MIN hold-end ! ;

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
