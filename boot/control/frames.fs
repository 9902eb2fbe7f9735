\ Frames, holes and closers: what every control word is made of.

\ What a frame's slot or clause field holds when it names no slot.
-1 CONSTANT NO-SLOT ( -- n )

\ The field that holds the frame's kind, or 0 in a definition's frame.
: FRAME>KIND ( frame -- a-addr )  ;

\ The field that holds the slot that the structure must patch or jump to.
: FRAME>SLOT ( frame -- a-addr )  CELL+ ;

\ The field that holds a second slot. It starts as NO-SLOT.
: FRAME>CLAUSE ( frame -- a-addr )  2 CELLS + ;

\ The field that holds the xt that a semicolon runs.
: FRAME>CLOSER ( frame -- a-addr )  3 CELLS + ;

\ A field for the structure's own use. It starts as 0.
: FRAME>STATE ( frame -- a-addr )  4 CELLS + ;

\ The index that the next slot of :S will have.
: NEXT-SLOT ( -- slot )  :S NIP ;

\ Make the jump whose hole is in slot land here.
: FILL-HOLE ( slot -- )  NEXT-SLOT SWAP AIM-HOLE ;

\ Compile a jump to a slot that is known.
: JUMP, ( slot -- )  ADDRESS, POSTPONE JMP ;

PRIVATE

\ A kind is its name, its complaint, and its class: kinds of one class take the same closers.
: kind>name      ( kind -- c-addr u )  2@ SWAP ;
: kind>complaint ( kind -- c-addr u )  2 CELLS + 2@ SWAP ;
: kind>class     ( kind -- a-addr )    4 CELLS + ;

: keep-text ( c-addr1 u -- c-addr2 u )  HERE SWAP  2DUP 2>R  DUP ALLOT MOVE  2R> ;

PUBLIC

\ Define a kind of frame, from its name and the message for when it is left open.
: FRAME-KIND ( c-addr1 u1 c-addr2 u2 "name" -- )
  keep-text 2SWAP keep-text  CREATE HERE >R  SWAP , ,  SWAP , ,  R> , ;

PRIVATE

\ Put the kind that was just defined into the class of another.
: like ( kind -- )  HERE 1 CELLS - ! ;

\ These complain through the control words, so mistakes.fs fills them in when those exist.
\ The top frame must be of this class, or the closer of this name has met the wrong structure.
(DEFER) expect ( kind c-addr u -- )
\ The closer of a frame that a semicolon may not close.
(DEFER) unclosed ( -- )
\ The closer of an IF or an ELSE.
(DEFER) close-if ( -- )

: trusting ( kind c-addr u -- )  2DROP DROP ;
' trusting ' expect >BODY !

\ Pop the top frame, which must be of this class, and leave its slot.
: take ( kind c-addr u -- slot )  expect  0 FRAME FRAME>SLOT @  CS-DROP ;

\ As take, for a slot that must be an open hole. It is tried first, so that an error can name the opener.
: take-hole ( kind c-addr u -- slot )  expect  0 FRAME FRAME>SLOT @  NO-SLOT OVER AIM-HOLE  CS-DROP ;

PUBLIC
