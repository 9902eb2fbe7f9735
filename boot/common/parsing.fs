\ More ways to parse, and the input words of Forth 94 that Forth 2012 dropped.

\ The older name of PARSE-NAME. [gforth]
' PARSE-NAME ALIAS PARSE-WORD ( "name" -- c-addr u )

\ The oldest name of PARSE-NAME. [gforth]
' PARSE-NAME ALIAS NAME ( "name" -- c-addr u )

\ The text up to a string or the end of the line. [gforth]
: STRING-PARSE ( c-addr1 u1 "text<string>" -- c-addr2 u2 )
  SOURCE >IN @ SAFE/STRING {: delimiter length text u :}
  text u delimiter length SEARCH IF  DROP text - DUP length +  ELSE  NIP DUP  THEN  >IN +!  text SWAP ;

\ Write the text up to the next quote, with escapes as in S\". [gforth]
: .\" ( "text<quote>" -- )  PARSE-ESCAPED TYPE ;
COMPSEM: POSTPONE S\" POSTPONE TYPE ;

\ The rest of the file is a comment. [gforth]
: \\\ ( "text" -- )  BEGIN SOURCE-ID 0> WHILE REFILL WHILE REPEAT THEN  SOURCE NIP >IN ! ; IMMEDIATE

\ The address of the line that is being interpreted. [gforth]
: TIB ( -- c-addr )  SOURCE DROP ;

PRIVATE

VARIABLE line-length

PUBLIC

\ Holds the length of the line that is being interpreted. Storing into it changes nothing. [gforth]
: #TIB ( -- a-addr )  SOURCE NIP line-length !  line-length ;

\ Read the next line of the user's input, which must be the source. [gforth]
: QUERY ( -- )
  SOURCE-ID IF "QUERY needs the user's input as the source: use ACCEPT" -21 FAIL THEN
  REFILL 0= IF -39 THROW THEN ;

\ Holds the length of the line that EXPECT read. [gforth]
VARIABLE SPAN ( -- a-addr )

\ As ACCEPT, but store the length in SPAN. [gforth]
: EXPECT ( c-addr n -- )  ACCEPT SPAN ! ;

\ The text up to the next quote, with escapes as in S\". Unlike that word, it parses when it runs. [gforth]
' PARSE-ESCAPED ALIAS \"-PARSE ( "text<quote>" -- c-addr u )
