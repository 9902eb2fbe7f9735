\ Files of comma-separated values. The library's csv.fs uses this reader too.
\
\ A block of the file is decoded to UTF-8, and a row is split where it lies. If the row reaches the end of
\ the text, more is read and the row is split again.

\ The character between two fields. [gforth]
',' VALUE CSV-SEPARATOR ( -- char )

\ The character round a field that has separators, quotes or line ends in it. [gforth]
'"' VALUE CSV-QUOTE ( -- char )

PRIVATE

BEGIN-STRUCTURE /csv
  FIELD: csv>name       \ a string variable
  FIELD: csv>file
  FIELD: csv>decoder    \ ( c-addr1 u1 to1 csv -- c-addr2 u2 to2 ) leaves the bytes of an unfinished character
  FIELD: csv>separator
  FIELD: csv>strict     \ true if only blanks may follow a closing quote
  FIELD: csv>ended      \ true once the text has the end of the file
  FIELD: csv>at         \ the text that is left, with two line feeds behind it to stop any search
  FIELD: csv>end
  FIELD: csv>lines      \ how many line ends have been passed
  FIELD: csv>width      \ the number of fields in the row
  2FIELD: csv>fault     \ what is wrong with its quotes
  FIELD: csv>fault-line
  3 CELLS +FIELD csv>raw      \ four buffers: the bytes that are not decoded yet,
  3 CELLS +FIELD csv>text     \ the text,
  3 CELLS +FIELD csv>plain    \ at the same offsets its quoted fields without their quotes,
  3 CELLS +FIELD csv>fields   \ and the address and length of each field of the row
END-STRUCTURE

: buffer-start ( buffer -- addr )  CELL+ @ ;
: copy-to ( to1 c-addr u -- to2 )  {: out text u :}  text out u MOVE  out u + ;

\ ---- Decoding

: from-utf8 ( c-addr1 u1 to1 csv -- c-addr2 u2 to2 )  DROP -ROT copy-to  0 0 ROT ;

\ Half a pair of surrogates passes as it is, which makes bytes that are no UTF-8.
: from-utf16 ( c-addr1 u1 to1 xt -- c-addr2 u2 to2 )
  {: bytes u out XT: unit@ :}  BEGIN u 2 >= WHILE
    bytes unit@ 2 {: code size :}
    code $D800 $DC00 WITHIN IF
      u 4 < IF bytes u out EXIT THEN
      bytes 2 + unit@ $DC00 - {: low :}
      low $400 U< IF  code $D800 - 10 LSHIFT low + $10000 + TO code  4 TO size  THEN
    THEN
    code out XC!+ TO out  bytes u size /STRING TO u TO bytes
  REPEAT  bytes u out ;

