\ Extended characters: Unicode code points on the stack, and UTF-8 in memory.

\ How many bytes a character takes. [xchar]
: XC-SIZE ( xchar -- u )  1 OVER $7F U> -  OVER $7FF U> -  SWAP $FFFF U> - ;

PRIVATE

: continuation? ( c-addr -- flag )  C@ $C0 AND $80 = ;

\ The size that the first byte announces. It is 1 for a byte that can start no character.
: announced ( c-addr -- u )  C@ DUP $C2 $F5 WITHIN IF  2 OVER $DF > - SWAP $EF > -  ELSE DROP 1 THEN ;

CREATE xchar-bytes 4 ALLOT

PUBLIC

\ How many bytes the first character of a string takes, even if the string ends within it. [xchar]
: X-SIZE ( xc-addr u1 -- u2 )  IF announced ELSE DROP 0 THEN ;

\ What stands for bytes that are not UTF-8. [gforth]
$FFFD CONSTANT INVALID-CHAR ( -- xchar )

\ Take the first character from a string. [gforth]
: XC@+? ( xc-addr1 u1 -- xc-addr2 u2 xchar )
  2DUP DECODE-UTF8  OVER XC-SIZE OVER <> IF NIP INVALID-CHAR SWAP THEN  SWAP >R /STRING R> ;

\ Fetch a character, and leave the address of the next. [xchar]
: XC@+ ( xc-addr1 -- xc-addr2 xchar )  DUP C@ $80 < IF COUNT ELSE DUP announced XC@+? NIP THEN ;

\ Fetch a character. [gforth]
: XC@ ( xc-addr -- xchar )  XC@+ NIP ;

\ The address of the next character. [xchar]
: XCHAR+ ( xc-addr1 -- xc-addr2 )  XC@+ DROP ;

\ The address of the character before. [xchar-ext]
: XCHAR- ( xc-addr1 -- xc-addr2 )  3 0 DO  1- DUP continuation? 0= IF UNLOOP EXIT THEN  LOOP 1- ;

\ Store a character, and leave the address behind it. [xchar]
: XC!+ ( xchar xc-addr1 -- xc-addr2 )
  OVER $80 U< IF TUCK C! 1+ EXIT THEN
  OVER $10FFFF U> IF "malformed extended character: the last one is $10FFFF" -77 FAIL THEN
  OVER XC-SIZE 2DUP + >R  TUCK 2>R
  BEGIN 1- DUP WHILE  OVER $3F AND $80 OR OVER 2R@ DROP + C!  SWAP 6 RSHIFT SWAP  REPEAT DROP
  $FF00 R> RSHIFT OR R> C!  R> ;

\ Store a character into a buffer if it fits, and leave the rest of the buffer. [xchar]
: XC!+? ( xchar xc-addr1 u1 -- xc-addr2 u2 flag )
  THIRD XC-SIZE 2DUP U< IF  DROP ROT DROP FALSE  ELSE  - >R XC!+ R> TRUE  THEN ;

PRIVATE

: encoded ( xchar -- c-addr u )  xchar-bytes TUCK XC!+ OVER - ;

PUBLIC

\ Append a character to data space. [xchar]
: XC, ( xchar -- )  encoded MEM, ;

\ Write a character. [xchar]
: XEMIT ( xchar -- )  encoded TYPE ;

\ Put a character in front of the picture. [xchar-ext]
: XHOLD ( xchar -- )  encoded HOLDS ;

\ Cut the first character from a string. [xchar-ext]
: +X/STRING ( xc-addr1 u1 -- xc-addr2 u2 )  XC@+? DROP ;

\ Cut the last character from a string. [xchar-ext]
: X\STRING- ( xc-addr u1 -- xc-addr u2 )
  4 0 DO  DUP 0= IF LEAVE THEN  1- 2DUP + continuation? 0= IF LEAVE THEN  LOOP ;

\ Cut the last character from a string if it is not whole. [xchar-ext]
: -TRAILING-GARBAGE ( xc-addr u1 -- xc-addr u2 )
  2DUP X\STRING- NIP >R  2DUP R@ /STRING DECODE-UTF8  SWAP XC-SIZE OVER = AND  NIP R> + ;

\ How many columns a string takes on a terminal. [xchar-ext]
: X-WIDTH ( xc-addr u -- n )  0 -ROT BEGIN DUP WHILE  XC@+? XC-WIDTH >R ROT R> + -ROT  REPEAT 2DROP ;
