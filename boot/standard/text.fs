\ Characters and strings in the source, and writing them.

\ The first character of name. [core]
: CHAR ( "name" -- char )
  PARSE-NAME DECODE-UTF8 0= IF "a character must follow on the same line" -16 FAIL THEN ;

\ Compile the first character of name as a number. [core]
: [CHAR] ( "name" -- )  CHAR POSTPONE LITERAL ; IMMEDIATE COMPILE-ONLY

\ Start a new line. [core]
: CR ( -- )  "\n" TYPE ;

\ Write a space. [core]
: SPACE ( -- )  BL EMIT ;

\ Write n spaces. [core]
: SPACES ( n -- )  BEGIN DUP 0> WHILE SPACE 1- REPEAT DROP ;

PRIVATE

USER word-buffer  250 UALLOT DROP

\ Make a counted string in the buffer of WORD, with a space behind it.
: counted ( c-addr1 u -- c-addr2 )
  DUP 255 U> IF "parsed string too long: a counted string holds 255 bytes" -18 FAIL THEN
  TUCK word-buffer 1+ SWAP MOVE  word-buffer C!  BL word-buffer COUNT + C!  word-buffer ;

: parse-counted ( "text<quote>" -- c-addr u )  '"' PARSE counted DUP C@ 1+ ;

: delimiter-next? ( char -- flag )
  SOURCE >IN @ TUCK U> IF + C@ = ELSE 2DROP DROP FALSE THEN ;

: parse-delimited ( char "text<char>" -- c-addr u )
  DUP BL = IF DROP PARSE-NAME ELSE  BEGIN DUP delimiter-next? WHILE 1 >IN +! REPEAT  PARSE THEN ;

PUBLIC

\ The string up to the next quote. [core]
: S" ( "text<quote>" -- c-addr u )  '"' PARSE TRANSIENT ;
COMPSEM: '"' PARSE POSTPONE SLITERAL ;

\ The string up to the next quote, with escapes such as \n and \". [core-ext]
: S\" ( "text<quote>" -- c-addr u )  PARSE-ESCAPED ;
COMPSEM: PARSE-ESCAPED POSTPONE SLITERAL ;

\ The counted string up to the next quote. [core-ext]
: C" ( "text<quote>" -- c-addr )  parse-counted TRANSIENT DROP ;
COMPSEM: parse-counted POSTPONE SLITERAL POSTPONE DROP ;

\ Write the text up to the next quote. [core]
: ." ( "text<quote>" -- )  '"' PARSE TYPE ;
COMPSEM: POSTPONE S" POSTPONE TYPE ;

\ Write the text up to the closing parenthesis, at once. [core-ext]
: .( ( "text<paren>" -- )  ')' PARSE TYPE ; IMMEDIATE

\ The next text between chars, as a counted string. [core]
: WORD ( char "text<char>" -- c-addr )  parse-delimited counted ;

\ A scratch buffer of 64 KiB, which moves with HERE. [core-ext]
: PAD ( -- c-addr )  OWN-PAD @ DUP 0= IF DROP HERE 256 + ALIGNED THEN ;
