\ BEGIN-LIBRARY, in a program that has changed all that it can.

: TAKEN ( -- n )  99 ;
: + ( n1 n2 -- n3 )  * ;
: IF ( -- )  ABORT ; IMMEDIATE
VOCABULARY mine  ALSO mine DEFINITIONS
: DUP ( -- )  ABORT ;
: PUBLIC ( -- )  ABORT ;

T{ GET-ORDER GET-CURRENT  HEX REQUIRE files/user.fs  BASE @ DECIMAL -> GET-ORDER GET-CURRENT 16 }T
T{ SUM TEN OWN  1 NEGATE -> 31 10 -2 -2 }T
T{ "SUM" FORTH-WORDLIST FIND-NAME-IN 0<>  "NOW" FIND-NAME IMMEDIATE?  "NOW" THROWS -> TRUE TRUE -14 }T
T{ "helper" FIND-NAME  "END-LIBRARY" FIND-NAME  "PRIVATE" FIND-NAME  TAKEN  2 3 + -> 0 0 0 99 6 }T

\ What one file redefines does not reach another, nor the same one when it is read again.
T{ INCLUDE files/user.fs  OWN -> -2 }T
T{ INCLUDE files/base.fs  TAKEN -> 11 }T

MARKER away  REQUIRE map.fs  away
T{ "MAP" FIND-NAME  REQUIRE map.fs  MAP CONSTANT made  made MAP-LENGTH -> 0 0 }T

\ A file's recognizer goes with it.
MARKER away  REQUIRE mini-oof2.fs  away
T{ "1 0 .INVERT" THROWS  CREATE first  REQUIRE mini-oof2.fs  1 0 .INVERT -> -13 -2 }T
T{ FORGET first  "1 0 .INVERT" THROWS -> -13 }T
