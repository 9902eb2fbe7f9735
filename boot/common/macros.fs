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

: postponer ( c-addr u -- )  2DUP "[[" COMPARE IF POSTPONE-TOKEN ELSE 2DROP ] THEN ;

\ The frame of a quotation holds its xt in the slot field, and the parser and STATE from before it.
: unclosed-quotation ( -- )  "unclosed quotation: ;] is missing" mismatch ;

: end-quotation ( -- xt )
  0 FRAME DUP IF DUP FRAME>CLOSER @ ['] unclosed-quotation = AND THEN
  DUP 0= IF ";] without [:" mismatch THEN
  DUP FRAME>SLOT @  OVER FRAME>CLAUSE @  ROT FRAME>STATE @  POSTPONE END-DEFINITION  STATE !  'PARSE ! ;

\ What ;] does if a frame lies on the quotation's. closures.fs fills it in.
DEFER close-closure ( -- )

PUBLIC

\ Postpone every word, number and string up to [[. [gforth]
: ]] ( -- )  ['] postponer 'PARSE ! ; IMMEDIATE COMPILE-ONLY

\ Start a nameless definition, which may stand inside another. It cannot see the outer one's locals. [gforth]
: [: ( C: -- quotation-sys ) ( -- )
  STATE @ 'PARSE @ :NONAME  0 FRAME >R
  R@ FRAME>SLOT !  R@ FRAME>CLAUSE !  R@ FRAME>STATE !  ['] unclosed-quotation R> FRAME>CLOSER ! ; IMMEDIATE

\ End a quotation or a closure. Its xt is pushed here. [gforth]
: ;] ( C: quotation-sys -- ) ( -- xt )
  #FRAMES IF close-closure ELSE  end-quotation STATE @ IF LIT, THEN  THEN ; IMMEDIATE
