\ Values and deferred words, and changing them and locals with TO.
\
\ A word that TO can change has storers: the xts that store into its body and add to it. Or it has a class: a
\ zero, the xt that finds the data from the word's xt, and a table with an xt for each kind of access.
\ The kinds are 0 for TO, 1 for +TO, 2 for ACTION-OF, 3 for IS and 4 for ADDR.
\ A local's type has the xts that compile its fetch, its store and its addition, given its offset.

PRIVATE

CREATE cell-storers   ' ! ,  ' +! ,
CREATE defer-storers  ' ! ,  0 ,

: cannot-change ( c-addr u -- )
  >message " cannot be changed this way: it is not a value, a deferred word or a local" +message  message> -32 FAIL ;

\ EMIT and TYPE keep their known stack effects, so they are not deferred words, but each can hand over to one.
(DEFER) emit-action ( char -- )       defer-storers SET-STORERS  ' (EMIT) LATESTXT >BODY !
(DEFER) type-action ( c-addr u -- )   defer-storers SET-STORERS  ' (TYPE) LATESTXT >BODY !

: changeable ( xt1 -- xt2 )
  DUP ['] EMIT = IF DROP ['] emit-action DUP 'EMIT ! THEN
  DUP ['] TYPE = IF DROP ['] type-action DUP 'TYPE ! THEN ;

\ Parse the next name only if it is a local's.
: next-local ( "name" -- offset type|0 )  >IN @ >R  PARSE-NAME FIND-LOCAL  DUP IF RDROP ELSE R> >IN ! THEN ;

: deferred ( xt1 -- xt2 )
  changeable DUP STORERS cell-storers = OVER DEFERRED? OR 0= IF
    NAME>STRING >message " is not a deferred word" +message  message> -32 FAIL
  THEN ;

\ A header starts with its kind, so the usual case needs no call.
: action-cell ( xt -- a-addr )
  DUP >BODY  OVER C@ [ ' emit-action C@ ] LITERAL = IF NIP ELSE DROP deferred >BODY THEN ;

: body-action ( xt u -- xt2|0 )
  DUP 2 = IF  DROP deferred DROP ['] @ EXIT  THEN
  OVER STORERS 0= IF  2DROP 0 EXIT  THEN
  DUP 4 = IF 2DROP ['] CHARS ELSE  1 = 1 CELLS AND SWAP STORERS + @  THEN ;

\ For an access of kind u: the word, the xt that turns it into an address, and the xt that acts there.
: accessors ( xt u -- xt1 xt2 xt3 )
  >R changeable  DUP STORERS DUP IF DUP @ 0= AND THEN
  ?DUP IF  CELL+ 2@ SWAP R> CELLS + @  ELSE  ['] >BODY OVER R> body-action  THEN
  DUP 0= IF 2DROP NAME>STRING cannot-change THEN ;

: access  ( i*x xt u -- j*x )  accessors >R EXECUTE R> EXECUTE ;
: access, ( xt u -- )  accessors ROT POSTPONE LITERAL SWAP COMPILE, COMPILE, ;

: local-access, ( offset type u -- )
  DUP 2 = IF  2DROP POSTPONE LITERAL POSTPONE (LOCAL@) EXIT  THEN
  DUP 4 = IF  2DROP POSTPONE LITERAL POSTPONE (LOCAL&) EXIT  THEN
  1 = IF CELL+ THEN CELL+ @ EXECUTE ;

: change  ( i*x u "name" -- j*x )  ' SWAP access ;
: change, ( u "name" -- )  >R next-local ?DUP IF R> local-access, ELSE DROP ' R> access, THEN ;

PUBLIC

\ Define name to push x, until TO changes it. [core-ext]
: VALUE ( x "name" -- )  (VALUE) cell-storers SET-STORERS ;

\ Define name to run whatever IS gives it. [core-ext]
: DEFER ( "name" -- )  (DEFER) defer-storers SET-STORERS ;

\ Store into the value or local of this name. [core-ext]
: TO ( i*x "name" -- )  0 change ;
COMPSEM: 0 change, ;

\ Add to the value or local of this name. [gforth]
: +TO ( i*x "name" -- )  1 change ;
COMPSEM: 1 change, ;

\ Make the deferred word of this name run xt. [core-ext]
: IS ( xt "name" -- )  3 change ;
COMPSEM: 3 change, ;

\ What the deferred word xt1 runs. [core-ext]
: DEFER@ ( xt1 -- xt2 )  action-cell @ ;

\ Make the deferred word xt1 run xt2. [core-ext]
: DEFER! ( xt2 xt1 -- )  action-cell ! ;

\ What the deferred word or XT: local of this name runs. [core-ext]
: ACTION-OF ( "name" -- xt )  2 change ;
COMPSEM: 2 change, ;

\ The address at which the value or local of this name is kept. [gforth]
: ADDR ( "name" -- addr )  4 change ;
COMPSEM: 4 change, ;
