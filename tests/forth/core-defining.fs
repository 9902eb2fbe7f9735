\ Defining words, and words that compile.

T{ 5 CONSTANT five  five -> 5 }T
T{ VARIABLE v  v @  7 v !  v @ -> 0 7 }T
T{ 1 C, CREATE here-now  here-now  ' here-now >BODY  HERE ALIGNED -> HERE HERE HERE }T

\ A name is found only after its semicolon, and older words keep the older meaning.
: age ( -- 1 )  1 ;
: old-age ( -- 1 )  age ;
: age ( -- 2 )  age 1+ ;
T{ old-age AGE -> 1 2 }T
T{ :NONAME 3 ; EXECUTE -> 3 }T
T{ ":" THROWS  "CREATE" THROWS  "'" THROWS  "' nonesuch" THROWS -> -16 -16 -16 -13 }T

: counter ( n "name" -- )  CREATE ,  DOES> ( -- n )  1 OVER +! @ ;
10 counter a  20 counter b
: a-twice ( -- n1 n2 )  a a ;
T{ a b a-twice  ' a >BODY @ -> 11 21 12 13 13 }T
: fickle ( "name" -- )  CREATE  DOES> DROP 1  DOES> DROP 2 ;
T{ fickle c  c c c -> 1 2 2 }T
T{ CREATE boxed 9 ,  ' @ SET-DOES>  boxed -> 9 }T

3 VALUE size
: size@ ( -- n )  size ;
: size! ( n -- )  TO size ;
: grow ( n -- )  +TO size ;
T{ size  4 TO size size@  5 size! size  2 grow 1 +TO size size@ -> 3 4 5 8 }T
T{ "1 TO five" THROWS  "1 TO nonesuch" THROWS -> -32 -13 }T

DEFER action
: act ( i*x -- j*x )  action ;
: action! ( xt -- )  IS action ;
: action@ ( -- xt )  ACTION-OF action ;
T{ "action" THROWS 0<> -> TRUE }T
T{ ' + IS action  3 4 act  ACTION-OF action -> 7 ' + }T
T{ ' * action!  3 4 act  action@ -> 12 ' * }T
T{ ' - ' action DEFER!  3 4 act  ' action DEFER@ -> -1 ' - }T
T{ "' five DEFER@" THROWS  "' + ' five DEFER!" THROWS -> -32 -32 }T

: now ( -- flag )  STATE @ 0<> ; IMMEDIATE
T{ now  : states now LITERAL [ now ] LITERAL ;  states -> FALSE TRUE FALSE }T
: tick ( -- xt )  ['] five ;
T{ tick  tick EXECUTE -> ' five 5 }T
: square, ( -- )  POSTPONE DUP  ['] * COMPILE, ; IMMEDIATE
: unless ( -- )  POSTPONE 0= POSTPONE IF ; IMMEDIATE
T{ : odd-square DUP 1 AND 0= unless square, THEN ;  3 odd-square 4 odd-square -> 9 4 }T
T{ : later [COMPILE] now [COMPILE] five ;  later -> FALSE 5 }T
T{ : greeting [ "hi" ] SLITERAL ;  greeting -> "hi" }T$
T{ "LITERAL" THROWS  "['] DUP" THROWS  "RECURSE" THROWS  "EXIT" THROWS -> -14 -14 -14 -14 }T

T{ C" five" FIND -> ' five -1 }T
T{ C" NOW" FIND -> ' now 1 }T
T{ C" nonesuch" DUP FIND -ROT = -> 0 TRUE }T

HERE MEMP  MARKER undo
: five ( -- 6 )  6 ;  VARIABLE fleeting  100 ALLOT  WORDLIST DUP >ORDER SET-CURRENT
undo  MEMP = SWAP HERE = AND  CONSTANT space-is-back
T{ five  "fleeting" THROWS  "undo" THROWS  GET-CURRENT -> 5 -13 -13 FORTH-WORDLIST }T
T{ space-is-back -> TRUE }T

T{ ' five ALIAS fünf  fünf -> 5 }T
T{ "a b" NEXTNAME 8 CONSTANT  "a b" FIND-NAME EXECUTE -> 8 }T
T{ :NONAME ; LATESTXT = -> TRUE }T
T{ : Newest ; LATESTNT NAME>STRING -> "Newest" }T$
T{ : one ; : two ; LATESTNT NAME>LINK -> ' one }T
T{ : countdown [ REVEAL ] DUP IF 1- countdown THEN ;  3 countdown -> 0 }T
T{ : inside 1 ; COMPILE-ONLY  "inside" THROWS  ' inside COMPILE-ONLY?  ' one COMPILE-ONLY? -> -14 TRUE FALSE }T
T{ ' now IMMEDIATE?  ' one IMMEDIATE? -> TRUE FALSE }T
T{ ' one XT?  ' one 1+ XT?  0 XT? -> TRUE FALSE FALSE }T
