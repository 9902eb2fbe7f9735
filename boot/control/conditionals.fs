\ Conditionals. Each forward jump leaves a hole in :S that a later word fills.

PRIVATE

"if"    "unclosed if: THEN is missing"             FRAME-KIND if-kind
"else"  "unclosed if: THEN is missing after ELSE"  FRAME-KIND else-kind   if-kind like
"ahead" "unclosed ahead: THEN is missing"          FRAME-KIND ahead-kind  if-kind like

PUBLIC

\ Compile a jump that is taken on a false flag, and push its frame.
: :IF ( C: -- orig ) ( -- )  HOLE, POSTPONE J=0  ['] close-if if-kind >CS ;

\ Compile a jump over what follows, and make the open jump land after it.
: :ELSE ( C: orig1 -- orig2 ) ( -- )
  if-kind "ELSE" take-hole  HOLE, POSTPONE JMP  ['] close-if else-kind >CS  FILL-HOLE ;

\ Make the open jump land here.
: :THEN ( C: orig -- ) ( -- )  if-kind "THEN" take-hole FILL-HOLE ;

\ Run what follows, up to ELSE or THEN, only if flag is not zero. [core]
: IF ( C: -- orig ) ( flag -- )  OPENER :IF ; IMMEDIATE

\ Run what follows, up to THEN, only if the flag of the IF was zero. [core]
: ELSE ( C: orig1 -- orig2 ) ( -- )  :ELSE ; IMMEDIATE

\ End the conditional. [core]
: THEN ( C: orig -- ) ( -- )  :THEN ; IMMEDIATE

\ Jump forward to the matching THEN. [tools-ext]
: AHEAD ( C: -- orig ) ( -- )  OPENER  HOLE, POSTPONE JMP  ['] unclosed ahead-kind >CS ; IMMEDIATE
