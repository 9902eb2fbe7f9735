\ Gforth's recognizers for tokens with a prefix, and the sequence that REC-FORTH starts with.

PRIVATE

: after-prefix ( c-addr1 u1 c-addr2 u2 -- c-addr3 u3 flag )
  2OVER 2OVER STRING-PREFIX? >R  NIP SAFE/STRING  DUP 0<> R> AND ;

: before-suffix ( c-addr u1 char -- c-addr u2 flag )  >R 1- 0 MAX  2DUP + C@ R> =  OVER 0<> AND ;

\ The word that the rest of a token names, if it starts with the second string.
: prefixed-word ( c-addr1 u1 c-addr2 u2 -- nt|0 )  after-prefix IF REC-FORTH-NT? ELSE 2DROP 0 THEN ;

: complex, ( F: r1 r2 -- )  FSWAP FLIT, FLIT, ;
: postpone-complex ( F: r1 r2 -- )  complex, POSTPONE complex, ;

: getenv, ( c-addr u -- )  SLIT, POSTPONE GETENV ;
: postpone-getenv ( c-addr u -- )  SLIT, POSTPONE getenv, ;

: interpret-access ( i*x u xt -- j*x )  SWAP access ;
: compile-access   ( u xt -- )  SWAP access, ;
: postpone-access  ( u xt -- )  2LIT, POSTPONE compile-access ;

: postpone-local-access ( i*x -- )  "a change to a local cannot be postponed" -32 FAIL ;
' interpret-local ' local-access, ' postpone-local-access TRANSLATE: translate-local-access

\ The number of the access that a token such as ->name asks for, or -1.
: access-of ( c-addr u -- n )
  2 > IF  DUP CHAR+ C@ '>' = IF  "-+@='" ROT C@ SCAN NIP  DUP IF 5 SWAP - EXIT THEN  THEN  THEN  DROP -1 ;

