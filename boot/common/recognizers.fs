\ Recognizers: the words that INTERPRET, :_P and POSTPONE ask what a token is.
\
\ A recognizer takes a string and leaves a translation: some data, and on top a token that says what to do
\ with it. The token is the address of three xts, for interpreting, compiling and postponing, or else 0.

\ Define name to push a translation token with these actions for interpreting, compiling and postponing. [gforth]
: TRANSLATE: ( xt1 xt2 xt3 "name" -- )  CREATE ROT , SWAP , , ;

\ What a recognizer leaves for a string that it does not know. [gforth]
0 CONSTANT TRANSLATE-NONE ( -- translation )

\ Throw -13 if this is TRANSLATE-NONE. [gforth]
: ?REC-FOUND ( token -- token )  DUP 0= -13 AND THROW ;

\ Do what the interpreter does with a translation. [gforth]
: INTERPRETING ( i*x translation -- j*x )  ?REC-FOUND PERFORM ;

\ Do what the compiler does with a translation. [gforth]
: COMPILING ( i*x translation -- j*x )  ?REC-FOUND CELL+ PERFORM ;

\ Do what POSTPONE does with a translation. [gforth]
: POSTPONING ( i*x translation -- j*x )  ?REC-FOUND 2 TH PERFORM ;

PRIVATE

: postpone-cell   ( x -- )  LIT, POSTPONE LIT, ;
: postpone-double ( xd -- )  2LIT, POSTPONE 2LIT, ;
: postpone-float  ( F: r -- )  FLIT, POSTPONE FLIT, ;
: postpone-string ( c-addr u -- )  SLIT, POSTPONE SLIT, ;

: quoted          ( c-addr1 u1 -- c-addr2 u2 )  1 SAFE/STRING READ-QUOTED ;
: compile-quoted  ( c-addr u -- )  quoted SLIT, ;
: postpone-quoted ( c-addr u -- )  quoted postpone-string ;

: interpret-local ( i*x -- )  "compile-only: a local has no value until the definition runs" -14 FAIL ;
: postpone-local  ( offset type -- )  3 TH PERFORM ;
' interpret-local ' PERFORM ' postpone-local TRANSLATE: translate-local

: name-translation ( nt|0 token -- translation )  OVER 0= IF DROP THEN ;

PUBLIC

\ The translation of a word. [gforth]
' INTERPRET-NAME ' COMPILE-NAME ' POSTPONE-NAME TRANSLATE: TRANSLATE-NAME ( nt -- nt token )

\ The translation of a number. [gforth]
' NOOP ' LIT, ' postpone-cell TRANSLATE: TRANSLATE-CELL ( x -- x token )

\ The translation of a double. [gforth]
' NOOP ' 2LIT, ' postpone-double TRANSLATE: TRANSLATE-DCELL ( xd -- xd token )

\ The translation of a float. [gforth]
' NOOP ' FLIT, ' postpone-float TRANSLATE: TRANSLATE-FLOAT ( -- token ) ( F: r -- r )

\ The translation of a string. [gforth]
' TRANSIENT ' SLIT, ' postpone-string TRANSLATE: TRANSLATE-STRING ( c-addr u -- c-addr u token )

\ The translation of the end of a token, from a quote on. The text goes on in the line, as that of S\" does. [gforth]
' quoted ' compile-quoted ' postpone-quoted TRANSLATE: SCAN-TRANSLATE-STRING ( c-addr u -- c-addr u token )

\ The recognizer that knows nothing. [gforth]
: REC-NONE ( c-addr u -- translation )  2DROP TRANSLATE-NONE ;

\ The recognizer of the visible locals. [gforth]
: REC-LOCAL ( c-addr u -- i*x token )  FIND-LOCAL DUP IF translate-local ELSE NIP THEN ;

\ The recognizer of the visible locals and the words in the search order. [gforth]
: REC-NAME ( c-addr u -- i*x token )
  2DUP 2>R REC-LOCAL ?DUP 0= IF 2R@ FIND-NAME TRANSLATE-NAME name-translation THEN 2RDROP ;

