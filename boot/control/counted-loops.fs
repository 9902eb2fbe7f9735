\ Counted loops. DO cannot know yet whether it starts a loop or a clause of WHEN, so it compiles the
\ clause's J=0, and LOOP overwrites that with the primitive that enters a loop.
\
\ The first LEAVE of a loop leaves a hole, which the frame's clause field names. Later ones jump there.

PRIVATE

"do"  "do without when, or LOOP is missing"  FRAME-KIND do-kind
"?do" "unclosed ?do: LOOP is missing"        FRAME-KIND ?do-kind  do-kind like
"for" "unclosed for: NEXT is missing"        FRAME-KIND for-kind  do-kind like

\ What a semicolon does to a DO. families.fs fills it in.
(DEFER) close-do ( -- )

\ The state field holds the primitive that will enter the loop.
: open-loop ( xt closer kind -- )
  2>R OPENER  HOLE, POSTPONE J=0  2R> >CS  0 FRAME FRAME>STATE ! ;

: close-loop ( xt c-addr u -- )
  do-kind -ROT expect  0 FRAME >R
  top-kind for-kind = IF POSITION "FOR counts down and needs NEXT: this loop may never end" WARN-AT THEN
  R@ FRAME>STATE @  R@ FRAME>SLOT @ 1+  REPLACE-WORD
  R@ FRAME>SLOT @ 2 + ADDRESS, COMPILE,
  R@ FRAME>SLOT @ FILL-HOLE
  R> FRAME>CLAUSE @ DUP NO-SLOT = IF DROP ELSE FILL-HOLE THEN
  POSTPONE UNLOOP  CS-DROP ;

\ The field of the nearest DO that names its LEAVE.
: leave-field ( -- a-addr )
  0 BEGIN DUP #FRAMES < WHILE
    DUP class-at do-kind = IF FRAME FRAME>CLAUSE EXIT THEN  1+
  REPEAT
  "LEAVE without a counted loop" mismatch ;

\ Make the jump whose hole is in slot leave the nearest DO.
: join-leave ( slot -- )
  leave-field DUP @ NO-SLOT = IF ! ELSE @ SWAP AIM-HOLE THEN ;

PUBLIC

\ Start a loop that counts from n up to limit. Directly in a WHEN, start a clause that runs if n is true. [core]
: DO ( C: -- do-sys ) ( limit n -- )  ['] (DO) ['] close-do do-kind open-loop ; IMMEDIATE

\ As DO, but pass over the loop if n is the limit. [core-ext]
: ?DO ( C: -- do-sys ) ( limit n -- )  ['] (?DO) ['] unclosed ?do-kind open-loop ; IMMEDIATE

\ Add one to the index, and go round again unless it has reached the limit. [core]
: LOOP ( C: do-sys -- ) ( -- )  ['] (LOOP) "LOOP" close-loop ; IMMEDIATE

\ Add n to the index, and go round again unless it has crossed the edge just below the limit. [core]
: +LOOP ( C: do-sys -- ) ( n -- )  ['] (+LOOP) "+LOOP" close-loop ; IMMEDIATE

\ Leave the innermost counted loop at once. [core]
: LEAVE ( -- )  leave-field DROP  HOLE, POSTPONE JMP  join-leave ; IMMEDIATE COMPILE-ONLY
