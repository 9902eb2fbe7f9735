\ Words of your own that TO can change, and the fields and user values that are made that way.

PRIVATE

: unsupported ( -- )  "unsupported operation: this access is not available" -21 FAIL ;

\ Lay down the xt of the next name on the line, or else x. N/A is kept as 0, so that the compiler refuses it.
: next-action, ( x "name" -- )
  >IN @ PARSE-NAME NIP IF  >IN ! DROP '  DUP >DOES-CODE ['] unsupported <> AND  ELSE DROP THEN , ;

PUBLIC

\ Stands for an access that a word does not have. Throws -21. [gforth]
CREATE N/A ( -- )  ' unsupported SET-DOES>

\ Do nothing. [gforth]
' NOOP ALIAS [NOOP] ( -- )

\ Define a table of the words for TO, +TO, ACTION-OF, IS and ADDR, which follow on the line and get an address. [gforth]
: TO-TABLE: ( "name" "names" -- )  CREATE  4 0 DO 0 next-action, LOOP  ['] NOOP next-action, ;

\ Define a class for SET-TO, from a table and the xt that turns a word's xt into the address of its data. [gforth]
: TO-CLASS: ( xt table "name" -- )  CREATE 0 , SWAP , , ;

\ Let TO and its kin work on the latest word as this class says. [gforth]
: SET-TO ( xt -- )  >BODY SET-STORERS ;

\ What ADDR gives for the value xt. [gforth]
: >ADDR ( i*x xt -- addr )  4 access ;

PRIVATE

: w+!  ( n addr -- )  TUCK W@ + SWAP W! ;
: l+!  ( n addr -- )  TUCK L@ + SWAP L! ;
: sf+! ( addr -- ) ( F: r -- )  DUP SF@ F+ SF! ;
: complex@  ( addr -- ) ( F: -- r1 r2 )  DUP F@ FLOAT+ F@ ;
: complex!  ( addr -- ) ( F: r1 r2 -- )  DUP FLOAT+ F! F! ;
: complex+! ( addr -- ) ( F: r1 r2 -- )  DUP FLOAT+ F+! F+! ;

TO-TABLE: cell-table     ! +!
TO-TABLE: defer-table    ! N/A @ !
TO-TABLE: char-table     C! C+!
TO-TABLE: w-table        W! w+!
TO-TABLE: l-table        L! l+!
TO-TABLE: pair-table     2! 2+!
TO-TABLE: float-table    F! F+!
TO-TABLE: sfloat-table   SF! sf+!
TO-TABLE: complex-table  complex! complex+!
TO-TABLE: string-table   $! $+!

\ The body of a field holds its offset.
: in-record ( addr1 xt -- addr2 )  >BODY @ + ;
: in-array  ( u addr1 xt -- addr2 )  in-record $[] ;
: in-task   ( xt -- addr )  UP@ SWAP in-record ;

\ Define a defining word for fields of this size. xt1 is their action, and xt2 finds their data.
: field-kind ( size xt1 xt2 table "name" -- )
  CREATE  2SWAP , ,  0 , SWAP , ,
  DOES> {: kind :}  kind 1 TH@ 8 MIN round-up
  CREATE DUP ,  kind @ SET-DOES>  kind 2 TH SET-STORERS  kind 1 TH@ + ;

' in-task cell-table TO-CLASS: user-value
' in-task defer-table TO-CLASS: user-defer

TO-TABLE: outfile-table OUTFILE-ID! N/A N/A N/A N/A
TO-TABLE: infile-table  INFILE-ID! N/A N/A N/A N/A
' DROP outfile-table TO-CLASS: outfile-class
' DROP infile-table TO-CLASS: infile-class
' OUTFILE-ID MAKE-LATEST  ' outfile-class SET-TO
' INFILE-ID MAKE-LATEST  ' infile-class SET-TO

PUBLIC

\ Define a field of one cell that takes a record's address and gives its value. TO and +TO work on it. [gforth]
8 [: @ + @ ;] ' in-record cell-table field-kind VALUE: ( n1 "name" -- n2 )

\ As VALUE:, for an xt that the field runs. IS and ACTION-OF work on it. [gforth]
8 [: @ + PERFORM ;] ' in-record defer-table field-kind DEFER: ( n1 "name" -- n2 )

\ As VALUE:, for 8 bits. [gforth]
1 [: @ + C@ ;] ' in-record char-table field-kind CVALUE: ( n1 "name" -- n2 )

\ As VALUE:, for 8 bits with a sign. [gforth]
1 [: @ + C@ C>S ;] ' in-record char-table field-kind SCVALUE: ( n1 "name" -- n2 )

\ As VALUE:, for 16 bits. [gforth]
2 [: @ + W@ ;] ' in-record w-table field-kind WVALUE: ( n1 "name" -- n2 )

\ As VALUE:, for 16 bits with a sign. [gforth]
2 [: @ + W@ W>S ;] ' in-record w-table field-kind SWVALUE: ( n1 "name" -- n2 )

\ As VALUE:, for 32 bits. [gforth]
4 [: @ + L@ ;] ' in-record l-table field-kind LVALUE: ( n1 "name" -- n2 )

\ As VALUE:, for 32 bits with a sign. [gforth]
4 [: @ + L@ L>S ;] ' in-record l-table field-kind SLVALUE: ( n1 "name" -- n2 )

\ As VALUE:, for a pair. [gforth]
16 [: @ + 2@ ;] ' in-record pair-table field-kind 2VALUE: ( n1 "name" -- n2 )

\ As VALUE:, for a float. [gforth]
8 [: @ + F@ ;] ' in-record float-table field-kind FVALUE: ( n1 "name" -- n2 )

\ As VALUE:, for a 64-bit float. [gforth]
' FVALUE: ALIAS DFVALUE: ( n1 "name" -- n2 )

\ As VALUE:, for a 32-bit float. [gforth]
4 [: @ + SF@ ;] ' in-record sfloat-table field-kind SFVALUE: ( n1 "name" -- n2 )

\ As VALUE:, for a complex number. [gforth]
16 [: @ + complex@ ;] ' in-record complex-table field-kind ZVALUE: ( n1 "name" -- n2 )

\ As VALUE:, for a string on the heap. +TO appends. The field must start as 0. [gforth]
8 [: @ + $@ ;] ' in-record string-table field-kind $VALUE: ( n1 "name" -- n2 )

\ As VALUE:, for a growing array of cells, whose index lies beneath the address. The field must start as 0. [gforth]
8 [: @ + $[] @ ;] ' in-array cell-table field-kind VALUE[]: ( n1 "name" -- n2 )

\ As VALUE[]:, for strings. [gforth]
8 [: @ + $[]@ ;] ' in-array string-table field-kind $VALUE[]: ( n1 "name" -- n2 )

\ Define a value of which each task has its own. It starts as 0. [gforth]
: UVALUE ( "name" -- )  CREATE CELL UALLOT ,  ['] user-value SET-TO  DOES> @ UP@ + @ ;

\ Define a deferred word of which each task has its own. [gforth]
: UDEFER ( "name" -- )  CREATE CELL UALLOT ,  ['] user-defer SET-TO  DOES> @ UP@ + PERFORM ;

\ The address of a UVALUE's cell in this task. [gforth]
' in-task ALIAS >UVALUE ( xt -- addr )