\ The recognizer of numbers, doubles and characters. [gforth]
: REC-NUMBER ( c-addr u -- i*x token )
  READ-INTEGER DUP IF 1 = IF TRANSLATE-CELL ELSE TRANSLATE-DCELL THEN THEN ;

\ The recognizer of floats. It also takes those with a point and no exponent, if REC-NUMBER has not. [gforth]
: REC-FLOAT ( c-addr u -- token ) ( F: -- r | )  READ-FLOAT TRANSLATE-FLOAT AND ;

\ The recognizer of "text". [gforth]
: REC-STRING ( c-addr u -- i*x token )
  2DUP "\"" STRING-PREFIX? IF SCAN-TRANSLATE-STRING ELSE REC-NONE THEN ;

PRIVATE

\ A wordlist serves as a recognizer too. Older programs leave the xt of a token's word, and not the token.
: try-recognizer ( c-addr u xt|wid -- i*x token )
  DUP XT? IF  EXECUTE DUP XT? IF EXECUTE THEN  ELSE  FIND-NAME-IN TRANSLATE-NAME name-translation  THEN ;

\ The action of a sequence. EXPLAIN names the innermost recognizer that took the token and is no sequence.
: try-sequence ( c-addr u stack -- i*x token )
  {: text u sequence :}  sequence STACK# BEGIN DUP WHILE
    1- sequence stack-items DROP OVER TH@ {: rest recognizer :}
    text u recognizer try-recognizer ?DUP IF  recognizer NOTE-RECOGNIZER EXIT  THEN
    rest sequence STACK# MIN
  REPEAT ;

: sequence? ( xt -- flag )  >DOES-CODE ['] try-sequence = ;
: final-action ( xt1 -- xt2 )  BEGIN DUP DEFERRED? WHILE DEFER@ REPEAT ;

: sequence>stack ( xt -- stack )
  final-action DUP sequence? 0= IF
    NAME>STRING >message " is not a recognizer sequence" +message  message> -32 FAIL
  THEN >BODY ;

PUBLIC

\ The recognizer that is asked about every token. [gforth]
DEFER REC-FORTH ( c-addr u -- i*x token )

\ Define name as a recognizer that tries these in turn, xt1 first. [gforth]
: REC-SEQUENCE: ( xtu ... xt1 u "name" -- )  VARIABLE  LATESTXT SET-STACK  ['] try-sequence SET-DOES> ;

\ The recognizers of a sequence, or of the one that a deferred word runs. xt1 is tried first. [gforth]
: GET-RECS ( xt -- xtu ... xt1 u )  sequence>stack GET-STACK ;

\ Make these the recognizers of a sequence, or of the one that a deferred word runs. [gforth]
: SET-RECS ( xtu ... xt1 u xt -- )  sequence>stack SET-STACK ;

\ Run the recognizer xt2, and keep its translation only if xt1, which gets a look at it, adds a true flag. [gforth]
: REC-FILTER ( c-addr u xt1 xt2 -- i*x token )
  {: XT: test XT: recognizer :}  DEPTH 2 - FP@ {: before floats :}
  recognizer test 0= IF  DEPTH before ?DO DROP LOOP  floats FP!  TRANSLATE-NONE  THEN ;

\ The name token that REC-FORTH finds for a string, or 0. [gforth]
: REC-FORTH-NT? ( c-addr u -- nt|0 )  [: DUP TRANSLATE-NAME = ;] ['] REC-FORTH REC-FILTER DUP IF DROP THEN ;

PRIVATE

: exists? ( xt|wid -- flag )  DUP XT? SWAP WORDLIST? OR ;

: survivors ( i*x u1 -- j*x u2 )
  DUP IF  SWAP >R 1- RECURSE  R@ exists? IF R> SWAP 1+ ELSE RDROP THEN  THEN ;

\ A recognizer that has been removed is no longer asked.
: prune ( xt -- )
  DUP XT? 0= IF DROP EXIT THEN  DUP DEFERRED? IF DEFER@ RECURSE EXIT THEN  DUP sequence? 0= IF DROP EXIT THEN
  >R R@ GET-RECS survivors R> SET-RECS ;

:NONAME ( -- )  ['] REC-FORTH prune ; IS forgotten

PUBLIC
