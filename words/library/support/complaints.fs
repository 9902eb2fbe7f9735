\ Errors whose message a word writes, and words to write with whatever BASE is.

BEGIN-LIBRARY
REQUIRE ../scope.fs
REQUIRE utf8.fs
PRIVATE

\ Throw n, with what xt writes as its message.
: complain ( i*x xt n -- )  >R $TMP R> FAIL ;

\ The same for BAD-INPUT. A server meets that often, so this is quicker, and it shares no buffer.
: refuse ( i*x xt -- )  >STRING-EXECUTE  2DUP BAD-INPUT (MESSAGE)  DROP FREE THROW  BAD-INPUT THROW ;

: reject ( c-addr u -- )  BAD-INPUT (MESSAGE)  BAD-INPUT THROW ;

: .integer ( n -- )  0 DEC.R ;
: .hex-digit ( u -- )  "0123456789abcdef" DROP + C@ EMIT ;
: .hex-byte ( char -- )  16 /MOD .hex-digit .hex-digit ;

\ Write the first character so that it shows, and leave its size.
: .visible ( c-addr u1 -- u2 )
  OVER C@ {: text u lead :}  WHEN
    lead $80 < DO  lead BL MAX EMIT  1 ;
    text u "\xEF\xBB\xBF" STRING-PREFIX? DO  "\\uFEFF" TYPE  3 ;
    text u wide-size 0= DO  "\\x" TYPE lead .hex-byte  1 ;
    text u wide-size  text OVER TYPE
  ; ;

\ Write some input between quotes, on one line, and only the start of it if it is long.
: .quoted ( c-addr u -- )
  {: text u :}  '"' EMIT  text u  u 60 > IF DROP 57 -TRAILING-GARBAGE THEN
  BEGIN DUP WHILE  2DUP .visible /STRING  REPEAT 2DROP  u 60 > IF ." ..." THEN  '"' EMIT ;

END-LIBRARY
