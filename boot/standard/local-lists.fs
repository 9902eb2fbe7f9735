\ Lists of locals: {: a b | c -- comment :}, with Gforth's types and buffers.
\
\ Names are declared from left to right but filled from right to left, so each leaves its offset, its
\ size and the xt that compiles its filling on the stack, until the list ends.

PRIVATE

: local-address, ( offset -- )  LIT, POSTPONE (LOCAL&) ;
: misused ( offset -- )  "a local of this type cannot be used this way" -32 FAIL ;

: char-store, ( offset -- )  255 LIT, POSTPONE AND cell-store, ;
: char-add,   ( offset -- )  DUP cell-fetch, POSTPONE + char-store, ;
: byte-store, ( offset -- )  local-address, POSTPONE C! ;

\ The high cell comes first, as 2@ expects.
: double-fetch, ( offset -- )  DUP 1+ cell-fetch, cell-fetch, ;
: double-store, ( offset -- )  DUP cell-store, 1+ cell-store, ;
: double-add,   ( offset -- )  DUP double-fetch, POSTPONE D+ double-store, ;

: float-fetch, ( offset -- )  LIT, POSTPONE (FLOCAL@) ;
: float-store, ( offset -- )  LIT, POSTPONE (FLOCAL!) ;
: float-add,   ( offset -- )  DUP float-fetch, POSTPONE F+ float-store, ;

: complex-fetch, ( offset -- )  DUP float-fetch, 1+ float-fetch, ;
: complex-store, ( offset -- )  DUP 1+ float-store, float-store, ;
: complex-add,   ( offset -- )  DUP 1+ float-add, float-add, ;

: xt-run, ( offset -- )  cell-fetch, POSTPONE EXECUTE ;

\ A local that is postponed compiles the value that it has then.
: double-later, ( offset -- )  double-fetch, POSTPONE 2LIT, ;
: float-later,  ( offset -- )  float-fetch, POSTPONE FLIT, ;
: complex-later, ( offset -- )  DUP float-later, 1+ float-later, ;
: xt-later,     ( offset -- )  cell-fetch, POSTPONE COMPILE, ;

CREATE char-local     ' cell-fetch, ,     ' char-store, ,    ' char-add, ,    ' cell-later, ,
CREATE double-local   ' double-fetch, ,   ' double-store, ,  ' double-add, ,  ' double-later, ,
CREATE float-local    ' float-fetch, ,    ' float-store, ,   ' float-add, ,   ' float-later, ,
CREATE complex-local  ' complex-fetch, ,  ' complex-store, ,  ' complex-add, ,  ' complex-later, ,
CREATE xt-local       ' xt-run, ,         ' cell-store, ,    ' misused ,      ' xt-later, ,
CREATE address-local  ' local-address, ,  ' misused ,        ' misused ,      ' misused ,

\ Holds true behind the bar, where locals start as zero and take nothing from the stack.
VARIABLE behind-bar

\ Holds how many cells the list has declared.
VARIABLE listed-cells

: list-local ( c-addr u cells type -- offset )  OVER listed-cells +!  DECLARE-LOCAL ;

: unclosed-list ( -- )  "unclosed list of locals: the closing brace is missing" mismatch ;
: list-token ( "name" -- c-addr u )
  BEGIN PARSE-NAME DUP 0= WHILE  2DROP REFILL 0= IF unclosed-list THEN  REPEAT ;

: fill-one  ( offset xt -- )  EXECUTE ;
: zero-one  ( offset cells -- )  BOUNDS DO  0 LIT, I cell-store,  LOOP ;
: fill-buffer ( offset u -- )  SWAP local-address, LIT, POSTPONE MOVE ;

: listed ( c-addr u cells type storer -- offset x xt )
  >R OVER >R list-local  behind-bar @ IF R> RDROP ['] zero-one ELSE RDROP R> ['] fill-one THEN ;

: listed-buffer ( c-addr u "size ]" -- offset u xt )
  TRANSIENT POSTPONE [  DEPTH >R
  BEGIN list-token 2DUP "]" COMPARE WHILE INTERPRET REPEAT 2DROP  ]
  DEPTH R> 1+ <> IF "the size of a local buffer must be one number" mismatch THEN
  DUP >R  DUP 0< 0= IF ALIGNED 3 RSHIFT 1 MAX THEN  address-local list-local  R@ LOCAL-BYTES
  R> behind-bar @ IF ['] 2DROP ELSE ['] fill-buffer THEN ;

