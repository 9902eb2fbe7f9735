\ More ways to define a word, and to change a deferred one.

\ Make the next word that is defined nameless. LATESTXT gives its xt. [gforth]
: NONAME ( -- )  "" NEXTNAME ;

\ Make it an error to interpret the latest word. [gforth]
' COMPILE-ONLY ALIAS RESTRICT ( -- )

PRIVATE

: cells, ( x1 ... xu u -- )  ?DUP IF  SWAP >R 1- RECURSE R> LIT,  THEN ;
: floats, ( u -- ) ( F: r1 ... ru -- )  ?DUP IF  {: F: r :} 1- RECURSE r FLIT,  THEN ;

\ Define name as a colon definition, so that the optimiser sees the values as the constants they are.
: bind-constants ( x1 ... xu1 u1 u2 xt "name" -- ) ( F: r1 ... ru2 -- )
  STATE @ 'PARSE @ 2>R >R  : floats, cells, R> COMPILE, POSTPONE ;  2R> 'PARSE ! STATE ! ;

PUBLIC

\ Define name to push u1 cells and u2 floats, as they are now, and then to run what follows. [gforth]
: CONST-DOES> ( x1 ... xu1 u1 u2 "name" -- ) ( F: r1 ... ru2 -- )
  #FRAMES IF unclosed THEN  HOLE, ]] (DOES>) bind-constants EXIT [[ FILL-HOLE ; IMMEDIATE COMPILE-ONLY

\ Compile a call to what the deferred word of this name runs now. [gforth]
: DEFERS ( "name" -- )  ' DEFER@ COMPILE, ; IMMEDIATE COMPILE-ONLY

\ Compile code that makes the deferred word of this name run what it runs now. [gforth]
: PRESERVE ( "name" -- )  ' DUP DEFER@ SWAP 2LIT, POSTPONE DEFER! ; IMMEDIATE COMPILE-ONLY

\ Run xt3 while the deferred word xt2 runs xt1, and restore xt2 even after a THROW. [gforth]
: WRAP-XT ( i*x xt1 xt2 xt3 -- j*x )  -ROT DUP DUP DEFER@ SWAP 2>R DEFER!  CATCH  2R> DEFER! THROW ;

\ As :, unless name is defined already: then pass over all up to the next semicolon. [gforth]
: ?: ( "name" -- )
  >IN @  PARSE-NAME FIND-NAME 0= IF  >IN ! : EXIT  THEN DROP
  BEGIN
    PARSE-NAME DUP 0= IF  REFILL 0= IF "unclosed definition: ?: needs a semicolon" -39 FAIL THEN  THEN
  ";" COMPARE 0= UNTIL ;

\ Start a nameless definition that the deferred word of this name will run. [gforth]
: :IS ( "name" -- )
  ' deferred :NONAME  0 FRAME FRAME>SLOT !  0 FRAME FRAME>STATE !
  [: 0 FRAME FRAME>SLOT @  0 FRAME FRAME>STATE @  POSTPONE END-DEFINITION DEFER! ;] 0 FRAME FRAME>CLOSER ! ;

\ Start the definition of name by code that compiles its body. ;INLINE runs that code. [gforth]
: INLINE: ( "name" -- xt )  : :NONAME ;

\ End the code that INLINE: started, and with it the definition. [gforth]
: ;INLINE ( xt -- )  POSTPONE ; ] EXECUTE POSTPONE ; ; IMMEDIATE COMPILE-ONLY

PRIVATE

\ The body of a forward reference holds the xt once that is known, its own token, and its wordlist.
: resolution ( a-addr -- xt|0 )
  DUP @ ?DUP IF NIP EXIT THEN
  DUP CELL+ 2@ {: body wid self :}  wid NEWEST-IN BEGIN DUP self <> WHILE
    DUP NAME>STRING self NAME>STRING CAPSCOMPARE 0= IF DUP NAME>XT body ! THEN  NAME>LINK
  REPEAT DROP  body @ ;

: unresolved ( a-addr -- )
  CELL+ @ NAME>STRING >message " was declared by FORWARD but never defined" +message  message> -13 FAIL ;

: run-forward ( i*x a-addr -- j*x )  DUP resolution ?DUP IF NIP EXECUTE ELSE unresolved THEN ;

PUBLIC

\ Define name to run the next word of that name in this wordlist, so that it can be used before then. [gforth]
: FORWARD ( "name" -- )  CREATE 0 , LATESTNT , GET-CURRENT ,  ['] run-forward SET-DOES> ;

\ Write the names in the current wordlist that FORWARD has declared and nothing has defined. [gforth]
: .UNRESOLVED ( -- )
  GET-CURRENT NEWEST-IN BEGIN ?DUP WHILE
    DUP >DOES-CODE ['] run-forward = IF  DUP >BODY resolution 0= IF DUP .NAME THEN  THEN  NAME>LINK
  REPEAT ;
