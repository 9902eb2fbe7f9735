\ Gforth's words for looking at a program while it runs.

PRIVATE

: printable? ( c-addr u -- flag )  TRUE -ROT BOUNDS ?DO  I C@ BL 127 WITHIN AND  LOOP ;
: text? ( x1 x2 -- flag )
  DUP 1 256 WITHIN  THIRD 4096 U> AND IF  ['] printable? CATCH 0= ?EXIT  THEN 2DROP FALSE ;

: .item ( x -- )  DUP >NAME IF '`' EMIT .NAME ELSE '#' EMIT DEC. THEN ;

\ Write the item at depth u1 - 1, or it and the next as a string, and leave how many are left.
: .next-item ( i*x u1 -- i*x u2 )
  {: u :}
  u 1 > IF  u 1- PICK u 1- PICK 2DUP text? IF  '"' EMIT TYPE '"' EMIT SPACE  u 2 - EXIT  THEN 2DROP  THEN
  u 1- PICK .item  u 1- ;

: body-name ( addr -- nt|0 )  ['] BODY> CATCH IF DROP 0 ELSE >NAME THEN ;

CREATE shell-line 256 ALLOT

: shell-turn ( i*x c-addr u -- j*x )  ['] EVALUATE CATCH ?DUP IF  SPACE .ERROR 2DROP  THEN ;

: with-name ( xt -- )  >NAME ?DUP IF .NAME THEN ;
: traced-body ( xt -- a-addr )  DUP with-name ~~ >BODY ;
' traced-body cell-table TO-CLASS: traced-value

: matching? ( nt c-addr u -- flag )  ROT NAME>STRING 2SWAP CAPSSEARCH NIP NIP ;

: .recognizer ( xt|wid -- )
  DUP XT? 0= IF .wordlist EXIT THEN
  DUP >NAME IF DUP .NAME ELSE ." (nameless) " THEN
  DUP DEFERRED? IF final-action THEN
  DUP sequence? IF  ." ( " GET-STACK 0 ?DO RECURSE LOOP ." ) "  ELSE DROP THEN ;

VARIABLE timer-start

PUBLIC

\ Write the stacks, and show strings and xts as such. [gforth]
: ... ( i*x -- i*x )
  '<' EMIT DEPTH 0 DEC.R ." > "  DEPTH MAXDEPTH-.S @ UMIN BEGIN DUP WHILE .next-item REPEAT DROP
  FDEPTH IF CR ." F:" F.S THEN ;

\ Write an address: an xt as its name, the body of a word as <name>, and any other in hexadecimal. [gforth]
: .ADDR. ( addr -- )
  DUP >NAME IF  '`' EMIT .NAME EXIT  THEN
  DUP body-name ?DUP IF  '<' EMIT NAME>STRING TYPE ." > " DROP  ELSE  H.  THEN ;

\ The file that a program's debugging output should go to. It starts as standard error. [gforth]
STDERR VALUE DEBUG-FID ( -- fileid )

\ What BREAK: shows. It starts as .S. [gforth]
DEFER PRINTDEBUGDATA ( -- )  ' .S IS PRINTDEBUGDATA

\ Read and interpret lines from the keyboard, up to an empty one. [gforth]
: ??? ( i*x -- j*x )  BEGIN  CR ." dbg> " shell-line DUP 256 ACCEPT DUP WHILE  shell-turn  REPEAT 2DROP ;

\ Show the stack, and then do as ??? does. [gforth]
: BREAK: ( i*x -- j*x )  PRINTDEBUGDATA ??? ;

\ As BREAK:, after writing the text up to the next quote. [gforth]
: BREAK" ( "text<quote>" -- ) ( i*x -- j*x )  ]] ." SPACE BREAK: [[ ; IMMEDIATE COMPILE-ONLY

\ Run what follows, up to THEN, only the first time. [gforth]
: ONCE ( C: -- orig ) ( -- )  "\x01" POSTPONE SLITERAL  ]] DROP DUP C@ 0 ROT C! IF [[ ; IMMEDIATE COMPILE-ONLY

\ Define a variable that shows its name and its content whenever it is used. [gforth]
: ~~VARIABLE ( "name" -- )  VARIABLE LATESTXT ,  DOES> DUP CELL+ @ with-name  DUP @ ~~ DROP ;

\ Define a value that shows its name and the stack whenever it is changed. [gforth]
: ~~VALUE ( x "name" -- )  VALUE ['] traced-value SET-TO ;

\ Write the names in the first wordlist that contain the text, the oldest first. [gforth]
: MWORDS ( "text" -- )
  PARSE-NAME 0 {: text u W^ found :}  first-wordlist NEWEST-IN
  BEGIN ?DUP WHILE  DUP text u matching? IF DUP found >STACK THEN  NAME>LINK  REPEAT
  CR found STACK# 0 ?DO  found STACK> NAME>STRING .fitted  LOOP  found $FREE ;

\ Write the recognizers in use, in the order in which they are tried. [gforth]
: RECS ( -- )
  ['] REC-FORTH final-action DUP sequence? IF GET-STACK ELSE 1 THEN  0 ?DO .recognizer LOOP ;

\ True if Gforth means to remove the word. Boreal removes none. [gforth]
: OBSOLETE? ( nt -- flag )  NAME>XT DROP FALSE ;

\ Gforth's names for SEE-THREADED and SEE-NATIVE. [gforth]
' SEE-THREADED ALIAS SIMPLE-SEE  ' SEE-NATIVE ALIAS SEE-CODE

\ As SIMPLE-SEE and SEE-CODE, for an xt. [gforth]
' XT-SEE-THREADED ALIAS XT-SIMPLE-SEE  ' (SEE-NATIVE) ALIAS XT-SEE-CODE

\ Start the stopwatch. [gforth]
: !TIME ( -- )  UTIME DROP timer-start ! ;

\ The seconds since !TIME. [gforth]
: @TIME ( F: -- r )  UTIME DROP timer-start @ - S>F 1e6 F/ ;

\ Write the seconds since !TIME. [gforth]
: .TIME ( -- )  @TIME 13 6 0 F.RDP ." s " ;
