\ Common words for strings, numbers as text, and parsing.
\ stdin: typed text

REQUIRE included/freed.fs

CREATE buffer 32 ALLOT
: buffered ( c-addr1 u -- c-addr2 u )  TUCK buffer SWAP MOVE buffer SWAP ;

T{ "abc" buffer PLACE buffer COUNT -> "abc" }T$
T{ "overlap" buffered buffer PLACE buffer COUNT -> "overlap" }T$
T{ HERE "abc" STRING, HERE OVER - SWAP COUNT -> 4 "abc" }T$
T{ ALIGN HERE ," a b" HERE OVER - SWAP COUNT -> 4 "a b" }T$

T{ "a,b,c" ',' SCAN -> ",b,c" }T$
T{ "abc" buffered ',' SCAN -> buffer 3 + 0 }T
T{ "  a " BL SKIP -> "a " }T$
T{ "  " BL SKIP NIP  "" BL SKIP NIP  "" BL SCAN NIP -> 0 0 0 }T
T{ "a/b/c" '/' SCAN-BACK -> "a/b/" }T$
T{ "abc" '/' SCAN-BACK NIP -> 0 }T
T{ 100 3 1 SAFE/STRING  100 3 5 SAFE/STRING  100 3 -1 SAFE/STRING -> 101 2  103 0  100 3 }T
T{ "a,b,c" buffered ',' $SPLIT NOSPLIT? -> buffer 1 buffer 2 + 3 FALSE }T
T{ "abc" buffered ',' $SPLIT NOSPLIT? -> buffer 3 buffer 3 + 0 TRUE }T
T{ "abc," buffered ',' $SPLIT NOSPLIT? -> buffer 3 buffer 4 + 0 FALSE }T

T{ "ab" "ab" STR=  "ab" "aB" STR=  "ab" "abc" STR=  "" "" STR= -> TRUE FALSE FALSE TRUE }T
T{ "ab" "abc" STR<  "ab" "ab" STR<  "b" "ab" STR< -> TRUE FALSE FALSE }T
T{ "abc" "ab" STRING-PREFIX?  "ab" "abc" STRING-PREFIX?  "abc" "" STRING-PREFIX? -> TRUE FALSE TRUE }T
T{ "abc" "bc" STRING-SUFFIX?  "bc" "abc" STRING-SUFFIX?  "abc" "ab" STRING-SUFFIX? -> TRUE FALSE FALSE }T
T{ 'a' TOUPPER 'z' TOUPPER '`' TOUPPER '{' TOUPPER 'Q' TOUPPER 228 TOUPPER -> 'A' 'Z' '`' '{' 'Q' 228 }T
T{ "ab" "AB" CAPSCOMPARE  "ab" "AC" CAPSCOMPARE  "b" "AC" CAPSCOMPARE -> 0 -1 1 }T
T{ "ab" "A" CAPSCOMPARE  "a" "AB" CAPSCOMPARE -> 1 -1 }T
T{ "Hello" "hEL" CAPSSTRING-PREFIX?  "He" "hel" CAPSSTRING-PREFIX? -> TRUE FALSE }T
T{ "Hello" "LL" CAPSSEARCH -ROT -> TRUE "llo" }T$
T{ "Hello" "LOW" CAPSSEARCH -ROT -> FALSE "Hello" }T$

T{ "XY" "abcdef" buffered INSERT buffer 6 -> "XYabcd" }T$
T{ "abcd" buffered 2DROP "XYZ" buffer 2 INSERT buffer 4 -> "XYcd" }T$
T{ "abcdef" buffered 2 DELETE buffer 6 -> "cdef  " }T$
T{ "abcd" buffered 2DROP buffer 2 9 DELETE buffer 4 -> "  cd" }T$
T{ "ab\zcd" DROP CSTRING>SSTRING -> "ab" }T$
T{ 0 CSTRING>SSTRING -> 0 0 }T
T{ "a\tb" ' TYPEWHITE >STRING-EXECUTE freed -> " \t " }T$
T{ NEWLINE -> "\n" }T$
T{ #EOF #BELL #BS #TAB #LF #FF #CR #ESC #DEL -> 4 7 8 9 10 12 13 27 127 }T

\ Numbers.
T{ "255 HEX. 255 H. HEX 10 DEC. 10 4 DEC.R DECIMAL" OUTPUT -> "$FF $FF 16   16" }T$
T{ "5 ' . 2 BASE-EXECUTE" OUTPUT -> "101 " }T$
T{ "' ABORT 2 BASE-EXECUTE" THROWS BASE @ -> -1 10 }T
T{ : digits 0 256 0 DO I DIGIT? IF + THEN LOOP ;  digits  ' digits 36 BASE-EXECUTE  ' digits 2 BASE-EXECUTE -> 45 1215 1 }T
T{ "'0' ' DIGIT? 37 BASE-EXECUTE" THROWS -> -24 }T
T{ '7' DIGIT? 'a' DIGIT? HEX 'a' DIGIT? DECIMAL -> 7 TRUE FALSE 10 TRUE }T
T{ "-12" S>NUMBER? DPL @ -> -12. TRUE -1 }T
: read-point "$1.0F" S>NUMBER? DPL @ ;
T{ read-point -> 271. TRUE 2 }T
T{ "12x" S>NUMBER? NIP NIP  "" S>NUMBER? NIP NIP -> FALSE FALSE }T
T{ "12" S>NUMBER  "x" S>NUMBER  "34" S>UNUMBER? -> 12. 0. 34. TRUE }T
T{ "12" SNUMBER?  "x" SNUMBER?  "1.2" SNUMBER? 0> -> 12 -1  0  12. TRUE }T
T{ 1. "x23y" buffered DROP CONVERT -> 123. buffer 3 + }T

: nested-picture  12. <# #  345. <<# #S #> buffered 2>R #>>  #S #> 2R> S+ freed ;
T{ nested-picture -> "12345" }T$
: print-inside  12. <# # 7 . #S #> TYPE ;
T{ "print-inside" OUTPUT -> "7 12" }T$
: balanced  5000 0 DO  I 0 <<# #S #> 2DROP #>>  LOOP ;
T{ balanced -> }T
T{ "<# #>>" THROWS -> -11 }T

\ Parsing.
T{ PARSE-WORD   abc -> "abc" }T$
T{ NAME def -> "def" }T$
T{ "--" STRING-PARSE a-b--1 -ROT -> 1 "a-b" }T$
T{ "\"--\" STRING-PARSE a b" EVALUATE -> "a b" }T$
T{ 5 "named" ' CONSTANT EXECUTE-PARSING named -> 5 }T
: escaped .\" a\tb" ;
T{ ' escaped >STRING-EXECUTE freed -> "a\tb" }T$
T{ "1 \\\\\\ 2" EVALUATE -> 1 }T
T{ TIB #TIB @ -> SOURCE }T
T{ buffer 32 EXPECT buffer SPAN @ -> "typed text" }T$
T{ ' QUERY CATCH -> -21 }T

\\\ The rest of the file is not read.
T{ 1 -> 2 }T
