\ Code that compiles code: quotations, and ]] [[, which is a parser of its own.

\ Append a number to :S. [gforth]
: LIT, ( x -- )  POSTPONE LITERAL ;

\ Append two numbers to :S. [gforth]
: 2LIT, ( x1 x2 -- )  SWAP LIT, LIT, ;

\ Append a float to :S. [gforth]
: FLIT, ( F: r -- )  POSTPONE FLITERAL ;

\ Append a copy of a string to :S. [gforth]
: SLIT, ( c-addr u -- )  POSTPONE SLITERAL ;

\ Go on compiling, and compile x as a number. [gforth]
: ]L ( x -- )  ] LIT, ;

\ True if a definition is open. [gforth]
: IN-COLON-DEF? ( -- flag )  CS NIP 0<> ;

PRIVATE

\ A literal of any kind is read by the interpreter, and known by what it leaves on the stacks.
: postpone-literal ( c-addr u -- )
  OVER C@ '"' = IF  INTERPRET SLIT, POSTPONE SLIT, EXIT  THEN
  DEPTH >R INTERPRET DEPTH R> -  CASE
    0 OF  2LIT, POSTPONE 2LIT,  ENDOF
    -1 OF  LIT, POSTPONE LIT,  ENDOF
    FLIT, POSTPONE FLIT,
  ENDCASE ;

: postponer ( c-addr u -- )
  2DUP "[[" COMPARE 0= IF  2DROP ] EXIT  THEN
  2DUP FIND-LOCAL ?DUP IF  2SWAP 2DROP 3 CELLS + @ EXECUTE EXIT  THEN DROP
  2DUP FIND-NAME ?DUP 0= IF  postpone-literal EXIT  THEN  NIP NIP NAME>COMPILE POSTPONE, ;

\ The frame of a quotation holds its xt in the slot field, and the parser and STATE from before it.
: unclosed-quotation ( -- )  "unclosed quotation: ;] is missing" mismatch ;

PUBLIC

\ Postpone every word, number and string up to [[. [gforth]
: ]] ( -- )  ['] postponer 'PARSE ! ; IMMEDIATE COMPILE-ONLY

\ Start a nameless definition, which may stand inside another. It cannot see the outer one's locals. [gforth]
: [: ( C: -- quotation-sys ) ( -- )
  STATE @ 'PARSE @ :NONAME  0 FRAME >R
  R@ FRAME>SLOT !  R@ FRAME>CLAUSE !  R@ FRAME>STATE !  ['] unclosed-quotation R> FRAME>CLOSER ! ; IMMEDIATE

\ End a quotation. Its xt is pushed here. [gforth]
: ;] ( C: quotation-sys -- ) ( -- xt )
  #FRAMES IF unclosed THEN
  0 FRAME DUP IF DUP FRAME>CLOSER @ ['] unclosed-quotation = AND THEN
  DUP 0= IF ";] without [:" mismatch THEN
  DUP FRAME>SLOT @  OVER FRAME>CLAUSE @  ROT FRAME>STATE @  POSTPONE END-DEFINITION
  STATE !  'PARSE !  STATE @ IF LIT, THEN ; IMMEDIATE