: untyped ( c-addr u -- offset x xt )
  2DUP + 1- C@ '[' = IF listed-buffer ELSE 1 cell-local ['] cell-store, listed THEN ;

\ The words that act in a list. Each leaves true if the list ends with it.
WORDLIST CONSTANT list-words

: type-word ( cells type storer "name" -- )
  CREATE , , ,  DOES> >R list-token  R@ 2 CELLS + @  R> 2@ listed  FALSE ;

: list-item ( c-addr u -- i*x flag )
  2DUP list-words FIND-NAME-IN ?DUP IF NIP NIP NAME>XT EXECUTE ELSE untyped FALSE THEN ;

: read-list ( "names :}" -- 0 i*x )  behind-bar OFF listed-cells OFF  0 BEGIN list-token list-item UNTIL ;
: fill-list ( 0 i*x -- )  BEGIN ?DUP WHILE EXECUTE REPEAT ;

list-words SET-CURRENT

1 cell-local    ' cell-store,   type-word W:   1 address-local ' cell-store,   type-word W^
1 char-local    ' char-store,   type-word C:   1 address-local ' byte-store,   type-word C^
2 double-local  ' double-store, type-word D:   2 address-local ' double-store, type-word D^
1 float-local   ' float-store,  type-word F:   1 address-local ' float-store,  type-word F^
2 complex-local ' complex-store, type-word Z:  2 address-local ' complex-store, type-word Z^
1 xt-local      ' cell-store,   type-word XT:

' TRUE ALIAS :}  ' TRUE ALIAS }  ' FALSE ALIAS ADDRESSABLE:
: -- ( "comment }" -- true )
  BEGIN  list-token 2DUP + 1- C@ '}' = IF 2DROP TRUE EXIT THEN  2DUP 2 MIN ":}" COMPARE WHILE  2DROP  REPEAT
  list-item ;
: | ( -- false )  behind-bar ON FALSE ;
: \ ( "text" -- false )  POSTPONE \ FALSE ;
: ( ( "text<paren>" -- false )  POSTPONE ( FALSE ;
' unclosed-list ALIAS ;

PRIVATE

"scope" "unclosed scope: ENDSCOPE is missing"  FRAME-KIND scope-kind

PUBLIC

\ Declare locals up to :}. The last takes the top of the stack, those behind | start as 0, and -- starts a comment. [locals-ext]
: {: ( i*x "names :}" -- )  read-list fill-list ; IMMEDIATE COMPILE-ONLY

\ As {:. A name may have a type (W: D: F: Z: C: XT:, or W^ and so on for an address) or be a buffer, name[ size ]. [gforth]
' {: ALIAS { ( i*x "names }" -- ) IMMEDIATE COMPILE-ONLY

\ Declare locals up to a bar. The first takes the top of the stack. [locals-ext]
: LOCALS| ( i*x "names |" -- )
  BEGIN list-token 2DUP "|" COMPARE WHILE (LOCAL) REPEAT 2DROP ; IMMEDIATE COMPILE-ONLY

\ Start a stretch of code whose locals cannot be seen after ENDSCOPE. [gforth]
: SCOPE ( C: -- scope ) ( -- )
  NO-SLOT ['] unclosed scope-kind >CS  LOCALS-SCOPE 0 FRAME FRAME>STATE ! ; IMMEDIATE COMPILE-ONLY

\ Hide the locals that were declared since SCOPE. [gforth]
: ENDSCOPE ( C: scope -- ) ( -- )
  scope-kind "ENDSCOPE" expect  0 FRAME FRAME>STATE @ JOIN-SCOPE  CS-DROP ; IMMEDIATE COMPILE-ONLY

\ Let the BEGIN that follows see the locals of the jump before it. In Boreal it always does. [gforth]
: ASSUME-LIVE ( -- )  ; IMMEDIATE COMPILE-ONLY

\ Allow ADDR on the value or local that follows. In Boreal it is always allowed. [gforth]
: ADDRESSABLE: ( -- )  ;