: from-utf16le ( c-addr1 u1 to1 csv -- c-addr2 u2 to2 )  DROP ['] LE-UW@ from-utf16 ;
: from-utf16be ( c-addr1 u1 to1 csv -- c-addr2 u2 to2 )  DROP ['] BE-UW@ from-utf16 ;

\ Make a buffer hold just this string, which lies in it.
: keep-only ( c-addr u buffer -- )  2DUP !  buffer-start SWAP MOVE ;

: read-raw ( u csv -- )
  {: u csv :}  csv csv>raw @ {: kept :}  kept u + csv csv>raw ADJUST-BUFFER
  csv csv>raw buffer-start kept +  u csv csv>file @ READ-FILE THROW {: got :}
  kept got + csv csv>raw !  got u < csv csv>ended ! ;

: ?byte-order-mark ( xt c-addr u csv -- )
  {: decoder mark u csv :}  csv csv>raw 2@ mark u STRING-PREFIX? IF
    decoder csv csv>decoder !  csv csv>raw 2@ u /STRING csv csv>raw keep-only
  THEN ;

: open-csv ( c-addr u csv -- )
  {: csv :}  2DUP csv csv>name $!  R/O OPEN-FILE THROW csv csv>file !  3 csv read-raw
  ['] from-utf8 "\xEF\xBB\xBF" csv ?byte-order-mark
  ['] from-utf16le "\xFF\xFE" csv ?byte-order-mark  ['] from-utf16be "\xFE\xFF" csv ?byte-order-mark ;

: csv-left ( csv -- c-addr u )  DUP csv>at @  SWAP csv>end @ OVER - ;

\ What is left at least doubles, so that a long row takes linear time. A byte becomes three at most.
: read-more ( csv -- )
  {: csv :}  csv csv-left csv csv>text keep-only  csv csv>text @ {: kept :}
  csv csv>ended @ 0= IF  kept 65536 MAX csv read-raw  THEN
  csv csv>raw @ 3 * kept + 2 +  DUP csv csv>text ADJUST-BUFFER  csv csv>plain ADJUST-BUFFER
  csv csv>text buffer-start csv csv>at !
  csv csv>raw 2@  csv csv>at @ kept +  csv DUP csv>decoder PERFORM {: rest u end :}
  rest u csv csv>raw keep-only  u 0<> csv csv>ended @ AND IF  end "\xFF" copy-to TO end  THEN
  end csv csv>end !  end "\n\n" copy-to DROP ;

\ ---- Splitting

\ The next place that has this character or a line end.
: stop-at ( c-addr1 char -- c-addr2 )
  {: char :}  BEGIN  DUP C@ {: next :}  next char <>  next #LF <> AND  next #CR <> AND WHILE  1+  REPEAT ;

: past-line-end ( c-addr1 csv -- c-addr2 )
  {: csv :}  1 csv csv>lines +!  DUP LE-UW@ $0A0D = IF 2 ELSE 1 THEN +  csv csv>end @ MIN ;

\ From behind an opening quote to behind its closing one, or to 0 if the text has none.
: past-quotes ( c-addr1 csv -- c-addr2|0 )
  {: csv :}  BEGIN  CSV-QUOTE stop-at  DUP csv csv>end @ < WHILE
    DUP C@ CSV-QUOTE = IF  1+ DUP C@ CSV-QUOTE <> ?EXIT  1+  ELSE  csv past-line-end  THEN
  REPEAT DROP 0 ;

: note-fault ( c-addr u line csv -- )
  {: text u line csv :}  csv csv>fault @ 0= IF  text u csv csv>fault 2!  line csv csv>fault-line !  THEN ;

\ A quote that was left open seems to be closed by the one that opens a later field, so text follows it.
: quoted-end ( c-addr1 csv -- c-addr2 )
  {: csv :}  csv csv>lines @ 1+ {: line :}  1+ csv past-quotes {: closed :}
  closed 0= IF  "a quote is left open" line csv note-fault  csv csv>end @ EXIT  THEN
  closed csv csv>separator @ stop-at {: end :}  closed end OVER - BL SKIP NIP IF
    csv csv>lines @ line >= IF "a quote is left open" line csv note-fault THEN
    csv csv>strict @ IF "text follows a closing quote" line csv note-fault THEN
  THEN  end ;

\ A quote counts only at the start of a field, or behind spaces there.
: field-end ( c-addr1 csv -- c-addr2 )
  {: csv :}  csv csv>separator @ BL <> IF  BEGIN DUP C@ BL = WHILE 1+ REPEAT  THEN
  DUP C@ CSV-QUOTE = IF csv quoted-end ELSE csv csv>separator @ stop-at THEN ;

: field-span ( u csv -- a-addr )  csv>fields buffer-start SWAP 2* TH ;

: add-field ( c-addr u csv -- )
  {: csv :}  csv csv>width @ {: width :}
  width 2* CELLS csv csv>fields @ = IF  width 1+ 4 * CELLS csv csv>fields ADJUST-BUFFER  THEN
  width csv field-span 2!  1 csv csv>width +! ;

\ Note the fields of the first row that is left, and leave where the next one starts.
: split-row ( csv -- c-addr )
  {: csv :}  csv csv>width OFF  csv csv>fault OFF  csv csv>at @ {: start :}
  BEGIN  start csv field-end {: end :}  start end start - csv add-field
    end C@ csv csv>separator @ =  end csv csv>end @ < AND WHILE  end 1+ TO start
  REPEAT  end csv past-line-end ;

: next-csv-row ( csv -- flag )
  {: csv :}  csv csv>lines @ {: lines :}
  BEGIN  csv split-row {: next :}  next csv csv>end @ =  csv csv>ended @ 0= AND WHILE
    csv read-more  lines csv csv>lines !
  REPEAT  csv csv-left NIP 0<>  next csv csv>at ! ;

: .csv-place ( line csv -- )  csv>name $. ." , line " 0 DEC.R ." : " ;

\ The code is the library's BAD-INPUT.
: check-quotes ( csv -- )
  {: csv :}  csv csv>fault @ IF
    csv csv>fault 2@  csv csv>fault-line @ csv [: .csv-place TYPE ;] $TMP -4000 FAIL
  THEN ;

: starts-quoted? ( c-addr u -- flag )  IF C@ CSV-QUOTE = ELSE DROP FALSE THEN ;
: copy-to-quote ( to1 c-addr1 u1 -- to2 c-addr2 u2 )  CSV-QUOTE $SPLIT 2>R copy-to 2R> ;
: copy-first ( to1 c-addr1 u1 -- to2 c-addr2 u2 )  {: text u :}  text 1 copy-to  text u 1 /STRING ;

\ Between the quotes, two of them stand for one.
: unquoted ( c-addr1 u1 csv -- c-addr2 u2 )
  {: field u csv :}  field u BL SKIP starts-quoted? 0= IF field u EXIT THEN
  field csv csv>text buffer-start -  csv csv>plain buffer-start + {: plain :}
  plain field u copy-to-quote  BEGIN  copy-to-quote 2DUP starts-quoted? WHILE  copy-first  REPEAT
  copy-to plain -  plain SWAP ;

\ ---- The reader as a whole

: new-csv ( -- csv )
  /csv ALLOCATE THROW {: csv :}  csv /csv ERASE  ['] from-utf8 csv csv>decoder !  csv ;

: free-csv ( csv -- )
  {: csv :}  csv csv>file @ IF csv csv>file @ CLOSE-FILE DROP THEN  csv csv>name $FREE
  csv /csv + csv csv>raw DO  I buffer-start FREE THROW  3 CELLS +LOOP  csv FREE THROW ;

\ The whole file is read first, so that xt may keep any field until the end.
: each-csv-field ( i*x c-addr u xt csv -- j*x )
  0 {: XT: action csv row :}  csv open-csv  BEGIN csv read-more csv csv>ended @ UNTIL
  BEGIN  CSV-SEPARATOR csv csv>separator !  csv next-csv-row WHILE
    csv check-quotes  1 +TO row
    csv csv>width @ 0 DO  I csv field-span 2@ csv unquoted  I row action  LOOP
  REPEAT ;

PUBLIC

\ Run xt ( c-addr u field line -- ) on each field of a file. Fields count from 0, and lines from 1. [gforth]
: READ-CSV ( i*x c-addr u xt -- j*x )  new-csv {: csv :}  csv ['] each-csv-field CATCH  csv free-csv THROW ;

\ Write a string as a field, in quotes. [gforth]
: .QUOTED-CSV ( c-addr u -- )
  CSV-QUOTE EMIT  BOUNDS ?DO  I C@ DUP CSV-QUOTE = IF DUP EMIT THEN EMIT  LOOP  CSV-QUOTE EMIT ;
