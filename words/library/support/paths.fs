\ Putting paths together. The innermost scope frees the results.

BEGIN-LIBRARY
REQUIRE ../scope.fs
PRIVATE

4096 CONSTANT /path

: joined-path ( c-addr1 u1 c-addr2 u2 -- c-addr3 u3 )
  {: D: folder D: name :}  folder NIP 0=  name "/" STRING-PREFIX? OR IF name >TEMP EXIT THEN
  name folder [: 2DUP TYPE  "/" STRING-SUFFIX? 0= IF '/' EMIT THEN  TYPE ;] CAPTURED ;

\ The path with no links in it.
: real-path ( c-addr1 u1 -- c-addr2 u2 )
  2DUP "~/" STRING-PREFIX? 0= IF  /path TEMP /path GET-DIR 2SWAP joined-path  THEN  FILE-IDENTITY >TEMP ;

END-LIBRARY
