\ [IF], [ELSE] and [THEN]: choosing which text is read at all.
\
\ Each file keeps the positions of its open [IF]s as marks, so that its end can warn of them.

\ The words that act while text is skipped. Each has the effect ( level -- level' ).
WORDLIST CONSTANT BRACKET-FLOW-WL ( -- wid )

PRIVATE

\ Holds true once skipping has passed a backslash on this line.
VARIABLE commented

\ Runs for each skipped token, so that EXPLAIN can show it.
DEFER skipped ( level c-addr u -- level )
' 2DROP IS skipped

: skip-token ( level1 c-addr u -- level2 )
  2DUP "\\" COMPARE 0= IF commented ON THEN
  2DUP 2>R  BRACKET-FLOW-WL SEARCH-WORDLIST IF EXECUTE THEN  2R> skipped ;

: next-line ( -- )
  REFILL 0= IF  MARKS> "unclosed [IF]: the input ended while skipping" -58 FAIL-FROM  THEN  commented OFF ;

\ Holds true if the skipping ended at [THEN] and not at [ELSE].
VARIABLE closed

: skip-text ( -- )
  commented OFF
  1 BEGIN  PARSE-NAME DUP IF skip-token ELSE 2DROP next-line THEN  DUP 1 < UNTIL DROP
  commented @ IF POSITION "skipping stopped at a word inside a comment" WARN-AT THEN
  closed @ IF MARKS> DROP THEN ;

\ The position of the open [IF], or else of this word, with a warning under --check.
: open-bracket ( c-addr u -- position )
  MARKS> ?DUP IF NIP NIP EXIT THEN
  CHECKING? IF POSITION -ROT WARN-AT ELSE 2DROP THEN  POSITION ;

:NONAME ( -- )  BEGIN MARKS> ?DUP WHILE "unclosed [IF]: [THEN] is missing" WARN-AT REPEAT ;  'SOURCE-END !

BRACKET-FLOW-WL SET-CURRENT

: [IF]   ( level -- level' )  1+ ;
: [ELSE] ( level -- level' )  DUP 1 = IF 1- closed OFF THEN ;
: [THEN] ( level -- level' )  1- closed ON ;
LATESTXT ALIAS [ENDIF]
"[IF]" BRACKET-FLOW-WL FIND-NAME-IN  DUP ALIAS [IFDEF]  ALIAS [IFUNDEF]

PUBLIC

\ If flag is zero, skip the text up to the matching [ELSE] or [THEN]. [tools-ext]
: [IF] ( flag -- )  0= >R  POSITION >MARKS  R> IF skip-text THEN ; IMMEDIATE

\ Skip the text up to the matching [THEN]. [tools-ext]
: [ELSE] ( -- )  "[ELSE] without [IF]" open-bracket >MARKS skip-text ; IMMEDIATE

\ End a conditional text. [tools-ext]
: [THEN] ( -- )  "[THEN] without [IF]" open-bracket DROP ; IMMEDIATE

\ End a conditional text, as [THEN] does. [gforth]
: [ENDIF] ( -- )  POSTPONE [THEN] ; IMMEDIATE

\ True if name can be found. [tools-ext]
: [DEFINED] ( "name" -- flag )  PARSE-NAME 2DUP FIND-LOCAL NIP -ROT FIND-NAME OR 0<> ; IMMEDIATE

\ True unless name can be found. [tools-ext]
: [UNDEFINED] ( "name" -- flag )  POSTPONE [DEFINED] 0= ; IMMEDIATE

\ As [IF], on whether name can be found. [gforth]
: [IFDEF] ( "name" -- )  POSTPONE [DEFINED] POSTPONE [IF] ; IMMEDIATE

\ As [IF], on whether name cannot be found. [gforth]
: [IFUNDEF] ( "name" -- )  POSTPONE [UNDEFINED] POSTPONE [IF] ; IMMEDIATE
