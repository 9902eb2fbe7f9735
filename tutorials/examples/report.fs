#!/usr/bin/env boreal
\ Sums by month, from CSV files with the columns "date" and "amount". Try: boreal report.fs --help

require csv.fs      require json.fs     require map.fs
require dates.fs    require format.fs   require options.fs

"FILE..." "Add up the amounts of CSV files by month." usage!
"-j --json" "Write JSON in place of a table." flag-option json?
"" "--dates ORDER" "Read 01/02/2026 as dmy or as mdy." text-option date-order
"--comma" "Read 1,300 with a decimal comma." flag-option comma?
"--point" "Read 1.300 with a decimal point." flag-option point?

map constant cents

: month ( -- c-addr u )  "date" column >date date>text drop 7 ;
: add-row ( -- )  "amount" column 2 >amount  month cents map+! ;
: add-file ( c-addr u -- )  [: ['] add-row scoped ;] each-row ;

: .line ( n c-addr u -- )  8 type-left  2 amount>text 14 type-right cr ;
: total ( -- n )  0 cents [: 2drop + ;] map-each ;
: .table ( -- )  cents ['] .line map-each  total "total" .line ;

: add-month {: sums n d: name -- sums :}  n 2 amount>text >json name sums json!  sums ;
: .sums ( -- )  json-object cents ['] add-month map-each .json cr ;

: report ( -- )
  date-order date-order!
  comma? if ',' decimal-mark! then
  point? if '.' decimal-mark! then
  ['] add-file each-argument
  cents map-sort-keys
  json? if .sums else .table then ;

' report run-as-main
