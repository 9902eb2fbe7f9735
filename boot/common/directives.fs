\ Loops over the source text, which is read again for each round. They work while compiling too.

PRIVATE

\ The open loops form a list on the heap. Each knows where its body starts.
0 FIELD: loop>outer  FIELD: loop>index  FIELD: loop>limit  4 CELLS +FIELD loop>input  CONSTANT /text-loop
VARIABLE text-loops

: text-loop ( -- a-addr )  text-loops @ DUP 0= IF "no [DO], [FOR] or [BEGIN] is open" mismatch THEN ;

: open-text-loop ( limit index -- )
  /text-loop ALLOCATE THROW >R  R@ loop>index !  R@ loop>limit !  text-loops @ R@ loop>outer !  R@ text-loops !
  SAVE-INPUT DROP  R@ loop>input 2!  R> loop>input 2 CELLS + 2! ;

: close-text-loop ( done? -- )
  IF  text-loop DUP loop>outer @ text-loops !  FREE THROW EXIT  THEN
  text-loop loop>input DUP 2 CELLS + 2@ ROT 2@ 4 RESTORE-INPUT
  IF  TRUE RECURSE  "this input cannot be read again: put the loop on one line" -21 FAIL  THEN ;

\ The words that change the level while a loop is skipped.
WORDLIST CONSTANT text-loop-words

: skip-text-loop ( -- )
  1 BEGIN
    PARSE-NAME DUP IF  text-loop-words SEARCH-WORDLIST IF EXECUTE THEN
    ELSE  2DROP REFILL 0= IF "unclosed loop: the input ended while skipping" -58 FAIL THEN  THEN
  DUP 0= UNTIL DROP ;

text-loop-words SET-CURRENT
' 1+  DUP ALIAS [DO]  DUP ALIAS [?DO]  DUP ALIAS [FOR]  ALIAS [BEGIN]
' 1-  DUP ALIAS [LOOP]  DUP ALIAS [+LOOP]  DUP ALIAS [NEXT]  DUP ALIAS [UNTIL]  DUP ALIAS [AGAIN]  ALIAS [REPEAT]

PUBLIC

\ Read the text up to [LOOP] or [+LOOP] once for each index from n up to limit. [gforth]
: [DO] ( limit n -- )  open-text-loop ; IMMEDIATE

\ As [DO], but skip the text if n is the limit. [gforth]
: [?DO] ( limit n -- )  2DUP = IF 2DROP skip-text-loop ELSE open-text-loop THEN ; IMMEDIATE

\ Add n to the index, and read the text again unless it has crossed the edge just below the limit. [gforth]
: [+LOOP] ( n -- )
  text-loop loop>index 2@ SWAP - {: step before :}  step text-loop loop>index +!
  before DUP step + XOR  before step XOR AND 0< close-text-loop ; IMMEDIATE

\ Add one to the index, and read the text again unless it has reached the limit. [gforth]
: [LOOP] ( -- )  1 POSTPONE [+LOOP] ; IMMEDIATE

\ Read the text up to [NEXT] u+1 times, while [I] counts down. [gforth]
: [FOR] ( u -- )  0 SWAP open-text-loop ; IMMEDIATE

\ End a [FOR] loop. [gforth]
: [NEXT] ( -- )  -1 POSTPONE [+LOOP] ; IMMEDIATE

\ The index of the innermost [DO] or [FOR]. In a definition it is compiled as a number. [gforth]
: [I] ( -- n )  text-loop loop>index @ ;
COMPSEM: text-loop loop>index @ LIT, ;

\ As [I], but a definition that has it gets the index of the time when it runs. [gforth]
' [I] ALIAS INT-[I] ( -- n )

\ Start a stretch of text that [UNTIL], [AGAIN] or [REPEAT] reads again. [gforth]
: [BEGIN] ( -- )  0 text-loops @ DUP IF loop>index @ THEN open-text-loop ; IMMEDIATE

\ Go back to [BEGIN] if flag is zero. [gforth]
: [UNTIL] ( flag -- )  close-text-loop ; IMMEDIATE

\ Go back to [BEGIN]. [gforth]
: [AGAIN] ( -- )  FALSE close-text-loop ; IMMEDIATE

\ If flag is zero, skip the text up to [REPEAT] and end the loop. [gforth]
: [WHILE] ( flag -- )  0= IF TRUE close-text-loop skip-text-loop THEN ; IMMEDIATE

\ Go back to [BEGIN]. [WHILE] leaves the loop to here. [gforth]
' [AGAIN] ALIAS [REPEAT] ( -- ) IMMEDIATE
