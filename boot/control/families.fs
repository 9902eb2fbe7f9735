\ WHEN, CASE and IFX: the first true clause wins. All three share one lowering.
\
\ The opener compiles "4 JMP ? JMP". The second jump is the anchor: every clause ends by jumping back
\ to it, so the last closer has one hole to fill, however many clauses there were.

PRIVATE

"when" "unclosed when: a semicolon is missing"             FRAME-KIND when-kind
"case" "unclosed case: ENDCASE or a semicolon is missing"  FRAME-KIND case-kind
"of"   "unclosed case: OF needs ENDOF or a semicolon"      FRAME-KIND of-kind
"ifx"  "unclosed ifx: ENDIFX is missing"                   FRAME-KIND ifx-kind

: open-family ( closer kind -- )
  2>R OPENER  HOLE, POSTPONE JMP  HOLE, POSTPONE JMP  2R> >CS  FILL-HOLE ;

\ With the family's frame on top: jump to its anchor, and let the clause whose hole is in slot fail to here.
: end-clause ( slot -- )  0 FRAME FRAME>SLOT @ JUMP,  FILL-HOLE ;

: close-family ( -- )  0 FRAME FRAME>SLOT @ FILL-HOLE  CS-DROP ;

\ A semicolon on a DO ends a clause of WHEN. A LEAVE in the clause is meant for a loop further out.
:NONAME ( -- )
  1 class-at when-kind <> IF unclosed THEN
  0 FRAME FRAME>CLAUSE @  do-kind ";" take-hole end-clause
  DUP NO-SLOT = IF DROP ELSE join-leave THEN ;
' close-do DEFER!

\ The state field of a CASE says how its clauses have been closed so far.
1 CONSTANT by-semicolon
2 CONSTANT by-endof

: case-style ( style frame -- )
  FRAME>STATE  2DUP @ OR 3 = IF
    "unclosed case: ENDOF and ENDCASE do not mix with ;" mismatch
  THEN  ! ;

: close-of ( -- )  by-semicolon 1 FRAME case-style  of-kind ";" take-hole end-clause ;

\ Pop a clause that compares with the selector, or an IF that stands for one, and leave its hole.
: take-clause ( c-addr u -- slot )
  0 class-at if-kind =  1 class-at case-kind = AND IF 2DROP ELSE
    of-kind -ROT expect  ['] (OF) 0 FRAME FRAME>SLOT @ 1+ REPLACE-WORD
  THEN
  by-endof 1 FRAME case-style  0 FRAME FRAME>SLOT @ CS-DROP ;

: close-case ( -- )
  0 FRAME FRAME>STATE @ by-endof = IF "unclosed case: ENDCASE is missing" mismatch THEN  close-family ;

: family? ( kind -- flag )  DUP when-kind =  OVER case-kind = OR  SWAP ifx-kind = OR ;
: in-family? ( -- flag )  #FRAMES 1 ?DO  I class-at family? IF TRUE UNLOOP EXIT THEN  LOOP FALSE ;

:NONAME ( -- )  AT-PROMPT? in-family? OR IF :THEN ELSE unclosed THEN ;  ' close-if DEFER!

\ The clause field of an IFX holds the hole of its open clause. Its state field is true after ELSEX.
: open-clause ( -- a-addr )  0 FRAME FRAME>CLAUSE ;
: clause-open? ( -- flag )  open-clause @ NO-SLOT <> ;
: ?end-clause ( -- )  clause-open? IF  open-clause @ end-clause  NO-SLOT open-clause !  THEN ;

\ The word of this name must stand directly in an IFX, before its default.
: in-clauses ( c-addr u -- )
  2DUP ifx-kind -ROT expect
  0 FRAME FRAME>STATE @ IF  >message " after elsex: the default comes last" +message  message> mismatch  THEN  2DROP ;

PUBLIC

\ Start a list of clauses "predicate DO body ;" and a default. A semicolon ends it.
: WHEN ( C: -- when-sys ) ( -- )  ['] close-family when-kind open-family ; IMMEDIATE

\ Start a list of clauses "x OF body ENDOF" up to ENDCASE, or "predicate OF body ;" up to a semicolon. [core-ext]
: CASE ( C: -- case-sys ) ( -- )  ['] close-case case-kind open-family ; IMMEDIATE

\ Start a clause. Closed by ENDOF, it runs if x2 equals x1; closed by a semicolon, it takes one flag. [core-ext]
: OF ( C: -- of-sys ) ( x1 x2 -- | x1 )
  case-kind "of" expect  HOLE, POSTPONE J=0  ['] close-of of-kind >CS ; IMMEDIATE

\ End a clause that compares with the selector. [core-ext]
: ENDOF ( C: of-sys -- ) ( -- )  "ENDOF" take-clause end-clause ; IMMEDIATE

\ End a CASE, and discard the selector if no clause took it. [core-ext]
: ENDCASE ( C: case-sys -- ) ( x -- )
  case-kind "ENDCASE" expect  by-endof 0 FRAME case-style  POSTPONE DROP close-family ; IMMEDIATE

\ Start a chain "predicate THENX body ELIFX predicate THENX body ELSEX default ENDIFX".
: IFX ( C: -- ifx-sys ) ( -- )  ['] unclosed ifx-kind open-family ; IMMEDIATE

\ Start a clause of IFX that runs if flag is not zero.
: THENX ( C: ifx-sys -- ifx-sys ) ( flag -- )
  "thenx" in-clauses  clause-open? IF "thenx without elifx: the clause before is still open" mismatch THEN
  HOLE, POSTPONE J=0 open-clause ! ; IMMEDIATE

\ End a clause of IFX. The next predicate follows.
: ELIFX ( C: ifx-sys -- ifx-sys ) ( -- )
  "elifx" in-clauses  clause-open? 0= IF "elifx without thenx" mismatch THEN  ?end-clause ; IMMEDIATE

\ End a clause of IFX. The default follows.
: ELSEX ( C: ifx-sys -- ifx-sys ) ( -- )  "elsex" in-clauses  ?end-clause  0 FRAME FRAME>STATE ON  AS-WRITTEN ; IMMEDIATE

\ End an IFX.
: ENDIFX ( C: ifx-sys -- ) ( -- )  ifx-kind "endifx" expect  ?end-clause close-family ; IMMEDIATE

\ True if x1 equals x2.
' = ALIAS EQ ( x1 x2 -- flag )

\ True if x1 differs from x2.
' <> ALIAS NE ( x1 x2 -- flag )

\ True if n1 is less than n2.
' < ALIAS LT ( n1 n2 -- flag )

\ True if n1 is at most n2.
' <= ALIAS LE ( n1 n2 -- flag )

\ True if n1 is greater than n2.
' > ALIAS GT ( n1 n2 -- flag )

\ True if n1 is at least n2.
' >= ALIAS GE ( n1 n2 -- flag )
