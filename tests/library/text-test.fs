\ text.fs
\ stdin: one
\ stdin: two three

REQUIRE text.fs
REQUIRE ../forth/included/freed.fs

: .part ( c-addr u -- )  TYPE ." |" ;
: parts ( i*x xt -- c-addr u )  ['] .part SWAP >STRING-EXECUTE freed ;
: texts ( v -- c-addr u )  [: DUP [: TEXT@ .part ;] V-EACH ;] >STRING-EXECUTE freed ROT TEXTS-FREE ;

T{ "@AZ[`az{É" SAVE-MEM 2DUP LOWERCASE freed -> "@az[`az{É" }T$
T{ "@AZ[`az{é" SAVE-MEM 2DUP UPPERCASE freed -> "@AZ[`AZ{é" }T$
T{ " \t a b\r\n" TRIM -> "a b" }T$
T{ "  " TRIM NIP  0 0 TRIM NIP  "é" TRIM -> 0 0 "é" }T$

T{ "  a\tbé\n c" ' EACH-WORD parts -> "a|bé|c|" }T$
T{ " \t" ' EACH-WORD parts NIP  0 0 ' EACH-WORD parts NIP -> 0 0 }T
T{ "1234567 12345678\x00123456789\x1F!\x7F\x80\xA0\xFF!!!!!!!!!!!! 1" ' NIP EACH-WORD -> 7 8 9 17 1 }T
T{ 0 "a bb ccc " :NONAME NIP + ; EACH-WORD -> 6 }T

T{ " 42\n" >INTEGER  "+007" >INTEGER  HEX "-10" >INTEGER DECIMAL -> 42 TRUE 7 TRUE -10 TRUE }T
T{ "9223372036854775807" >INTEGER  "-9223372036854775808" >INTEGER -> -1 1 RSHIFT TRUE 1 63 LSHIFT TRUE }T
T{ "9223372036854775808" >INTEGER  "-9223372036854775809" >INTEGER -> 0 0 }T
T{ "18446744073709551616" >INTEGER  "1/" >INTEGER  "1:" >INTEGER -> 0 0 0 }T
T{ "" >INTEGER  "-" >INTEGER  "1.5" >INTEGER  "1 2" >INTEGER  "$10" >INTEGER  "--1" >INTEGER -> 0 0 0 0 0 0 }T

T{ "k := v := w" " := " TEXT-CUT  -ROT "v := w" STR=  2SWAP -> TRUE TRUE "k" }T$
T{ "key" "=" TEXT-CUT  ROT DROP  2SWAP -> 0 FALSE "key" }T$
T{ ",a,,b," "," ' EACH-FIELD parts -> "|a||b||" }T$
T{ "" "," ' EACH-FIELD parts -> "|" }T$
T{ 0 "a--bb" "--" :NONAME NIP + ; EACH-FIELD -> 3 }T

"a" >TEXT CONSTANT a  "ab" >TEXT CONSTANT ab  "abc" >TEXT CONSTANT abc
T{ abc TEXT@ -> "abc" }T$
T{ a ab TEXT<  ab a TEXT<  "" >TEXT FREE -> TRUE FALSE 0 }T
T{ "a, b, " ", " TEXT-SPLIT texts -> "a|b||" }T$
T{ " a  b " TEXT-WORDS texts -> "a|b|" }T$
T{ " a b c" TEXT-WORDS DUP ", " TEXT-JOIN freed ROT TEXTS-FREE -> "a, b, c" }T$
T{ VECTOR DUP "," TEXT-JOIN ROT V-FREE SWAP FREE -> 0 0 }T
T{ "aaaaa" "aa" "baa" TEXT-REPLACE freed -> "baabaaa" }T$
T{ "a-b-" "-" "" TEXT-REPLACE  OVER FREE THROW NIP  "abc" "x" "y" TEXT-REPLACE freed -> 2 "abc" }T$
: split-nothing ( -- )  "abc" "" TEXT-SPLIT ;
: replace-nothing ( -- )  "abc" "" "x" TEXT-REPLACE ;
T{ "split-nothing" THROWS  "replace-nothing" THROWS -> -24 -24 }T

: save ( c-addr u -- )  "lines" W/O CREATE-FILE THROW DUP >R WRITE-FILE THROW  R> CLOSE-FILE THROW ;
: lengths ( -- u1 ... un )  "lines" ['] NIP EACH-FILE-LINE ;
T{ "a\r\n\nb" save  "lines" ' EACH-FILE-LINE parts -> "a||b|" }T$
T{ "" save lengths  "\n" save lengths -> 0 }T
T{ STDIN ' EACH-LINE parts -> "one|two three|" }T$

\ Lines that end at, or near, the end of the buffer.
: long-line ( u c-addr1 u1 -- )  2>R  DUP ALLOCATE THROW SWAP 2DUP 'x' FILL  2R> APPEND freed save ;
: measured? ( u -- flag )
  {: u :}  u "" long-line lengths u =  u "\n" long-line lengths u = AND
  u "\r\nab" long-line lengths 2 = SWAP u = AND AND ;
T{ 4095 measured?  4096 measured?  4097 measured? -> TRUE TRUE TRUE }T
T{ 8192 measured?  3000000 measured? -> TRUE TRUE }T

\ A THROW leaves the rest of the file to be read.
"a\nb\n" save  "lines" R/O OPEN-FILE THROW CONSTANT file
T{ "file ' ABORT EACH-LINE" THROWS  file ' EACH-LINE parts -> -1 "b|" }T$
: missing ( -- )  "no such file" ['] 2DROP EACH-FILE-LINE ;
T{ "missing" THROWS 0<>  file CLOSE-FILE  "file ' 2DROP EACH-LINE" THROWS 0<> -> TRUE 0 TRUE }T
