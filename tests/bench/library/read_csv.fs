\ Read the CSV file of standard input, and write how many rows it has and how many bytes two of its columns.

REQUIRE csv.fs

: add-row ( rows1 bytes1 -- rows2 bytes2 )  "city" COLUMN NIP +  "note" COLUMN NIP +  1 UNDER+ ;

: main ( -- )  0 0 "/dev/stdin" ['] add-row EACH-ROW  SWAP . . ;
