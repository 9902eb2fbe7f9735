\ ENVIRONMENT? answers truly. Where it can, a test tries the limit that a query names.

: asked ( "query" -- i*x )  PARSE-NAME ENVIRONMENT? 0= ABORT" unknown query" ;

T{ "no such query" ENVIRONMENT?  "" ENVIRONMENT?  "gforth" ENVIRONMENT?  "DUP" ENVIRONMENT? -> 0 0 0 0 }T
T{ asked max-n 1+  asked MAX-U  asked MAX-D 1. D+  asked MAX-UD -> 1 63 LSHIFT  -1  0 1 63 LSHIFT  -1. }T
T{ asked MAX-FLOAT FDUP 1.0000000000000002e F* -> 1.7976931348623157e308 INFINITY }T
T{ asked ADDRESS-UNIT-BITS  asked MAX-CHAR  asked /COUNTED-STRING  asked FLOORED -> 8 255 255  -7 2 / -4 = }T
T{ asked MAX-XCHAR XC-SIZE  asked XCHAR-ENCODING -> asked XCHAR-MAXMEM "UTF-8" }T$
T{ asked OS-CLASS -> "unix" }T$
T{ asked STACK-CELLS  asked RETURN-STACK-CELLS  asked FLOATING-STACK -> $100000 DUP DUP }T
T{ PAD asked /PAD ERASE -> }T

: picture ( u -- )  <# 0 DO BL HOLD LOOP ;
T{ "asked /HOLD picture" THROWS  "asked /HOLD 1+ picture" THROWS -> 0 -17 }T
T{ "asked /HOLD picture 5 ." OUTPUT -> "5 " }T$

: search ( u -- )  >R GET-ORDER R> OVER - 0 DO FORTH-WORDLIST SWAP 1+ LOOP  GET-ORDER N>R SET-ORDER NR> SET-ORDER ;
T{ "asked WORDLISTS search" THROWS  "asked WORDLISTS 1+ search" THROWS -> 0 -49 }T

: locals, ( u -- )  0 DO  I 0 <# #S 'x' HOLD #> (LOCAL)  LOOP  0 0 (LOCAL) ;
T{ ": many [ asked #LOCALS locals, ] ;" THROWS  ": more [ asked #LOCALS 1+ locals, ] ;" THROWS 0<> -> 0 TRUE }T

T{ asked CORE  asked BLOCK-EXT  asked MEMORY-ALLOC  asked XCHAR-EXT  asked TOOLS  asked TOOLS-EXT -> -1 -1 -1 -1 -1 0 }T
T{ "X:deferred" ENVIRONMENT?  "X:xchar" ENVIRONMENT?  "X:unknown" ENVIRONMENT? -> TRUE TRUE FALSE }T

\ A program may add its own.
T{ GET-CURRENT ENVIRONMENT-WORDLIST SET-CURRENT  42 CONSTANT answer  SET-CURRENT  asked answer -> 42 }T
T{ ALSO ENVIRONMENT answer PREVIOUS -> 42 }T
