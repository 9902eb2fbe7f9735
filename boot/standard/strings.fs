\ The String word set.

\ Store spaces in u bytes. [string]
: BLANK ( c-addr u -- )  BL FILL ;

\ Cut the spaces from the end of a string. [string]
: -TRAILING ( c-addr u1 -- c-addr u2 )  BEGIN DUP 0> WHILE  2DUP + 1- C@ BL = WHILE  1-  REPEAT THEN ;

PRIVATE

\ MOVE throws for a range that is not all memory, before a byte has changed.
: writable ( c-addr u -- c-addr u )  OVER 2DUP SWAP MOVE ;

\ The target starts within the source, so what is copied is copied again.
: repeat-bytes ( from to u -- )
  THIRD 1+ THIRD = IF ROT C@ FILL EXIT THEN
  writable BOUNDS DO  COUNT I C!  LOOP DROP ;

PUBLIC

\ Copy u bytes, the lowest first. [string]
: CMOVE ( from to u -- )  OVER FOURTH - OVER U< IF repeat-bytes ELSE MOVE THEN ;

\ Copy u bytes, the highest first. [string]
: CMOVE> ( from to u -- )
  THIRD THIRD - OVER U< IF  writable 1- 0 SWAP DO  OVER I + C@ OVER I + C!  -1 +LOOP 2DROP  ELSE MOVE THEN ;

\ Copy a string to c-addr2, with each % doubled. [string-ext]
: UNESCAPE ( c-addr1 u1 c-addr2 -- c-addr2 u2 )
  DUP 2SWAP TRANSIENT BOUNDS ?DO  I C@ '%' = IF '%' OVER C! 1+ THEN  I C@ OVER C! 1+  LOOP  OVER - ;

\ The words ( -- c-addr u ) that give the texts for the names that REPLACES has not been given. [gforth]
WORDLIST CONSTANT MACROS-WORDLIST ( -- wid )

\ Start the definition of name in MACROS-WORDLIST. [gforth]
: REPLACER: ( "name" -- )  GET-CURRENT >R  MACROS-WORDLIST SET-CURRENT  ['] : CATCH  R> SET-CURRENT THROW ;

PRIVATE

\ The substitutions are a list on the heap. A node holds a link, then its name and its text as 2! stores them.
VARIABLE substitutions

: same-letter? ( char1 char2 -- flag )  OVER XOR DUP BL = ROT BL OR 'a' '{' WITHIN AND  SWAP 0= OR ;
: same-name? ( c-addr1 u1 c-addr2 u2 -- flag )
  ROT OVER = -ROT BOUNDS ?DO  DUP 0= IF LEAVE THEN  SWAP COUNT I C@ same-letter? ROT AND  LOOP NIP ;
: substitution ( c-addr u -- node|0 )
  2>R substitutions BEGIN  @ DUP WHILE  DUP CELL+ 2@ 2R@ same-name? UNTIL THEN 2RDROP ;
: node>text ( node -- a-addr )  3 CELLS + ;
: heap-copy ( c-addr1 u -- c-addr2 u )  TRANSIENT DUP ALLOCATE THROW SWAP 2DUP 2>R MOVE 2R> ;
: new-substitution ( c-addr u -- node )
  heap-copy 5 CELLS ALLOCATE THROW >R  R@ CELL+ 2!  0 0 R@ node>text 2!  substitutions @ R@ !  R@ substitutions !  R> ;

\ Split a string before its first %.
: at-percent ( c-addr u -- c-addr2 u2 c-addr u1 )  2DUP "%" SEARCH 0= IF + 0 THEN  2SWAP THIRD - ;

\ Take from a template its next piece, and give the text for it. The flag is true for a substitution.
: next-piece ( c-addr1 u1 -- c-addr2 u2 c-addr3 u3 flag )
  OVER C@ '%' <> IF at-percent FALSE EXIT THEN
  1 /STRING at-percent  THIRD 0= IF -1 /STRING FALSE EXIT THEN
  2>R 1 /STRING 2R>  DUP 0= IF -1 /STRING FALSE EXIT THEN
  2DUP substitution ?DUP IF  NIP NIP node>text 2@ TRUE EXIT  THEN
  2DUP MACROS-WORDLIST FIND-NAME-IN ?DUP IF  NIP NIP NAME>XT EXECUTE TRUE  ELSE  -1 /STRING 1+ FALSE  THEN ;

PUBLIC

\ Make SUBSTITUTE put the first string in place of the second, a name, between two %. [string-ext]
: REPLACES ( c-addr1 u1 c-addr2 u2 -- )
  2DUP "%" SEARCH NIP NIP IF "the name of a substitution cannot contain %" -79 FAIL THEN
  2SWAP heap-copy 2SWAP  2DUP substitution ?DUP IF NIP NIP ELSE new-substitution THEN
  node>text DUP 2@ DROP FREE THROW 2! ;

\ Copy the first string into a buffer, replacing each %name%. n counts them, or is -78 if there is no room. [string-ext]
: SUBSTITUTE ( c-addr1 u1 c-addr2 u2 -- c-addr2 u3 n )
  writable var room var buffer  0 var used  0 var n
  OVER buffer = IF 2DROP buffer 0 -78 EXIT THEN
  TRANSIENT BEGIN DUP WHILE
    next-piece NEGATE +TO n
    DUP room used - > IF 2DROP 2DROP buffer used -78 EXIT THEN
    buffer used + SWAP DUP +TO used MOVE
  REPEAT 2DROP  buffer used n ;
