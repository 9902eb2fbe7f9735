\ Common words for strings that are given as an address and a length.

\ Store a string at c-addr2 as a counted string. [gforth]
: PLACE ( c-addr1 u c-addr2 -- )  2DUP 2>R 1+ SWAP MOVE 2R> C! ;

\ Append a counted string to data space. [gforth]
: STRING, ( c-addr u -- )  HERE OVER 1+ ALLOT PLACE ;

\ As STRING, and then align HERE. [gforth]
: S, ( c-addr u -- )  STRING, ALIGN ;

\ Append a string to data space, behind a cell that holds its length. [gforth]
: LONGSTRING, ( c-addr u -- )  DUP , MEM, ;

\ Append the text up to the next quote to data space, as a counted string. [gforth]
: ," ( "text<quote>" -- )  '"' PARSE STRING, ;

\ Cut from the front of a string everything before the first char. [gforth]
: SCAN ( c-addr1 u1 char -- c-addr2 u2 )
  >R BEGIN DUP WHILE OVER C@ R@ <> WHILE 1 /STRING REPEAT THEN RDROP ;

\ Cut every char from the front of a string. [gforth]
: SKIP ( c-addr1 u1 char -- c-addr2 u2 )
  >R BEGIN DUP WHILE OVER C@ R@ = WHILE 1 /STRING REPEAT THEN RDROP ;

\ True if the strings are the same. [gforth]
: STR= ( c-addr1 u1 c-addr2 u2 -- flag )  THIRD OVER = IF COMPARE 0= ELSE 2DROP 2DROP FALSE THEN ;

\ True if the first string sorts before the second. [gforth]
: STR< ( c-addr1 u1 c-addr2 u2 -- flag )  COMPARE 0< ;

\ True if the first string starts with the second. [gforth]
: STRING-PREFIX? ( c-addr1 u1 c-addr2 u2 -- flag )  TUCK 2>R UMIN 2R> STR= ;

\ True if the first string ends with the second. [gforth]
: STRING-SUFFIX? ( c-addr1 u1 c-addr2 u2 -- flag )  DUP >R 2SWAP DUP R> - 0 MAX /STRING STR= ;

\ Cut from the end of a string everything behind the last char. [gforth]
: SCAN-BACK ( c-addr u1 char -- c-addr u2 )  >R BEGIN DUP WHILE 2DUP + 1- C@ R@ <> WHILE 1- REPEAT THEN RDROP ;

\ As /STRING, but never move outside the string. [gforth]
: SAFE/STRING ( c-addr1 u1 n -- c-addr2 u2 )  0 MAX OVER UMIN /STRING ;

\ The parts of a string before and behind the first char. [gforth]
: $SPLIT ( c-addr1 u char -- c-addr1 u1 c-addr2 u2 )  >R 2DUP R> SCAN  ROT OVER - -ROT  1 SAFE/STRING ;

\ True if $SPLIT did not find its character. [gforth]
: NOSPLIT? ( c-addr1 u1 c-addr2 u2 -- c-addr1 u1 c-addr2 u2 flag )  2OVER + THIRD = ;

\ Put the first string at the start of the buffer, whose text moves up and loses its end. [gforth]
: INSERT ( c-addr1 u1 c-addr2 u2 -- )  ROT OVER UMIN >R  OVER DUP ROT R@ /STRING MOVE  R> MOVE ;

\ Take u2 characters from the start of the buffer, and fill its end with spaces. [gforth]
: DELETE ( c-addr u1 u2 -- )  OVER UMIN >R  2DUP R@ /STRING FOURTH SWAP MOVE  + R@ - R> BL FILL ;

\ The string that ends before the first zero byte. [gforth]
: CSTRING>SSTRING ( c-addr -- c-addr u )  DUP IF DUP -1 0 SCAN DROP OVER - ELSE 0 THEN ;

\ Turn a small ASCII letter into a capital. [gforth]
: TOUPPER ( char1 -- char2 )  DUP 'a' - 26 U< 32 AND - ;

\ As COMPARE, but ignore the case of ASCII letters. [gforth]
: CAPSCOMPARE ( c-addr1 u1 c-addr2 u2 -- n )
  ROT 2DUP 2>R UMIN 0 ?DO
    OVER I + C@ TOUPPER  OVER I + C@ TOUPPER -  ?DUP IF  NIP NIP 0< 1 OR UNLOOP 2R> 2DROP EXIT  THEN
  LOOP 2DROP  2R> 2DUP U> -ROT U< - ;

\ As STRING-PREFIX?, but ignore the case of ASCII letters. [gforth]
: CAPSSTRING-PREFIX? ( c-addr1 u1 c-addr2 u2 -- flag )  TUCK 2>R UMIN 2R> CAPSCOMPARE 0= ;

\ As SEARCH, but ignore the case of ASCII letters. [gforth]
: CAPSSEARCH ( c-addr1 u1 c-addr2 u2 -- c-addr3 u3 flag )
  2>R 2DUP BEGIN  2DUP 2R@ CAPSSTRING-PREFIX? 0= WHILE  DUP WHILE  1 /STRING  REPEAT
  2DROP FALSE ELSE 2SWAP 2DROP TRUE THEN  RDROP RDROP ;

\ Write a space for each character of a string, but a tab for a tab. [gforth]
: TYPEWHITE ( c-addr u -- )  BOUNDS ?DO  I C@ 9 = IF 9 ELSE BL THEN EMIT  LOOP ;

\ The string that ends a line. [gforth]
: NEWLINE ( -- c-addr u )  "\n" ;

\ The code of the end of input. [gforth]
4 CONSTANT #EOF ( -- char )

\ The code of the bell. [gforth]
7 CONSTANT #BELL ( -- char )

\ The code of the backspace. [gforth]
8 CONSTANT #BS ( -- char )

\ The code of the tab. [gforth]
9 CONSTANT #TAB ( -- char )

\ The code of the line feed. [gforth]
10 CONSTANT #LF ( -- char )

\ The code of the form feed. [gforth]
12 CONSTANT #FF ( -- char )

\ The code of the carriage return. [gforth]
13 CONSTANT #CR ( -- char )

\ The code of escape. [gforth]
27 CONSTANT #ESC ( -- char )

\ The code of delete. [gforth]
127 CONSTANT #DEL ( -- char )