: vocabulary>wid ( nt|0 -- wid|0 )
  DUP IF  DUP >DOES-CODE ['] FORTH >DOES-CODE = IF >BODY @ ELSE DROP 0 THEN  THEN ;

\ A name may hold colons, so the whole rest is tried before it is split again.
: find-within ( c-addr u wid|0 -- nt|0 )
  {: text u wid :}  wid 0= u 0= OR IF 0 EXIT THEN
  text u wid FIND-NAME-IN ?DUP IF EXIT THEN
  text u ':' $SPLIT 2SWAP wid FIND-NAME-IN vocabulary>wid RECURSE ;

\ Read a string as two floats, of which the second starts at offset u2.
: two-floats? ( c-addr u1 u2 -- flag ) ( F: -- r1 r2 | )
  >R OVER R@ READ-FLOAT IF  R@ /STRING  2DUP "+-" STRING-PREFIX? NEGATE /STRING
  READ-FLOAT DUP 0= IF FDROP THEN  ELSE 2DROP FALSE THEN RDROP ;

PUBLIC

\ The translation of a complex number. [gforth]
' NOOP ' complex, ' postpone-complex TRANSLATE: TRANSLATE-COMPLEX ( -- token ) ( F: r1 r2 -- r1 r2 )

\ The translation of an environment variable, which is read when the code runs. [gforth]
' GETENV ' getenv, ' postpone-getenv TRANSLATE: TRANSLATE-ENV ( c-addr u -- c-addr u token )

\ The translation of an access to xt: 0 for TO, 1 for +TO, 2 for ACTION-OF, 3 for IS and 4 for ADDR. [gforth]
' interpret-access ' compile-access ' postpone-access TRANSLATE: TRANSLATE-TO ( u xt -- u xt token )

\ The recognizer of vocabulary:name, which finds name in that vocabulary. [gforth]
: REC-SCOPE ( c-addr u -- i*x token )
  ':' $SPLIT 2SWAP FIND-NAME vocabulary>wid find-within TRANSLATE-NAME name-translation ;

\ The recognizer of complex numbers, such as 1e+2ei. [gforth]
: REC-COMPLEX ( c-addr u -- token ) ( F: -- r1 r2 | )
  DUP IF 'i' before-suffix ELSE FALSE THEN 0= IF REC-NONE EXIT THEN
  DUP 1 ?DO
    OVER I + C@ DUP '+' = SWAP '-' = OR IF
      2DUP I two-floats? IF 2DROP TRANSLATE-COMPLEX UNLOOP EXIT THEN
    THEN
  LOOP REC-NONE ;

\ The recognizer of ->name, +>name, @>name, =>name and '>name, for TO, +TO, ACTION-OF, IS and ADDR. [gforth]
: REC-TO ( c-addr u -- i*x token )
  2DUP access-of DUP 0< IF DROP REC-NONE EXIT THEN  {: which :}  2 /STRING
  2DUP FIND-LOCAL ?DUP IF  2NIP which translate-local-access EXIT  THEN DROP
  REC-FORTH-NT? DUP IF  NAME>XT DUP STORERS IF which SWAP TRANSLATE-TO ELSE DROP 0 THEN  THEN ;

\ The recognizer of ``name, which gives the name token. [gforth]
: REC-DTICK ( c-addr u -- i*x token )  "``" prefixed-word TRANSLATE-CELL name-translation ;

\ The recognizer of `name, which gives the xt. [gforth]
: REC-TICK ( c-addr u -- i*x token )  "`" prefixed-word DUP IF NAME>XT TRANSLATE-CELL THEN ;

\ The recognizer of <name> and <name+n>, which give an address in the body of name. [gforth]
: REC-BODY ( c-addr u -- i*x token )
  "<" after-prefix IF '>' before-suffix ELSE FALSE THEN 0= IF REC-NONE EXIT THEN
  2DUP FIND-NAME ?DUP IF  NIP NIP NAME>XT >BODY TRANSLATE-CELL EXIT  THEN
  2DUP '+' SCAN-BACK 2SWAP THIRD /STRING S>NUMBER? NIP 2SWAP 1- 0 MAX FIND-NAME AND
  DUP IF NAME>XT >BODY + TRANSLATE-CELL ELSE NIP THEN ;

\ The recognizer of ${NAME}, which gives the text of an environment variable. [gforth]
: REC-ENV ( c-addr u -- i*x token )
  "${" after-prefix IF '}' before-suffix ELSE FALSE THEN  IF TRANSLATE-ENV ELSE REC-NONE THEN ;

\ The recognizer of kind?text, which hands the text to the recognizer called REC-kind. [gforth]
: REC-META ( c-addr u -- i*x token )
  '?' $SPLIT 2SWAP  "REC-" >message +message  message> FIND-NAME  OVER 0<> AND
  ?DUP IF NAME>XT try-recognizer ELSE REC-NONE THEN ;

\ Throw -13 for a token. [gforth]
: NO.EXTENSIONS ( c-addr u -- )  "undefined word: " >message +message  message> -13 FAIL ;

\ Gets a token that no recognizer knows, while interpreting. The xt that it leaves is run. [gforth]
DEFER INTERPRETER-NOTFOUND1 ( c-addr u -- i*x xt )  ' NO.EXTENSIONS IS INTERPRETER-NOTFOUND1

\ Gets a token that no recognizer knows, while compiling. The xt that it leaves is run. [gforth]
DEFER COMPILER-NOTFOUND1 ( c-addr u -- i*x xt )  ' NO.EXTENSIONS IS COMPILER-NOTFOUND1

PRIVATE

:NONAME ( i*x c-addr u -- j*x )  INTERPRETER-NOTFOUND1 EXECUTE ;
:NONAME ( i*x c-addr u -- j*x )  COMPILER-NOTFOUND1 EXECUTE ;
' NO.EXTENSIONS TRANSLATE: translate-notfound

: rec-notfound ( c-addr u -- i*x token )
  STATE @ IF ACTION-OF COMPILER-NOTFOUND1 ELSE ACTION-OF INTERPRETER-NOTFOUND1 THEN
  ['] NO.EXTENSIONS = IF REC-NONE ELSE translate-notfound THEN ;

\ While this sequence is in use and ends with the same four items as here, the kernel does their work itself.
CREATE usual-recognizers  HERE CELL+ ,  13 CELLS ,
  ' rec-notfound ,  ' REC-META ,  ' REC-ENV ,  ' REC-BODY ,  ' REC-TICK ,  ' REC-DTICK ,  ' REC-TO ,
  ' REC-COMPLEX ,  ' REC-SCOPE ,  ' REC-STRING ,  ' REC-FLOAT ,  ' REC-NUMBER ,  ' REC-NAME ,
' try-sequence SET-DOES>

' usual-recognizers IS REC-FORTH
' REC-FORTH ' REC-FORTH-NT? USE-RECOGNIZERS

PUBLIC
