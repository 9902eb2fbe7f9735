\ Tables in CSV files, as people and spreadsheets save them. The reader is that of READ-CSV.

BEGIN-LIBRARY

\ A boot folder from before that reader has only READ-CSV, for which Gforth's programs require this file.
[DEFINED] next-csv-row [IF]

\ Such a program may have words of the same names as these, and keeps them.
TRUE this-library library>nested !

REQUIRE scope.fs
REQUIRE map.fs
REQUIRE text.fs
REQUIRE support/complaints.fs
REQUIRE support/utf8.fs
REQUIRE support/csv-layout.fs
PRIVATE

BEGIN-STRUCTURE /sheet
  FIELD: >reader
  FIELD: >line        \ where the row starts in the file
  2FIELD: >row        \ its text
  FIELD: >headings    \ a vector of texts
  FIELD: >header-line
  FIELD: >titles      \ how many rows above it were skipped
  FIELD: >commented   \ true if a comment was skipped
  FIELD: >places      \ a map from the names that were asked for to the numbers of their columns, or to -1
  FIELD: >padded      \ true if there are blanks round a heading
END-STRUCTURE

USER current-sheet
FALSE VALUE separator-named?
$VARIABLE encoding

: sheet ( -- sheet )  current-sheet @ DUP 0= IF "there is no row outside EACH-ROW" -21 FAIL THEN ;
: reader ( -- csv )  sheet >reader @ ;
: #headings ( -- u )  sheet >headings @ V-LENGTH ;
: heading ( u -- c-addr u2 )  sheet >headings @ V@ TEXT@ ;

\ ---- Encodings

: encoding? ( c-addr u -- flag )  encoding $@ CAPSCOMPARE 0= ;
: unicode? ( -- flag )  "" encoding?  "utf-8" encoding? OR  "utf8" encoding? OR  "utf-16" encoding? OR ;

\ Gives ( c-addr u -- xt ), which makes a decoder. Only a program that needs it loads that, and with it C.
: decoder-maker ( -- xt )
  "support/encodings.fs" {: D: file :}  file REQUIRED
  file file-key library-files FIND-NAME-IN >BODY library>private @ {: its-helpers :}
  "new-decoder" its-helpers FIND-NAME-IN NAME>XT ;

