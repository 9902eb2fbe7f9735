\ csv.fs. test_data.py compares it with Python.

REQUIRE csv.fs

: save ( c-addr u -- )  "t.csv" W/O CREATE-FILE THROW DUP >R WRITE-FILE THROW R> CLOSE-FILE THROW ;
: .row ( -- )  CSV-LINE . "a" COLUMN TYPE ." =" "b" COLUMN TYPE ." |" ;
: rows ( c-addr1 u1 -- c-addr2 u2 )  save  [: "t.csv" ['] .row EACH-ROW ;] CAPTURED ;
: wrong ( c-addr1 u1 -- c-addr2 u2 )  ['] rows CATCH NIP NIP ERROR-MESSAGE ;

T{ "a,b\r1,2\r\r\"x\ny\",\" 4\"\n5, 6" rows -> "2 1=2|4 x\ny= 4|6 5= 6|" }T$
T{ "B , A\n1, 2 \n \"x,\" , \"\"\"\"\n\x1A" rows -> "2 2=1|3 \"=x,|" }T$
T{ "# it, \"is\nsep=|\nTitle\n\na|b\n1,5;|2\n" rows -> "6 1,5;=2|" }T$
T{ "Title, with a comma\nmore\nc\ta\tb\n0\t1\t2" rows -> "4 1=2|" }T$
T{ "Sales, May 2026\na,b\nx,2" rows -> "3 x=2|" }T$
T{ "a, b\nx,1\ny,2" rows -> "2 x=1|3 y=2|" }T$
T{ "a;b\n1,5;2\n3,5;4" rows -> "2 1,5=2|3 3,5=4|" }T$
T{ ",a,b,\n0,1,2,,\n" rows -> "2 1=2|" }T$
T{ "" rows NIP  "a,b" rows NIP -> 0 0 }T

T{ "a,b\n1,2\n\"x\n\",\"y\n3,4\n" wrong -> "t.csv, line 4: a quote is left open" }T$
T{ "a,b\n\"1,2\n3,\"4\"\n" wrong -> "t.csv, line 2: a quote is left open" }T$
T{ "a,b\n\"1\"x,2" wrong -> "t.csv, line 2: text follows a closing quote" }T$
T{ "a,b\n1,\"\r\n\xE9\"" wrong
   -> "t.csv, line 3: the text is not UTF-8: save it as that, or name its encoding" }T$
T{ "\nx,b\n1,2" wrong -> "t.csv, line 2: there is no column \"a\" in the header, which has \"x\", \"b\"" }T$
T{ "a,b\n1,2\n3\n" wrong -> "t.csv, line 3: the row ends before the column \"b\"" }T$
T{ "a,b\n1,2,3\n" wrong -> "t.csv, line 2: the row has 3 fields, and the header in line 1 only 2" }T$
T{ "a,b\n1,2,3\n4,5,6" wrong "what stands above it was taken for a title" SEARCH NIP NIP -> TRUE }T
T{ "a,b\nx,2,3\ny,5,6" wrong "what stands above it was taken for a title" SEARCH NIP NIP -> TRUE }T
T{ "a,b,A\n1,2,3\n" wrong -> "t.csv, line 2: the header has two columns \"a\"" }T$
T{ "\"a\" COLUMN" THROWS -> -21 }T

\ A header that passes for a title or comment is noticed, also if no column is asked for by name.
: lost-header? ( c-addr u -- flag )
  save  [: "t.csv" ['] NOOP EACH-ROW ;] CATCH ERROR-MESSAGE
  "t.csv, line 2: this row looks like data" STRING-PREFIX? ;
T{ "a,b\n1,2,3\n4,5,6" lost-header?  "sum\n1,50\n2,30" lost-header? -> TRUE TRUE }T
T{ "# of items,name\n3,figs" lost-header?  "# day,name\n2026-01-02,x\n2026-01-03,y" lost-header? -> TRUE TRUE }T
T{ "Sales\n2026,a,b\nNorth,1,2" rows -> "3 1=2|" }T$
T{ "Sales\na,b,2025\nNorth,1,2" rows -> "3 North=1|" }T$

: .shape ( -- )  CSV-WIDTH . 1 CSV-HEADING TYPE 1 CSV-FIELD TYPE  "ära" HAS-COLUMN? .  "x" HAS-COLUMN? . ;
T{ "ÄRA,Two\n1,2" save  "\"t.csv\" ' .shape EACH-ROW" OUTPUT -> "2 Two2-1 0 " }T$

\ The word sees the stack, and what it makes outlasts the walk.
T{ "a\nx\ny\n" save  "t.csv" :NONAME "a" COLUMN >TEMP ; EACH-ROW  "y" STR= -ROT "x" STR= -> TRUE TRUE }T

T{ ':' CSV-SEPARATOR!  "a:b\n1,1,1:2;2" rows  0 CSV-SEPARATOR! -> "2 1,1,1=2;2|" }T$
T{ "10 CSV-SEPARATOR!" THROWS -> -24 }T

: .fields ( -- )  "=1+1" .CSV  "-1.5" .CSV  "@a,b" .CSV  "" .CSV  "x\"" .CSV  CSV-CR  " y" .CSV CSV-CR ;
T{ ' .fields CAPTURED -> "'=1+1,-1.5,\"'@a,b\",,\"x\"\"\"\n\" y\"\n" }T$
T{ :NONAME "" .CSV CSV-CR  "" .CSV "" .CSV CSV-CR ; CAPTURED -> "\"\"\n,\n" }T$

\ READ-CSV guesses nothing, passes any byte, and keeps each field until it ends.
: .field ( c-addr u field line -- )  . . TYPE ." |" ;
: fields ( c-addr1 u1 -- c-addr2 u2 )  save  [: "t.csv" ['] .field READ-CSV ;] CAPTURED ;
T{ "a;\xE9\n\n \"b,\"c" fields -> "1 0 a;\xE9|2 0 |3 0  b,c|" }T$
T{ "\xFF\xFEa\0,\0\xE9\0" fields -> "1 0 a|1 1 é|" }T$
T{ "a\n\"b\nc" ' fields CATCH NIP NIP ERROR-MESSAGE -> "t.csv, line 2: a quote is left open" }T$
: long-file ( -- )  "\"first\"" TYPE  30000 0 DO CR "\"x\"" TYPE LOOP ;
: keep-first ( first u1 field u2 n line -- first u1 )
  NIP 1 = IF 2SWAP THEN 2DROP  2DUP "first" STR= 0= THROW ;
T{ ' long-file CAPTURED save  0 0 "t.csv" ' keep-first READ-CSV NIP -> 5 }T
