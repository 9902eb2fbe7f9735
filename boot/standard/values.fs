\ Values and deferred words, and changing them and locals with TO.
\
\ A word that TO can change has storers: the xts that store into its body and add to it.
\ A local's type has the xts that compile its fetch, its store and its addition, given its offset.

PRIVATE

CREATE cell-storers   ' ! ,  ' +! ,
CREATE defer-storers  ' ! ,  0 ,

: cannot-change ( c-addr u -- )
  >message " cannot be changed this way: it is not a value, a deferred word or a local" +message  message> -32 FAIL ;

\ Run or compile a word on the body of xt.
: on-body ( i*x xt1 xt2 -- j*x )
  STATE @ IF  SWAP POSTPONE LITERAL POSTPONE >BODY COMPILE,  ELSE  >R >BODY R> EXECUTE  THEN ;

\ EMIT and TYPE keep their known stack effects, so they are not deferred words, but each can hand over to one.
(DEFER) emit-action ( char -- )       defer-storers SET-STORERS  ' (EMIT) LATESTXT >BODY !
(DEFER) type-action ( c-addr u -- )   defer-storers SET-STORERS  ' (TYPE) LATESTXT >BODY !

: changeable ( xt1 -- xt2 )
  DUP ['] EMIT = IF DROP ['] emit-action DUP 'EMIT ! THEN
  DUP ['] TYPE = IF DROP ['] type-action DUP 'TYPE ! THEN ;

\ Parse the next name only if it is a local's.
: next-local ( "name" -- offset type|0 )  >IN @ >R  PARSE-NAME FIND-LOCAL  DUP IF RDROP ELSE R> >IN ! THEN ;

\ Apply storer number u to the next name.
: change ( i*x u "name" -- j*x )
  CELLS >R  next-local ?DUP IF  CELL+ R> + @ EXECUTE EXIT  THEN
  DROP ' changeable  DUP STORERS DUP IF R@ + @ THEN  RDROP
  ?DUP 0= IF NAME>STRING cannot-change THEN  on-body ;

: deferred ( xt1 -- xt2 )
  changeable DUP STORERS cell-storers = OVER DEFERRED? OR 0= IF
    NAME>STRING >message " is not a deferred word" +message  message> -32 FAIL
  THEN ;

PUBLIC

\ Define name to push x, until TO changes it. [core-ext]
: VALUE ( x "name" -- )  (VALUE) cell-storers SET-STORERS ;

\ Define name to run whatever IS gives it. [core-ext]
: DEFER ( "name" -- )  (DEFER) defer-storers SET-STORERS ;

\ Store into the value or local of this name. [core-ext]
: TO ( i*x "name" -- )  0 change ; IMMEDIATE

\ Add to the value or local of this name. [gforth]
: +TO ( i*x "name" -- )  1 change ; IMMEDIATE

\ Make the deferred word of this name run xt. [core-ext]
: IS ( xt "name" -- | )  0 change ; IMMEDIATE

\ What the deferred word xt1 runs. [core-ext]
: DEFER@ ( xt1 -- xt2 )  deferred >BODY @ ;

\ Make the deferred word xt1 run xt2. [core-ext]
: DEFER! ( xt2 xt1 -- )  deferred >BODY ! ;

\ What the deferred word or XT: local of this name runs. [core-ext]
: ACTION-OF ( "name" -- xt | )
  next-local IF POSTPONE LITERAL POSTPONE (LOCAL@) ELSE DROP ' deferred ['] @ on-body THEN ; IMMEDIATE
