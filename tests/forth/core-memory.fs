\ Data space, and fetching and storing.

T{ 3 CELLS  8 CELL+  3 CHARS  8 CHAR+ -> 24 16 3 9 }T
T{ 0 ALIGNED  1 ALIGNED  8 ALIGNED  9 ALIGNED -> 0 8 8 16 }T

CREATE start
T{ HERE 5 , HERE SWAP - -> 8 }T
T{ HERE 300 C, HERE OVER - SWAP C@ -> 1 44 }T
T{ ALIGN HERE ALIGN HERE -> start 16 + DUP }T
T{ UNUSED 100 ALLOT UNUSED - -100 ALLOT HERE -> 100 start 16 + }T
T{ start @ -> 5 }T
T{ HERE "UNUSED 1+ ALLOT" THROWS SWAP -> -8 HERE }T

CREATE pair 0 , 0 ,
T{ -5 pair !  pair @ -> -5 }T
T{ 7 pair +!  pair @ -> 2 }T
T{ 1 2 pair 2!  pair 2@  pair @  pair CELL+ @ -> 1 2 2 1 }T
T{ pair ON pair @  pair OFF pair @ -> -1 0 }T
T{ pair ON  0 pair C!  pair @  pair 1+ C@ -> -256 255 }T
T{ pair OFF  $18001 pair W!  pair @  pair W@  pair SW@ -> $8001 $8001 -32767 }T
T{ pair OFF  -2 pair L!  pair @  pair L@  pair SL@ -> $FFFFFFFE $FFFFFFFE -2 }T
T{ 1234567 pair 3 + !  pair 3 + @ -> 1234567 }T

8 BUFFER: text
: text> ( -- c-addr u )  text 8 ;
: reset ( -- )  "abcdefgh" text SWAP MOVE ;
T{ reset  text text 2 + 4 MOVE text> -> "ababcdgh" }T$
T{ reset  text 2 + text 4 MOVE text> -> "cdefefgh" }T$
T{ reset  0 text 0 MOVE  text 0 '*' FILL  text 0 ERASE text> -> "abcdefgh" }T$
T{ reset  text 1+ 3 '*' FILL text> -> "a***efgh" }T$
T{ reset  text 6 + 1 ERASE text> -> "abcdef\zh" }T$
T{ reset  2 text C!  text COUNT -> "bc" }T$
T{ reset  text> 3 /STRING -> "defgh" }T$
T{ 100 8 BOUNDS -> 108 100 }T
T{ 8 BUFFER: newest  HERE newest -  text ALIGNED -> 8 text }T
T{ "-1 BUFFER: none" THROWS -> -8 }T

\ No standard word uses PAD.
T{ "kept" PAD SWAP MOVE  -1. <# #S #> 2DROP  BL WORD other DROP  PAD 4 -> "kept" }T$

T{ "0 @" THROWS  "1 0 !" THROWS  "0 C@" THROWS  "0 text 8 MOVE" THROWS -> -9 -9 -9 -9 }T