\ UTF-16 without a mark shows by the zero in its first character.
: unmarked-decoder ( -- xt )
  reader csv>raw 2@ 2 < IF DROP ['] from-utf8 EXIT THEN  {: bytes :}
  WHEN  bytes 1+ C@ 0= DO ['] from-utf16le ;  bytes C@ 0= DO ['] from-utf16be ;  ['] from-utf8 ; ;

: named-decoder ( -- xt )
  WHEN
    unicode? DO unmarked-decoder ;
    "utf-16le" encoding? DO ['] from-utf16le ;
    "utf-16be" encoding? DO ['] from-utf16be ;
    encoding $@ decoder-maker EXECUTE
  ; ;

\ A byte-order mark wins over a name.
: open-reader ( c-addr u -- )
  new-csv sheet >reader !  reader ['] free-csv CLEAN-UP  reader csv>strict ON  reader csv>decoder OFF
  reader open-csv  reader csv>decoder @ 0= IF named-decoder reader csv>decoder ! THEN  reader read-more ;

\ ---- Rows

: line-end? ( c-addr -- flag )  {: at :}  at C@ #CR = IF at 1+ C@ #LF <> ELSE at C@ #LF = THEN ;
: line-ends ( c-addr u -- u2 )  0 -ROT BOUNDS ?DO  I line-end? IF 1+ THEN  LOOP ;

: check-bytes ( -- )
  sheet >row 2@ skip-utf8 NIP {: left :}  left IF
    sheet >row 2@ left - line-ends sheet >line +!
    reader csv>decoder @ ['] from-utf8 =
    IF "the text is not UTF-8: save it as that, or name its encoding"
    ELSE "the text is not in the encoding that its mark or the program names" THEN reject
  THEN ;

: any-row ( -- flag )
  reader {: csv :}  csv csv>lines @ 1+ sheet >line !  csv next-csv-row
  0 csv field-span 2@ DROP  csv csv>at @ OVER - sheet >row 2! ;

: check-row ( -- )
  reader csv>fault @ IF  reader csv>fault-line @ sheet >line !  reader csv>fault 2@ reject  THEN
  check-bytes ;

\ Go on to the next row that is not empty.
: next-row ( -- flag )
  BEGIN any-row WHILE  check-row  reader row-reach IF TRUE EXIT THEN  REPEAT FALSE ;

: quoted? ( c-addr u -- flag )  BL SKIP starts-quoted? ;

: field@ ( u -- c-addr u2 )
  reader field-span 2@  2DUP quoted? IF TRIM reader unquoted EXIT THEN  sheet >padded @ IF TRIM THEN ;

: check-width ( -- )
  reader csv>width @ #headings > IF  reader row-reach #headings > IF
    [: ." the row has " reader row-reach .integer ."  fields, and the header in line "
       sheet >header-line @ .integer ."  only " #headings .integer ;] refuse
  THEN THEN ;

\ ---- The header

: first-line ( -- c-addr u )  reader csv>at @  DUP #LF stop-at OVER - ;

: skip-line ( -- )
  first-line + reader past-line-end reader csv>at !
  reader csv-left NIP 4096 <  reader csv>ended @ 0= AND IF reader read-more THEN ;

\ The separator that a line such as sep=; names. A spreadsheet may have added quotes or empty fields.
: sep-line ( -- char|0 )
  first-line CSV-QUOTE SKIP {: text u :}
  text u "sep=" CAPSSTRING-PREFIX?  u 4 > AND IF  text 4 + C@ skip-line  ELSE 0 THEN ;

: comment? ( c-addr u -- flag )
  {: D: line :}  line "# " STRING-PREFIX?  line "##" STRING-PREFIX? OR  line TRIM "#" STR= OR ;

: skip-comments ( -- )
  BEGIN reader csv-left NIP WHILE
    first-line comment?  first-line TRIM NIP 0= OR WHILE
    first-line comment? sheet >commented OR!  skip-line
  REPEAT THEN ;

: named-separator ( -- char|0 )  separator-named?  CSV-SEPARATOR ',' <> OR IF CSV-SEPARATOR ELSE 0 THEN ;

\ If data follows, the header itself has been skipped, and the first row would be lost in its place.
: check-skipped ( -- )
  sheet >titles @ 0= sheet >commented @ 0= AND ?EXIT  next-row DROP
  [: ." this row looks like data, but what stands above it was taken for a title or comment: "
     ." a header needs a field for each column, and quotes round a first #" ;] refuse ;

: skip-titles ( -- )
  skip-comments  sep-line DUP 0= IF DROP named-separator THEN  skip-comments
  reader find-layout {: titles data? :}  titles sheet >titles !
  titles 0 ?DO  next-row DROP  LOOP  data? IF check-skipped THEN ;

: keep-heading ( u -- )
  {: u :}  u reader field-span 2@ 2DUP TRIM STR= 0= IF sheet >padded ON THEN
  u field@ TRIM >TEXT sheet >headings @ V-PUSH ;

\ A file with no header has no rows either.
: read-header ( -- )
  VECTOR sheet >headings !  sheet >headings @ ['] TEXTS-FREE CLEAN-UP
  MAP sheet >places !  sheet >places @ ['] MAP-FREE CLEAN-UP
  skip-titles next-row IF
    sheet >row 2@ 0 SCAN NIP IF "the file has zero bytes, so it is not text in UTF-8 or UTF-16" reject THEN
    sheet >line @ sheet >header-line !  reader csv>width @ 0 DO I keep-heading LOOP
  THEN ;

\ ---- Finding a column

\ This knows the capitals of the Latin, Greek and Cyrillic alphabets. Most of Latin Extended-A is in pairs.
: small ( xchar1 -- xchar2 )
  {: c :}  WHEN
    c 'A' '[' WITHIN  c $C0 $DF WITHIN OR  c $391 $3AC WITHIN OR  c $410 $430 WITHIN OR DO c 32 + ;
    c $100 $138 WITHIN  c $14A $178 WITHIN OR DO c 1 OR ;
    c $139 $149 WITHIN  c $179 $17F WITHIN OR DO c 1- 1 OR 1+ ;
    c $400 $410 WITHIN DO c 80 + ;
    c
  ; ;

: same-heading? ( c-addr1 u1 c-addr2 u2 -- flag )
  {: D: one D: other :}  BEGIN  one NIP 0<> other NIP 0<> AND WHILE
    one XC@+? small -ROT TO one  other XC@+? small -ROT TO other  <> IF FALSE EXIT THEN
  REPEAT  one NIP other NIP = ;

: search-header ( c-addr u -- n )
  TRIM -1 {: D: name place :}  #headings 0 ?DO
    I heading name same-heading? IF
      place 0>= IF  name [: ." the header has two columns " .quoted ;] refuse  THEN  I TO place
    THEN
  LOOP place ;

: place-of ( c-addr u -- n )
  {: D: name :}  name sheet >places @ MAP@ 0= IF  name search-header  DUP name sheet >places @ MAP!  THEN ;

: no-column ( c-addr u -- )
  sheet >header-line @ sheet >line !
  [: ." there is no column " .quoted ."  in the header, which has "
     #headings 0 ?DO  I IF ." , " THEN  I heading .quoted  LOOP
     sheet >titles @ IF ." ; what stands above it was taken for a title" THEN ;] refuse ;

\ ---- The walk

\ The user's word runs in the user's scope, so what it makes outlasts the walk.
: read-rows ( i*x c-addr u xt scope -- j*x )
  {: xt scope :}  open-reader read-header
  xt [: {: XT: action :}  BEGIN next-row WHILE  check-width action  REPEAT ;] scope in-scope ;

: blame-row ( -- )  [: sheet >line @ reader .csv-place  BAD-INPUT .MESSAGE ;] refuse ;

: walk-sheet ( i*x c-addr u xt scope -- j*x )
  /sheet TEMP current-sheet !@ [: current-sheet ! ;] CLEAN-UP
  ['] read-rows CATCH  DUP BAD-INPUT = IF blame-row THEN  THROW ;

\ ---- Writing

USER fields-written
USER last-empty

: any-of? ( c-addr1 u1 c-addr2 u2 -- flag )
  BOUNDS ?DO  2DUP I C@ SCAN NIP IF 2DROP TRUE UNLOOP EXIT THEN  LOOP 2DROP FALSE ;

: numeric? ( c-addr u -- flag )
  BOUNDS ?DO  I 1 "0123456789.,eE+-" any-of? 0= IF FALSE UNLOOP EXIT THEN  LOOP TRUE ;

: formula? ( c-addr u -- flag )  2DUP 1 MIN "=+-@\t\r" any-of?  -ROT numeric? 0= AND ;

: needs-quotes? ( c-addr u -- flag )
  {: D: text :}  text ",;\t\r\n#" any-of?  text TRIM text STR= 0= OR
  text CSV-SEPARATOR SCAN NIP 0<> OR  text CSV-QUOTE SCAN NIP 0<> OR ;

: .field ( c-addr u -- )  2DUP needs-quotes? IF .QUOTED-CSV ELSE TYPE THEN ;
: .as-text ( c-addr u -- )  [: ." '" TYPE ;] CAPTURED .field ;

PUBLIC

\ Run xt ( -- ) for each row beneath the header of the CSV file of this name.
: EACH-ROW ( i*x c-addr u xt -- j*x )  innermost @ ['] walk-sheet SCOPED ;

\ Field u of the row. The first is field 0. The next row overwrites it.
: CSV-FIELD ( u -- c-addr u2 )
  DUP reader csv>width @ U>= IF
    DUP #headings U< IF  heading [: ." the row ends before the column " .quoted ;] refuse  THEN
    [: ." the table has no column number " .integer ;] refuse
  THEN  field@ ;

\ The field of the row that has this heading, in any case. The next row overwrites it: >TEMP keeps it.
: COLUMN ( c-addr1 u1 -- c-addr2 u2 )  2DUP place-of DUP 0< IF DROP no-column THEN  NIP NIP CSV-FIELD ;

\ True if the CSV file has a column with this heading.
: HAS-COLUMN? ( c-addr u -- flag )  place-of 0>= ;

\ The number of columns of the CSV file.
: CSV-WIDTH ( -- u )  #headings ;

\ The heading of column u, until EACH-ROW ends.
: CSV-HEADING ( u -- c-addr u2 )  heading ;

\ The line of the file in which the row starts. The first is line 1.
: CSV-LINE ( -- u )  sheet >line @ ;

\ Name the separator for reading and writing CSV. After 0, EACH-ROW finds it out and a comma is written.
: CSV-SEPARATOR! ( char -- )
  DUP 128 U>=  OVER #LF = OR  OVER #CR = OR  OVER CSV-QUOTE = OR IF
    "a separator is an ASCII character, and neither a quote nor a line end" -24 FAIL
  THEN  DUP 0<> TO separator-named?  DUP 0= IF DROP ',' THEN TO CSV-SEPARATOR ;

\ Name the encoding of CSV files without a byte-order mark, such as windows-1252. Empty stands for Unicode.
: CSV-ENCODING! ( c-addr u -- )
  encoding $!  unicode? 0= IF  [: named-decoder DROP ;] SCOPED  THEN ;

\ Write the next field of a CSV row. One that a spreadsheet would run as a formula gets an apostrophe first.
: .CSV ( c-addr u -- )
  fields-written @ IF CSV-SEPARATOR EMIT THEN  1 fields-written +!  DUP 0= last-empty !
  2DUP formula? IF ['] .as-text SCOPED ELSE .field THEN ;

\ End the CSV row that is being written. A lone empty field gets quotes, so that it is no empty line.
: CSV-CR ( -- )  fields-written @ 1 = last-empty @ AND IF "" .QUOTED-CSV THEN  CR  fields-written OFF ;

[THEN]

END-LIBRARY
