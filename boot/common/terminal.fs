\ Words for a person at the terminal: keys, and listings that fit the window.

\ Turn what EKEY gave into a character of one byte, if it is one. [facility-ext]
: EKEY>CHAR ( x -- char|x flag )  DUP $80 U< ;

\ Turn what EKEY gave into a code point, if it is one. [xchar-ext]
: EKEY>XCHAR ( x -- xchar|x flag )  DUP $110000 U< ;

\ Turn what EKEY gave into the code of a special key, with its masks, if it is one. [facility-ext]
: EKEY>FKEY ( x -- u|x flag )  DUP 31 RSHIFT 1 = ;

\ Write the two characters that start a terminal's escape sequence. [gforth]
: ESC[ ( -- )  "\e[" TYPE ;

\ Clear the window, and put the cursor at the top left. [facility]
: PAGE ( -- )  ESC[ ." 2J"  0 0 AT-XY ;

\ Holds the most items that .S writes. It starts as -1, for no limit. [gforth]
VARIABLE MAXDEPTH-.S ( -- a-addr )  MAXDEPTH-.S ON

PRIVATE

: window-width ( -- u )  FORM NIP ;

\ Start a new line, unless u more characters and a space fit on this one.
: make-room ( u -- )  CURSOR-COLUMN IF  CURSOR-COLUMN + window-width < 0= IF CR THEN  ELSE DROP THEN ;

: .fitted ( c-addr u -- )  DUP make-room TYPE SPACE ;

: printed-width ( n -- u )  DUP 0< NEGATE SWAP ABS  BEGIN  SWAP 1+ SWAP 0 radix UM/MOD NIP  DUP 0= UNTIL DROP ;

\ How many of the top u items leave two rows of the window free. They start at depth 1.
: items-in-window ( u1 -- u2 )
  FORM SWAP 2 - 1 MAX var rows var columns var items  columns items 0 ?DO
    I 1+ PICK printed-width 1+  2DUP < IF  NIP columns SWAP  -1 +TO rows  THEN -
    rows 0= IF  DROP I UNLOOP EXIT  THEN
  LOOP DROP items ;

: .hex-digits ( u n -- )  BEGIN DUP WHILE  1- 2DUP 4 * RSHIFT 15 AND  DUP 9 > 7 AND + '0' + EMIT  REPEAT 2DROP ;

: dump-line ( addr u per-line digits -- )
  var digits var per-line var u var addr  addr C@ DROP  CR addr digits .hex-digits ':' EMIT
  per-line 0 DO  I 8 MOD 0= IF SPACE THEN  I u < IF addr I + C@ 2 .hex-digits SPACE ELSE 3 SPACES THEN  LOOP
  SPACE addr u BOUNDS DO  I C@ DUP BL 127 WITHIN 0= IF DROP '.' THEN EMIT  LOOP ;

: .wordlist ( wid -- )
  DUP WORDLIST-NAME ?DUP IF  NIP NAME>STRING .fitted  ELSE  9 make-room '$' EMIT 8 .hex-digits SPACE  THEN ;

PUBLIC

\ Write the stack, the top item last, and leave it as it is. A terminal gets as much as fits. [tools]
: .S ( -- )
  '<' EMIT DEPTH 0 .R ." > "
  DEPTH MAXDEPTH-.S @ UMIN  TO-TERMINAL? IF  items-in-window  DEPTH 1- OVER > IF ." ... " THEN  THEN
  BEGIN DUP WHILE  DUP PICK  TO-TERMINAL? IF DUP printed-width make-room THEN  .  1-  REPEAT DROP ;

\ Write u bytes from addr, in hexadecimal and as text. [tools]
: DUMP ( addr u -- )
  DUP 0< IF "invalid memory address: the length is negative" -9 FAIL THEN
  2DUP + 32 RSHIFT IF 12 ELSE 8 THEN  var digits  var u var addr  16 var per-line
  BEGIN  per-line 4 * digits + 4 + window-width >  per-line 2 > AND WHILE  per-line 2/ TO per-line  REPEAT
  BEGIN u WHILE
    addr  u per-line U< IF u ELSE per-line THEN  2DUP per-line digits dump-line
    TUCK + TO addr  NEGATE +TO u
  REPEAT CR ;

\ Write the names in the first wordlist of the search order, the newest first. [tools]
: WORDS ( -- )
  first-wordlist >R  CR
  R> NEWEST-IN BEGIN ?DUP WHILE  DUP NAME>STRING .fitted NAME>LINK  REPEAT  3 make-room ;

\ Write the search order, the first wordlist first, and then the one that new words go into. [search-ext]
: ORDER ( -- )  GET-ORDER 0 ?DO .wordlist LOOP  4 make-room 4 SPACES  GET-CURRENT .wordlist ;

root-wordlist SET-CURRENT

' WORDS ALIAS WORDS  ' ORDER ALIAS ORDER

PUBLIC
