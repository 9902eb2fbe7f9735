\ A THROW that passes through the files for everyday programs leaves no block and no open file behind.

REQUIRE scope.fs  REQUIRE json.fs  REQUIRE csv.fs  REQUIRE regex.fs  REQUIRE process.fs  REQUIRE folders.fs
REQUIRE options.fs  REQUIRE dates.fs  REQUIRE format.fs  REQUIRE sqlite.fs  REQUIRE digest.fs  REQUIRE http.fs

: open-files ( -- u )  0 "/proc/self/fd" [: [: 2DROP 1+ ;] EACH-IN-FOLDER ;] SCOPED ;
: attempt ( xt -- n )  ['] SCOPED CATCH  DUP IF NIP THEN ;

\ The code that xt throws in a scope, and the bytes and files that it leaves. Its first run may fill a cache.
: lost ( xt -- n bytes files )
  DUP attempt DROP  open-files HEAP-USED {: xt files bytes :}
  xt attempt  HEAP-USED bytes -  open-files files - ;

: refuse ( -- )  99 THROW ;
: stray ( -- c-addr u )  8 5 ;
: db ( -- db )  ":memory:" OPEN-DATABASE ;

"a,b\n1,2\n" "good.csv" SAVE-FILE  "a,b\n1,2\n\"3,4\n" "open.csv" SAVE-FILE
"top/inner" $1FF MKDIR-PARENTS THROW  "" "top/inner/x" SAVE-FILE

\ The measure sees both kinds of loss.
VARIABLE block-kept  VARIABLE file-kept
: release ( -- )  block-kept @ FREE THROW  file-kept @ CLOSE-FILE THROW ;
: take ( -- )  7 ALLOCATE THROW block-kept !  "good.csv" R/O OPEN-FILE THROW file-kept ! ;
T{ open-files HEAP-USED take  HEAP-USED SWAP - SWAP open-files SWAP -  release -> 7 1 }T

T{ :NONAME [: ." some" refuse ;] CAPTURED ; lost -> 99 0 0 }T
T{ :NONAME 0 [: 1 THROW ;] CLEAN-UP  9 TEMP refuse ; lost -> 99 0 0 }T
T{ :NONAME stray >TEMP ; lost -> -9 0 0 }T

T{ :NONAME "[1,{\"a\":" >JSON ; lost -> BAD-INPUT 0 0 }T
T{ :NONAME JSON-OBJECT 100 0 DO  JSON-NULL I 0 <# #S #> 3 PICK JSON!  LOOP refuse ; lost -> 99 0 0 }T
T{ :NONAME JSON-ARRAY DUP DUP JSON-PUSH ['] .JSON CAPTURED ; lost -> BAD-INPUT 0 0 }T

T{ :NONAME "good.csv" ['] refuse EACH-ROW ; lost -> 99 0 0 }T
T{ :NONAME "good.csv" [: "c" COLUMN ;] EACH-ROW ; lost -> BAD-INPUT 0 0 }T
T{ :NONAME "open.csv" ['] NOOP EACH-ROW ; lost -> BAD-INPUT 0 0 }T
T{ :NONAME stray ['] NOOP EACH-ROW ; lost -> -9 0 0 }T
T{ "cp1252" CSV-ENCODING!  :NONAME "good.csv" ['] refuse EACH-ROW ; lost -> 99 0 0 }T

T{ :NONAME "(" REGEX ; lost -> BAD-INPUT 0 0 }T
T{ :NONAME "aa" "a" REGEX ['] refuse EACH-MATCH ; lost -> 99 0 0 }T
T{ :NONAME "aa" "a" REGEX "$9" REGEX-REPLACE ; lost -> BAD-INPUT 0 0 }T

T{ :NONAME "./absent" COMMAND "x" +INPUT COMMAND-OUTPUT ; lost -> -514 0 0 }T
T{ :NONAME "true" COMMAND COMMAND-OUTPUT refuse ; lost -> 99 0 0 }T
T{ :NONAME "true" COMMAND stray +INPUT ; lost -> -9 0 0 }T

T{ :NONAME "top" ['] refuse EACH-FILE ; lost -> 99 0 0 }T
T{ :NONAME stray ['] NOOP EACH-FILE ; lost -> -9 0 0 }T
T{ :NONAME "top" FILE-CONTENTS ; lost -> -533 0 0 }T
T{ :NONAME stray "good.csv" SAVE-FILE ; lost -> -9 0 0 }T
T{ :NONAME "top" FILE-SHA256 ; lost -> -533 0 0 }T

T{ :NONAME stray "Purpose." USAGE! ; lost -> -9 0 0 }T
T{ :NONAME "2026-13-01" >DATE ; lost -> BAD-INPUT 0 0 }T
T{ :NONAME "1.2.3x" 2 >AMOUNT ; lost -> BAD-INPUT 0 0 }T

T{ :NONAME "absent/x.db" OPEN-DATABASE ; lost -> -37 0 0 }T
T{ :NONAME "select 1; selec" "x.db" OPEN-DATABASE SQL ; lost -> -37 0 0 }T
T{ :NONAME "select 1" db SQL ['] refuse SQL-EACH ; lost -> 99 0 0 }T
T{ :NONAME ['] refuse db TRANSACTION ; lost -> 99 0 0 }T

T{ :NONAME ['] NOOP "nonsense" ROUTE ; lost -> -24 0 0 }T
