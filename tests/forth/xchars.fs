\ Extended characters.
\ stdin: €é

CREATE text 16 ALLOT

T{ $7F XC-SIZE  $80 XC-SIZE  $7FF XC-SIZE  $800 XC-SIZE  $FFFF XC-SIZE  $10000 XC-SIZE -> 1 2 2 3 3 4 }T
T{ "a" X-SIZE  "éa" X-SIZE  "€" X-SIZE  "😀" X-SIZE  "€" 1- X-SIZE  "\x80" X-SIZE  0 0 X-SIZE -> 1 2 3 4 3 1 0 }T

\ Storing and fetching
T{ $1F600 $20AC $E9 'a' text XC!+ XC!+ XC!+ XC!+  text TUCK - -> "aé€😀" }T$
T{ text XC@+ SWAP XC@+ SWAP XC@+ SWAP XC@+ SWAP text - -> 'a' $E9 $20AC $1F600 10 }T
T{ text 1+ XC@  text 3 + XCHAR+  text 10 + XCHAR-  text 1+ XCHAR- -> $E9 text 6 + text 6 + text }T
T{ $20AC text 4 XC!+?  $20AC text 2 XC!+? -> text 3 + 1 TRUE  text 2 FALSE }T
T{ HERE $E9 XC, 'x' XC, HERE OVER - -> "éx" }T$
T{ "$110000 text XC!+" THROWS  "-1 XEMIT" THROWS -> -77 -77 }T

: comes-back? ( xchar -- flag )  DUP text XC!+  text XC@+ -ROT = -ROT = AND ;
: all-come-back? ( -- flag )  TRUE $110000 0 DO  I comes-back? AND  I $1000 < IF 1 ELSE 255 THEN +LOOP ;
T{ all-come-back?  $10FFFF comes-back? -> TRUE TRUE }T

\ A stray byte, a character cut short and an overlong one each count as one bad byte.
T{ "\x80a" XC@+? NIP NIP  "\xE2\x82" XC@+? ROT DROP  "\xC0\x80" DROP XC@ -> INVALID-CHAR 1 $FFFD $FFFD }T
T{ "€a" XC@+? -ROT -> $20AC "a" }T$

\ Strings
T{ "€aé" +X/STRING -> "aé" }T$
T{ "€a😀" X\STRING- -> "€a" }T$
T{ 5 0 +X/STRING  5 0 X\STRING-  5 0 -TRAILING-GARBAGE -> 5 0 5 0 5 0 }T
T{ "a€" -TRAILING-GARBAGE -> "a€" }T$
T{ "€a" -TRAILING-GARBAGE -> "€a" }T$
T{ "a€" 1- -TRAILING-GARBAGE -> "a" }T$
T{ "a€" 2 - -TRAILING-GARBAGE -> "a" }T$
T{ 'a' XC-WIDTH  $6F22 XC-WIDTH  $301 XC-WIDTH  "a漢e\u0301" X-WIDTH -> 1 2 0 4 }T

\ Parsing, output and input
T{ CHAR €uro  : smile [CHAR] 😀 ; smile -> $20AC $1F600 }T
T{ "CHAR \xE9" EVALUATE -> $E9 }T
T{ CHAR € PARSE aé b€ -> "aé b" }T$
T{ "$A9 PARSE é\xA9" EVALUATE -> "é" }T$
T{ "$20AC PARSE to the end" EVALUATE -> "to the end" }T$
T{ "$20AC XEMIT" OUTPUT -> "€" }T$
T{ 5. <# $20AC XHOLD #S #> -> "5€" }T$
T{ XKEY XKEY? EKEY EKEY>XCHAR -> $20AC TRUE $E9 TRUE }T

\ Gforth's names for UTF-8
T{ $20AC text U8!+  'a' SWAP 1 U8!+? -> text 4 + 0 TRUE }T
T{ text U8@  text U8@+  text U8>>  text 3 + U8<< -> $20AC  text 3 + $20AC  text 3 +  text }T
T{ $20AC U8LEN  "€a" U8ADDRLEN  "€a" U8WIDTH -> 3 3 2 }T
T{ "€aé" +U8/STRING U8\STRING- -U8TRAILING-GARBAGE -> "a" }T$
T{ "$20AC U8EMIT" OUTPUT -> "€" }T$
T{ ' U8KEY -> ' XKEY }T
