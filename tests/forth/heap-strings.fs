\ Strings on the heap, string variables, and arrays of them.

REQUIRE included/freed.fs

T{ "abc" SAVE-MEM 2DUP "abc" STR= -ROT DROP FREE -> TRUE 0 }T
T{ "abc" SAVE-MEM-DICT 2DUP + HERE = -ROT -> TRUE "abc" }T$
T{ "ab" "cd" S+ freed -> "abcd" }T$
T{ "" "" S+ SWAP FREE -> 0 0 }T
T{ "ab" SAVE-MEM "cd" APPEND "ef" APPEND freed -> "abcdef" }T$
T{ 0 0 "ab" APPEND freed -> "ab" }T$
T{ "ab" SAVE-MEM 1 EXTEND-MEM 'c' 3 ROLL C! freed -> "abc" }T$

2VARIABLE block-of-text
T{ "ab" SAVE-MEM block-of-text 2!  block-of-text FREE-MEM-VAR block-of-text 2@ -> 0 0 }T

$VARIABLE text
T{ text $@ text $@LEN -> 0 0 0 }T
T{ "hello" text $! text $@ -> "hello" }T$
T{ " you" text $+! '!' text C$+! text $@LEN text $@ -> 10 "hello you!" }T$
T{ text $@ 6 /STRING text $! text $@ -> "you!" }T$
T{ 2 text $!LEN text $@ -> "yo" }T$
T{ 'x' 1 text $+!LEN C! text $@ -> "yox" }T$
: doubled 10 0 DO text $@ text $+! LOOP ;
T{ doubled text $@LEN text $@ 3066 /STRING -> 3072 "yoxyox" }T$
T{ "hello" text $!  "XX" text 1 $INS  "Y" text 99 $INS text $@ -> "hXXelloY" }T$
T{ text 1 2 $DEL  text 4 99 $DEL  text 99 1 $DEL text $@ -> "hell" }T$
T{ "a" text 1 $OVER  "ves" text 3 $OVER text $@ -> "halves" }T$
T{ "text $." OUTPUT -> "halves" }T$
T{ "a,bb,,ccc," text $!  text ',' ' NIP $ITER -> 1 2 0 3 }T
T{ text $FREE text @  text $OFF -> 0 }T
T{ -1 text ! text $INIT text $@LEN -> 0 }T
T{ 1 ' . text $EXEC  2 ' . text $EXEC text $@ -> "1 2 " }T$
T{ 3 ' . $TMP 2DROP 4 ' . $TMP -> "4 " }T$
T{ "HERE -1 text $!" THROWS 0<>  text $@ -> TRUE "1 2 " }T$

$[]VARIABLE lines
T{ lines $[]#  5 lines $[]@ NIP  lines $[]# -> 0 0 0 }T
T{ "c" 2 lines $[]!  "a" 0 lines $[]!  "cc" 2 lines $[]+!  "dd" lines $+[]!  lines $[]# -> 4 }T
T{ 2 lines $[]@ -> "ccc" }T$
T{ 3 lines $[] $@ -> "dd" }T$
T{ lines ' NIP $[]MAP -> 1 0 3 2 }T
T{ "lines $[]." OUTPUT -> "a\n\nccc\ndd\n" }T$
T{ lines $[]FREE lines @ -> 0 }T
T{ "a longer text" text $!  text $@ 2 /STRING text $!  text $@ -> "longer text" }T$
