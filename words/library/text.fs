\ Text: lines, words and fields, and strings that fit in a cell.
\
\ Bytes outside ASCII are neither blanks nor letters here, so UTF-8 passes through unharmed.

BEGIN-LIBRARY
REQUIRE vector.fs
REQUIRE support/ranges.fs
PRIVATE

: blank? ( char -- flag )  BL <= ;

: skip-blanks ( end c-addr1 -- end c-addr2 )  BEGIN 2DUP U> WHILE  DUP C@ blank? WHILE  1+  REPEAT THEN ;

\ Sets the top bit of a cell's first blank byte, and of none before it: only a blank makes a borrow.
: blanks ( x -- bits )  DUP $2121212121212121 - SWAP INVERT AND $8080808080808080 AND ;

\ The number of the first byte whose top bit is set. The product moves that number into the top byte.
: first-marked ( bits -- u )  DUP NEGATE AND 7 RSHIFT $0001020304050607 * 56 RSHIFT ;

\ Going by cells spares the processor a wrong guess at the end of most words.
: skip-word ( end c-addr1 -- end c-addr2 )
  BEGIN 2DUP CELL+ U>= WHILE  DUP @ blanks ?DUP IF first-marked + EXIT THEN  CELL+  REPEAT
  BEGIN 2DUP U> WHILE  DUP C@ blank? 0= WHILE  1+  REPEAT THEN ;

: flip-case ( c-addr u first-letter -- )
  -ROT BOUNDS U+DO  I C@ 2DUP SWAP - 26 U< 32 AND XOR I C!  LOOP DROP ;

\ A line that fills the buffer may go on, so the buffer doubles. It is a string variable.
: next-line ( fileid buffer -- c-addr u flag )
  0 {: file buffer u :}
  BEGIN  buffer $@ u /STRING file READ-LINE THROW  SWAP +TO u  u buffer $@LEN = WHILE
    DROP  u 2* buffer $!LEN
  REPEAT  buffer $@ DROP u ROT  u 0<> OR ;

: read-lines ( i*x fileid buffer xt -- j*x )
  {: file buffer XT: action :}  4096 buffer $!LEN  BEGIN file buffer next-line WHILE action REPEAT 2DROP ;

\ The value of some decimal digits, unless there is anything else, or it is above the limit.
: digits ( c-addr u limit -- u2 true | false )
  {: text u limit :}  u 0= IF FALSE EXIT THEN
  0 text u BOUNDS DO
    10 UM*  I C@ '0' - {: digit :}  digit M+  OVER limit U> OR  digit 9 U> OR IF  DROP FALSE UNLOOP EXIT  THEN
  LOOP TRUE ;

: nonempty ( u -- )  0= IF "the string to look for is empty" -24 FAIL THEN ;

PUBLIC

\ Turn the ASCII capitals of a string into small letters, in place.
: LOWERCASE ( c-addr u -- )  'A' flip-case ;

\ Turn the small ASCII letters of a string into capitals, in place.
: UPPERCASE ( c-addr u -- )  'a' flip-case ;

\ The part of a string that has no blanks at either end. Blanks are spaces and control characters.
: TRIM ( c-addr1 u1 -- c-addr2 u2 )
  BOUNDS skip-blanks TUCK -  BEGIN DUP WHILE  2DUP + 1- C@ blank? WHILE  1-  REPEAT THEN ;

\ Read a decimal integer that fits in a cell, whatever BASE is. It may have a sign, and blanks round it.
: >INTEGER ( c-addr u -- n true | false )
  TRIM  2DUP "-" STRING-PREFIX? IF  1 /STRING $8000000000000000 digits DUP IF SWAP NEGATE SWAP THEN EXIT  THEN
  2DUP "+" STRING-PREFIX? IF 1 /STRING THEN  $7FFFFFFFFFFFFFFF digits ;

\ The parts of a string before and behind the first separator. Without one: all, nothing and false.
: TEXT-CUT ( c-addr1 u1 sep u -- c-addr1 u2 c-addr3 u3 flag )
  {: text size separator u :}  u nonempty  text size separator u SEARCH
  IF  text size THIRD - 2SWAP u /STRING TRUE  ELSE  2DUP + 0 FALSE  THEN ;

\ Run xt ( c-addr u -- ) on each run of characters between blanks.
: EACH-WORD ( i*x c-addr u xt -- j*x )
  -ROT BOUNDS {: XT: action end at :}
  BEGIN  end at skip-blanks  2DUP U> WHILE  TUCK skip-word NIP TO at  at OVER - action  REPEAT 2DROP ;

\ Run xt ( c-addr u -- ) on each part of a string between separators, also on empty ones.
: EACH-FIELD ( i*x c-addr1 u1 sep u xt -- j*x )
  {: separator u XT: action :}
  BEGIN  separator u TEXT-CUT {: rest size more :}  action  more WHILE  rest size  REPEAT ;

\ Run xt ( c-addr u -- ) on each line that is left in a file, however long. The next line overwrites it.
: EACH-LINE ( i*x fileid xt -- j*x )
  CELL ALLOCATE THROW {: buffer :}  buffer OFF
  buffer SWAP ['] read-lines CATCH  buffer $FREE  buffer FREE THROW  THROW ;

\ As EACH-LINE, for the file of this name.
: EACH-FILE-LINE ( i*x c-addr u xt -- j*x )
  -ROT R/O OPEN-FILE THROW {: xt file :}  file xt ['] EACH-LINE CATCH  file CLOSE-FILE SWAP THROW THROW ;

\ Copy a string to the heap as a text, which is one cell and so fits in a vector or a map. FREE gives it back.
: >TEXT ( c-addr u -- text )  0 {: W^ text :}  text $!  text @ ;

\ The characters of a text.
: TEXT@ ( text -- c-addr u )  DUP CELL+ SWAP @ ;

\ True if text1 sorts before text2. This is a comparison for SORT.
: TEXT< ( text1 text2 -- flag )  >R TEXT@ R> TEXT@ STR< ;

\ Free a vector and the texts in it.
: TEXTS-FREE ( v -- )  DUP [: FREE THROW ;] V-EACH  V-FREE ;

PRIVATE

: keep ( v c-addr u -- v )  >TEXT OVER V-PUSH ;

PUBLIC

\ A new vector of texts: the parts of a string between separators.
: TEXT-SPLIT ( c-addr1 u1 sep u -- v )
  DUP nonempty  2OVER check-range 2DUP check-range  2>R VECTOR -ROT 2R> ['] keep EACH-FIELD ;

\ A new vector of texts: the words of a string.
: TEXT-WORDS ( c-addr u -- v )  2DUP check-range  VECTOR -ROT ['] keep EACH-WORD ;

\ The texts of a vector with a separator between them, as a new string. FREE gives c-addr back.
: TEXT-JOIN ( v sep u -- c-addr u2 )
  {: v separator u :}  v V-LENGTH 1 > IF separator u check-range THEN  v [: TEXT@ check-range ;] V-EACH
  0 0  v V-LENGTH 0 ?DO  I IF separator u APPEND THEN  I v V@ TEXT@ APPEND  LOOP ;

\ A new string, in which each old of the first is replaced by new. FREE gives c-addr2 back.
: TEXT-REPLACE ( c-addr1 u1 old u3 new u4 -- c-addr2 u2 )
  {: text size old old-size new new-size :}  new new-size check-range  0 0
  BEGIN  text size old old-size TEXT-CUT >R TO size TO text  APPEND  R> WHILE  new new-size APPEND  REPEAT ;

END-LIBRARY
