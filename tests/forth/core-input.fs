\ Parsing, and the sources of input.
\ stdin: a typed line
\ stdin:
\ stdin: k

T{ 1 ( 2 ) 3 ( ) ( no space)4 -> 1 3 4 }T
T{ 1 ( a comment in a file
       may span lines ) 2 -> 1 2 }T
T{ 1 \ 2
   -> 1 }T

T{ CHAR , PARSE  a b, -> " a b" }T$
T{ CHAR , PARSE , NIP -> 0 }T
T{ CHAR , PARSE to the end
   NIP -> 10 }T
T{ PARSE-NAME    word -> "word" }T$
T{ PARSE-NAME
   NIP -> 0 }T
T{ BL WORD   Word COUNT -> "Word" }T$
T{ CHAR , WORD ,,a b, COUNT -> "a b" }T$
T{ BL WORD
   C@ -> 0 }T

T{ SOURCE DROP 9 -> "T{ SOURCE" }T$
T{ 2 >IN +! 1 2 -> 2 }T
VARIABLE turns
: again? ( -- )  1 turns +!  turns @ 3 < IF 0 >IN ! THEN ;
T{
turns @ again?
-> 0 1 2 }T

T{ 1 "2 +" EVALUATE -> 3 }T
T{ "" EVALUATE -> }T
T{ "SOURCE" 2DUP EVALUATE ROT = -ROT = -> TRUE TRUE }T
T{ "SOURCE-ID REFILL BLK @" EVALUATE -> -1 FALSE 0 }T
: plus, ( -- )  "+" EVALUATE ; IMMEDIATE
T{ : add plus, ;  1 2 add -> 3 }T
T{ "some more" ' PARSE-NAME EXECUTE-PARSING -> "some" }T$

T{ SOURCE-ID 1+ 2 U< -> FALSE }T
T{ REFILL this is dropped
   -> TRUE }T
T{ SOURCELINE#
   SOURCELINE# SWAP - -> 1 }T
T{ SOURCEFILENAME DUP 13 - /STRING -> "core-input.fs" }T$

: back-once ( i*x n -- flag | )  turns @ IF turns OFF RESTORE-INPUT THEN ;
T{ turns ON SAVE-INPUT
   back-once
   -> FALSE }T
T{ turns ON "SAVE-INPUT back-once 7" EVALUATE -> FALSE 7 }T
T{ "SAVE-INPUT" EVALUATE RESTORE-INPUT -> TRUE }T

T{ PAD PAD 80 ACCEPT -> "a typed line" }T$
T{ PAD 80 ACCEPT -> 0 }T
T{ KEY KEY KEY -> 'k' 10 -1 }T

T{ 1 INCLUDE included/increment.fs  "included/increment.fs" INCLUDED -> 3 }T
T{ 1 REQUIRE included/increment.fs  "included/increment.fs" REQUIRED -> 1 }T
T{ "INCLUDE nonesuch.fs" THROWS -> -38 }T
