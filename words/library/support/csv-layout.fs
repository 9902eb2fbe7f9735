\ Finding the separator of a CSV file and the row that is its header, from the rows at its start.

BEGIN-LIBRARY
REQUIRE ../text.fs
REQUIRE decimals.fs
PRIVATE

50 CONSTANT most-rows

\ A survey holds the shapes of the first rows that are not empty, as one separator splits them.
BEGIN-STRUCTURE /survey
  FIELD: >rows
  most-rows CELLS +FIELD >widths    \ the number of fields
  most-rows CELLS +FIELD >reaches   \ and that up to the last one that is not empty
  most-rows CELLS +FIELD >traits
  most-rows CELLS +FIELD >numbered  \ true if the first field is a number or a date
END-STRUCTURE

\ The traits of a row: some field starts with a space, or with a digit.
1 CONSTANT spaced  2 CONSTANT numeric

: width ( row survey -- u )  >widths SWAP TH@ ;
: reach ( row survey -- u )  >reaches SWAP TH@ ;
: traits ( row survey -- x )  >traits SWAP TH@ ;
: numbered? ( row survey -- flag )  >numbered SWAP TH@ ;

: empty-field? ( u csv -- flag )  field-span 2@ TRIM  DUP 0= -ROT "\"\"" STR= OR ;

: row-reach ( csv -- u )
  {: csv :}  csv csv>width @  BEGIN DUP WHILE  DUP 1- csv empty-field? WHILE  1-  REPEAT THEN ;

: field-trait ( c-addr u -- x )
  IF C@ ELSE DROP 0 THEN {: char :}  WHEN  char BL = DO spaced ;  char decimal-digit? DO numeric ;  0 ; ;

: row-traits ( csv -- x )  {: csv :}  0  csv csv>width @ 0 DO  I csv field-span 2@ field-trait OR  LOOP ;

: figures? ( c-addr u -- flag )
  {: D: text :}  text count-digits 0<>  text BOUNDS ?DO  "0123456789.,-/:T \"" I C@ SCAN NIP 0<> AND  LOOP ;

: note-row ( csv survey -- )
  {: csv survey :}  csv csv>width @ survey >widths survey >rows @ TH!
  csv row-reach survey >reaches survey >rows @ TH!
  0 csv field-span 2@ figures? survey >numbered survey >rows @ TH!
  csv row-traits survey >traits survey >rows @ TH!  1 survey >rows +! ;

\ This looks only at the text that has been read, and takes none of it.
: take-survey ( char csv survey -- )
  {: csv survey :}  csv csv>separator !  survey >rows OFF  csv csv>at @  csv csv>lines @
  BEGIN  csv csv-left NIP 0<>  survey >rows @ most-rows < AND WHILE
    csv split-row csv csv>at !  csv row-reach IF csv survey note-row THEN
  REPEAT  csv csv>lines !  csv csv>at ! ;

: rows-of-width ( u survey -- u2 )
  {: u survey :}  0  survey >rows @ 0 ?DO  I survey width u = IF 1+ THEN  LOOP ;

\ The commonest width but 1, and how many rows have it. Of two that are as common, the earlier one wins.
: commonest ( survey -- width rows )
  1 0 {: survey best most :}  survey >rows @ 0 ?DO
    I survey width  DUP survey rows-of-width {: this rows :}
    this 1 >  rows most > AND IF  this TO best  rows TO most  THEN
  LOOP  best most ;

\ How many rows at the top have a single field.
: narrow-top ( survey -- u )
  {: survey :}  0 BEGIN DUP survey >rows @ < WHILE  DUP survey width 1 = WHILE  1+  REPEAT THEN ;

\ How many rows speak for this separator. None do if it is just in some rows of a single column.
: votes ( survey -- u )
  {: survey :}  survey commonest NIP  survey narrow-top {: rows top :}
  1 survey rows-of-width top - rows >  top 0<> rows 2 < AND OR IF 0 ELSE rows THEN ;

\ Of two separators that fit as well, the rarer in plain text wins.
: best-separator ( csv survey -- char )
  ',' 0 {: csv survey best most :}  "\t;,|" BOUNDS DO
    I C@ csv survey take-survey  survey votes most > IF  I C@ TO best  survey votes TO most  THEN
  LOOP  best ;

: longest-reach ( width survey -- u )
  {: u survey :}  0  survey >rows @ 0 ?DO  I survey width u = IF I survey reach MAX THEN  LOOP ;

\ "Sales, May" is a sentence if a row of plain words and then one with numbers follow, with no such spaces.
: sentence? ( row survey -- flag )
  {: row survey :}  row 2 + survey >rows @ >= IF FALSE EXIT THEN
  row survey traits spaced AND 0<>  row 1+ survey traits 0= AND  row 2 + survey traits numeric = AND ;

\ A title has fewer fields than the table, fills no more than half of them, or is a sentence.
: title-rows ( survey -- u )
  {: survey :}  survey votes 0= IF 0 EXIT THEN
  survey commonest DROP  DUP survey longest-reach {: usual longest :}
  survey >rows @ 0 DO
    I survey width usual longest MIN >=  I survey reach 2* longest > AND
    I survey sentence? 0= AND IF I UNLOOP EXIT THEN
  LOOP 0 ;

\ A row seems to be data if it starts with a number, as does the next row if there is one.
: data? ( row survey -- flag )
  {: row survey :}  row survey >rows @ >= IF FALSE EXIT THEN
  row survey numbered?  row 1+ survey >rows @ < IF  row 1+ survey numbered? AND  THEN ;

\ Choose the separator, unless char names it. Leave how many rows that are not empty stand above the header,
\ and whether that seems to be data.
: find-layout ( char|0 csv -- u flag )
  {: named csv | survey[ /survey ] :}  named IF named ELSE csv survey[ best-separator THEN
  csv survey[ take-survey  survey[ title-rows  DUP survey[ data? ;

END-LIBRARY
