\ The compiler's stacks, and the words that control structures are made of.

: slot@ ( slot -- x )  CELLS :S DROP + @ ;
T{ : probe 7 IF DUP [ :S NIP  NEXT-SLOT  0 slot@  2 slot@  3 slot@ ] THEN ; -> 4 4 7 ' J=0 ' DUP }T
T{ : probe 7 IF ELSE [ :RELADR SWAP 2@ ] THEN ; -> 2 3 1 }T
T{ : Probe [ :NAME PAD SWAP MOVE ] ;  PAD 5 -> "Probe" }T$
T{ : probe BEGIN [ CS NIP  #FRAMES  0 FRAME CS DROP - /FRAME /  2 FRAME ] AGAIN ; -> 2 1 1 0 }T
T{ : probe [ 0 FRAME FRAME>KIND @  0 FRAME FRAME>CLAUSE @  0 FRAME FRAME>STATE @ ] ; -> 0 NO-SLOT 0 }T
T{ :S NIP  :RELADR NIP  CS NIP  #FRAMES -> 0 0 0 0 }T
T{ MEMP : probe ; MEMP < -> TRUE }T
T{ IP IP SWAP - -> 3 }T

T{ 2 "DUP" INTERPRET -> 2 2 }T
T{ : probe [ "5" :_P "DUP" :_P ] ;  probe -> 5 5 }T
: measure ( c-addr u -- u | )  2DUP "." COMPARE IF NIP ELSE 2DROP ['] INTERPRET 'PARSE ! THEN ;
T{ ' measure 'PARSE !  a bb ccc . -> 1 2 3 }T

T{ : choose [ :IF ] 1 [ :ELSE ] 2 [ :THEN ] ;  0 choose 1 choose -> 2 1 }T
T{ : by-hand [ HOLE, ] J=0 1 [ FILL-HOLE ] 2 ;  0 by-hand 1 by-hand -> 2 1 2 }T
T{ : down [ NEXT-SLOT ] DUP 1- DUP [ ADDRESS, ] J<>0 ;  2 down -> 2 1 0 }T
T{ : round [ HOLE, ] JMP 1 EXIT [ NEXT-SLOT SWAP AIM-HOLE ] 2 [ 2 JUMP, ] ;  round -> 2 1 }T
T{ : patched + [ ' * 0 REPLACE-WORD ] ;  3 4 patched -> 12 }T
T{ ": x JMP" THROWS  ": x 1 [ ' + 0 REPLACE-WORD" THROWS  ": x 1 [ 0 FILL-HOLE" THROWS -> -22 -22 -22 }T

\ A structure that a semicolon closes.
"unless" "unclosed unless" FRAME-KIND unless-kind
: close-unless ( -- )  unless-kind ";" CS> FILL-HOLE ;
: unless ( flag -- )  OPENER HOLE, POSTPONE J<>0  ['] close-unless unless-kind >CS ; IMMEDIATE
T{ : nonzero DUP unless 1+ ; ;  0 nonzero 5 nonzero -> 1 5 }T
T{ 0 unless 1 unless 2 ; 3 ; -> 3 }T
T{ : probe unless [ 0 FRAME FRAME>CLOSER @  0 FRAME FRAME>SLOT @ ] ; ; -> ' close-unless 0 }T
T{ ": x unless THEN" THROWS -> -22 }T

\ One that only its own word closes.
"forever" "unclosed forever" FRAME-KIND forever-kind
: forever ( -- )  OPENER NEXT-SLOT ['] UNCLOSED-FRAME forever-kind >CS ; IMMEDIATE
: continue ( -- )  forever-kind "continue" EXPECT-FRAME  0 FRAME FRAME>SLOT @ JUMP, ; IMMEDIATE
: end ( -- )  POSTPONE continue CS-DROP ; IMMEDIATE
T{ : over-9 forever 2* DUP 9 > IF EXIT THEN end ;  1 over-9 -> 16 }T
T{ ": x forever ;" THROWS  ": x forever IF continue" THROWS -> -22 -22 }T

: prompt? ( -- )  AT-PROMPT? POSTPONE LITERAL ; IMMEDIATE
T{ AT-PROMPT?  1 IF prompt? THEN  : probe prompt? ; probe -> FALSE TRUE FALSE }T

: doubled ( -- )  POSTPONE 2* AS-WRITTEN ; IMMEDIATE
T{ : twice-3 3 doubled ;  twice-3  ' AS-WRITTEN CATCH -> 6 -14 }T
