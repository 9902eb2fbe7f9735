\ The String word set.

CREATE text 64 ALLOT
: text! ( c-addr u -- )  text SWAP MOVE ;

T{ "abcd" text!  text 1+ 2 BLANK  text 4 -> "a  d" }T$
T{ "a b  " -TRAILING -> "a b" }T$
T{ "   " -TRAILING NIP  0 0 -TRAILING -> 0 0 0 }T
T{ "a\t " -TRAILING -> "a\t" }T$
T{ "abcd" 3 /STRING -1 /STRING -> "cd" }T$
T{ "ab" "abc" COMPARE  "b" "abc" COMPARE  "\xff" "a" COMPARE  "" "" COMPARE -> -1 1 1 0 }T
T{ : greeting [ "hello" ] SLITERAL ; greeting -> "hello" }T$

\ CMOVE and CMOVE> repeat bytes where the ranges overlap against their direction.
T{ "abcdef" text!  text text 2 + 4 CMOVE   text 6 -> "ababab" }T$
T{ "abcdef" text!  text 2 + text 4 CMOVE   text 6 -> "cdefef" }T$
T{ "abcdef" text!  text text 2 + 4 CMOVE>  text 6 -> "ababcd" }T$
T{ "abcdef" text!  text 2 + text 4 CMOVE>  text 6 -> "efefef" }T$
T{ text text 6 CMOVE  text text 6 CMOVE>  0 0 0 CMOVE  0 0 0 CMOVE>  text 6 -> "efefef" }T$
T{ "text text 1+ -1 CMOVE" THROWS  "text 1+ text -1 CMOVE>" THROWS  text 6 -> -9 -9 "efefef" }T$
T{ "0 text 4 CMOVE" THROWS -> -9 }T

T{ "ababc" "abc" SEARCH -ROT -> TRUE "abc" }T$
T{ "abab" "abc" SEARCH -ROT -> FALSE "abab" }T$
T{ "ab" "" SEARCH -ROT -> TRUE "ab" }T$
T{ 5 0 "" SEARCH  5 0 "a" SEARCH -> 5 0 TRUE 5 0 FALSE }T
T{ "0 5 text 1 SEARCH" THROWS -> -9 }T

T{ "a%b%%" text UNESCAPE -> "a%%b%%%%" }T$
T{ "%%%" text!  text 3 text UNESCAPE -> "%%%%%%" }T$

: filled ( c-addr u -- n c-addr2 u2 )  text 20 SUBSTITUTE -ROT ;
"world" "who" REPLACES  "" "none" REPLACES  "%who%" "again" REPLACES
T{ "hi %who%!" filled -> 1 "hi world!" }T$
T{ "%WHO%%none%%Who%" filled -> 3 "worldworld" }T$
T{ "%again%" filled -> 1 "%who%" }T$
T{ "5%% %what% %wh% 1%" filled -> 0 "5% %what% %wh% 1%" }T$
T{ "%what%who%" filled -> 0 "%what%who%" }T$
T{ "" filled -> 0 "" }T$
T{ "you" text!  text 3 "who" REPLACES  text 3 BLANK  "%who%" filled -> 1 "you" }T$
T{ "x" "@" REPLACES  "%`%" filled -> 0 "%`%" }T$
T{ "%who%" text 3 SUBSTITUTE NIP NIP  "%who%" text 2 SUBSTITUTE NIP NIP -> 1 -78 }T
T{ text 3 text 20 SUBSTITUTE NIP NIP -> -78 }T
T{ "a%who%b" text!  text 7 text 1+ 20 SUBSTITUTE -ROT -> 1 "ayoub" }T$
T{ HERE "x" "new" REPLACES HERE = -> TRUE }T
T{ S\" \"x\" \"a%b\" REPLACES" THROWS  S\" \"x\" 0 5 SUBSTITUTE" THROWS -> -79 -9 }T
T{ "abcdef" text!  text text 1+ 4 CMOVE  text 6 -> "aaaaaf" }T$
T{ "abcdef" text!  text text 2 + 4 CMOVE  text 6 -> "ababab" }T$
