\ BEGIN loops. A backward jump needs no hole: its destination is known.

PRIVATE

"begin" "unclosed begin: UNTIL, AGAIN or REPEAT is missing"  FRAME-KIND begin-kind
"while" "unclosed while: REPEAT or THEN is missing"          FRAME-KIND while-kind  if-kind like

PUBLIC

\ Start a loop. [core]
: BEGIN ( C: -- dest ) ( -- )  OPENER  NEXT-SLOT ['] unclosed begin-kind >CS ; IMMEDIATE

\ Go back to BEGIN. [core-ext]
: AGAIN ( C: dest -- ) ( -- )  begin-kind "AGAIN" take JUMP, ; IMMEDIATE

\ Go back to BEGIN if flag is zero. [core]
: UNTIL ( C: dest -- ) ( flag -- )  begin-kind "UNTIL" take ADDRESS, POSTPONE J=0 ; IMMEDIATE

\ Leave the loop if flag is zero. [core]
: WHILE ( C: dest -- orig dest ) ( flag -- )
  begin-kind "WHILE" expect  HOLE, POSTPONE J=0  ['] unclosed while-kind >CS  1 CS-ROLL ; IMMEDIATE

\ Go back to BEGIN. WHILE leaves the loop to here. [core]
: REPEAT ( C: orig dest -- ) ( -- )
  begin-kind "REPEAT" take JUMP,  if-kind "REPEAT" take-hole FILL-HOLE ; IMMEDIATE
