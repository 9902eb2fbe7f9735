\ What the control words say when a structure is closed by the wrong word, or not at all.
\ The kernel adds a note on where the top frame's opener stands.

PRIVATE

\ A message is put together here, piece by piece.
512 CONSTANT /message
CREATE message-text /message ALLOT
VARIABLE #message

: +message ( c-addr u -- )
  /message #message @ - UMIN  TUCK message-text #message @ + SWAP MOVE  #message +! ;
: >message ( c-addr u -- )  #message OFF +message ;
: message> ( -- c-addr u )  message-text #message @ ;

: mismatch ( c-addr u -- )  -22 FAIL ;

\ The class of the frame at this depth, or 0 if the definition has no such structure.
: class-at ( u -- kind|0 )  DUP #FRAMES U< IF FRAME FRAME>KIND @ kind>class @ ELSE DROP 0 THEN ;

: top-kind ( -- kind )  0 FRAME FRAME>KIND @ ;

\ Say "THEN without if", and what is open instead.
: misplaced ( kind c-addr u -- )
  >message " without " +message  kind>name +message
  #FRAMES IF "; " +message  top-kind kind>complaint +message THEN
  message> mismatch ;

:NONAME ( kind c-addr u -- )  THIRD 0 class-at <> IF misplaced THEN  2DROP DROP ;  ' expect >BODY !

:NONAME ( -- )  top-kind kind>complaint mismatch ;  ' unclosed >BODY !

:NONAME ( -- xt )
  0 FRAME ?DUP 0= IF "unexpected semicolon: nothing is open" mismatch THEN  FRAME>CLOSER @ ;
' top-closer >BODY !

PUBLIC

\ Throw -22 unless the top frame is of this kind. The string names the word that needs it.
: EXPECT-FRAME ( kind c-addr u -- )  expect ;

\ Pop the top frame, which must be of this kind, and leave its slot. The string names the closer.
: CS> ( kind c-addr u -- slot )  take ;

\ The closer for a frame that a semicolon may not close: it throws the kind's message.
: UNCLOSED-FRAME ( -- )  unclosed ;
