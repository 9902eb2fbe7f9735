\ Common words for strings that are given as an address and a length.

\ Store a string at c-addr2 as a counted string. [gforth]
: PLACE ( c-addr1 u c-addr2 -- )  2DUP 2>R 1+ SWAP MOVE 2R> C! ;

\ Append a counted string to data space. [gforth]
: STRING, ( c-addr u -- )  HERE OVER 1+ ALLOT PLACE ;

\ Append the text up to the next quote to data space, as a counted string, and align. [gforth]
: ," ( "text<quote>" -- )  '"' PARSE STRING, ALIGN ;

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

\ Turn a small ASCII letter into a capital. [gforth]
: TOUPPER ( char1 -- char2 )  DUP 'a' - 26 U< 32 AND - ;

\ The string that ends a line. [gforth]
: NEWLINE ( -- c-addr u )  "\n" ;

\ The older name of PARSE-NAME. [gforth]
' PARSE-NAME ALIAS PARSE-WORD ( "name" -- c-addr u )
