\ The first words: the semicolon, and the small words that the control words are written in.

INTERNALS-WORDLIST SET-CURRENT

\ The semicolon is not defined yet, so these two end with the closer that it will run for them.
: PRIVATE ( -- )  INTERNALS-WORDLIST SET-CURRENT END-DEFINITION
: PUBLIC  ( -- )  FORTH-WORDLIST SET-CURRENT END-DEFINITION

\ The closer of the top frame, or with nothing open a word that complains.
(DEFER) top-closer
: bare-closer ( -- xt )  0 FRAME 3 CELLS + @ END-DEFINITION
' bare-closer ' top-closer >BODY !

PUBLIC

\ Close the innermost open structure, or end the definition. [core]
: ; ( -- )  top-closer EXECUTE END-DEFINITION IMMEDIATE

\ Interpret the file of this name. [file-ext]
: INCLUDE ( i*x "name" -- j*x )  PARSE-NAME INCLUDED ;

\ Interpret the file of this name, unless that has been done. [file-ext]
: REQUIRE ( i*x "name" -- j*x )  PARSE-NAME REQUIRED ;

\ Compile the xt of name as a number. [core]
: ['] ( "name" -- )  ' POSTPONE LITERAL ; IMMEDIATE COMPILE-ONLY

\ A flag with all bits set. [core-ext]
-1 CONSTANT TRUE ( -- true )

\ A flag with no bit set. [core-ext]
0 CONSTANT FALSE ( -- false )

\ The code of the space. [core]
32 CONSTANT BL ( -- char )

\ Define name to push the address of a cell, which starts as 0. [core]
: VARIABLE ( "name" -- )  CREATE 0 , ;

\ Fetch a pair. x2 comes from the lower address. [core]
: 2@ ( a-addr -- x1 x2 )  DUP CELL+ @ SWAP @ ;

\ Store a pair. x2 goes to the lower address. [core]
: 2! ( x1 x2 a-addr -- )  TUCK ! CELL+ ! ;

\ Append a byte to data space. [core]
: C, ( char -- )  HERE 1 ALLOT C! ;

\ Round up to a multiple of the cell size. [core]
: ALIGNED ( addr -- a-addr )  7 + -8 AND ;

\ Append spaces until HERE is a multiple of the cell size. [core]
: ALIGN ( -- )  HERE DUP ALIGNED OVER -  DUP ALLOT BL FILL ;

\ The address of the next character. [core]
: CHAR+ ( c-addr1 -- c-addr2 )  1+ ;

\ The size of n1 characters in bytes. [core]
: CHARS ( n1 -- n2 )  ;

\ The text of a counted string. [core]
: COUNT ( c-addr1 -- c-addr2 u )  DUP 1+ SWAP C@ ;

\ Cut n characters from the front of a string. [string]
: /STRING ( c-addr1 u1 n -- c-addr2 u2 )  TUCK - >R + R> ;

\ The limit and start for a loop over a string. [gforth]
: BOUNDS ( addr u -- limit addr )  OVER + SWAP ;

\ Store zero in u bytes. [core-ext]
: ERASE ( addr u -- )  0 FILL ;

\ Store true. [gforth]
: ON ( a-addr -- )  TRUE SWAP ! ;

\ Store false. [gforth]
: OFF ( a-addr -- )  FALSE SWAP ! ;
