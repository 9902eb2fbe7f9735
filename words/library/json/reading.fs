\ Reading JSON, as RFC 8259 has it.
\
\ The text is copied once, with a zero byte behind it. The values point into the copy, where escapes are
\ decoded in place. Each word here takes the address at which to read, and leaves the one at which to go on.

BEGIN-LIBRARY
REQUIRE ../scope.fs
REQUIRE ../support/complaints.fs
REQUIRE ../support/utf8.fs
REQUIRE ../support/decimals.fs
REQUIRE values.fs
PRIVATE

USER original  USER copy  USER copy-end  USER home

\ ---- Mistakes

\ Columns count characters.
: .place ( c-addr -- )
  1 1 {: at line column :}  original @ at copy @ - BOUNDS ?DO
    I C@ #LF = IF  1 +TO line  1 TO column  ELSE  I follows? 0= IF 1 +TO column THEN  THEN
  LOOP  ." line " line .integer ." , column " column .integer ;

: wrong ( c-addr1 c-addr2 u -- )  [: ." wrong JSON at " ROT .place ." : " TYPE ;] refuse ;

: .found ( c-addr -- )
  {: at :}  at copy-end @ = IF ." the end of the text" EXIT THEN
  at C@ BL $7F WITHIN IF at 1 ELSE at at copy-end @ at - wide-size THEN
  DUP IF ." '" TYPE ." '" ELSE 2DROP ." the byte " at C@ .integer THEN ;

: expected ( c-addr1 c-addr2 u -- )
  [: ." wrong JSON at " THIRD .place ." : expected " TYPE ." , but found " .found ;] refuse ;

\ ---- Blanks, names and numbers

: space? ( char -- flag )  DUP BL =  OVER #LF = OR  OVER #CR = OR  SWAP #TAB = OR ;

: skip-spaces ( c-addr1 -- c-addr2 )
  BEGIN  DUP C@ BL <= WHILE  DUP C@ space? WHILE  1+  REPEAT THEN ;

: take-name ( c-addr1 json -- c-addr2 json )
  {: at json :}  at copy-end @ at - json data@ STRING-PREFIX? 0= IF at "a value" expected THEN
  at json >size @ +  json ;

: some-digits ( c-addr1 -- c-addr2 )
  DUP C@ decimal-digit? 0= IF "a digit" expected THEN  BEGIN 1+ DUP C@ decimal-digit? 0= UNTIL ;

: past-sign ( c-addr1 -- c-addr2 )  DUP C@ '+' =  OVER C@ '-' = OR IF 1+ THEN ;

: take-number ( c-addr1 -- c-addr2 json )
  {: start :}  start past-sign  DUP C@ '0' = IF 1+ ELSE some-digits THEN
  DUP C@ '.' = IF 1+ some-digits THEN
  DUP C@ BL OR 'e' = IF 1+ past-sign some-digits THEN
  start OVER start - number-kind home @ new-scalar ;

\ ---- Strings

\ True for each byte that stands for itself in a string, and is a whole character.
CREATE plain-bytes 256 ALLOT
plain-bytes 256 ERASE  plain-bytes BL + 96 TRUE FILL  0 plain-bytes '"' + C!  0 plain-bytes '\' + C!

: skip-plain ( c-addr1 -- c-addr2 )  BEGIN DUP C@ plain-bytes + C@ WHILE 1+ REPEAT ;

: skip-wide ( c-addr1 -- c-addr2 )
  DUP copy-end @ OVER - wide-size  DUP 0= IF DROP "the text is not UTF-8" wrong THEN  + ;

\ Go on to the next quote or backslash.
: skip-characters ( c-addr1 -- c-addr2 )
  BEGIN  skip-plain DUP C@ $80 >= WHILE  skip-wide  REPEAT
  DUP C@ BL < IF "a character or a closing quote" expected THEN ;

: hex-digit ( c-addr -- u )
  {: at :}  at C@ decimal-digit? IF at C@ '0' - EXIT THEN
  at C@ BL OR 'a' -  DUP 6 U>= IF at "a hexadecimal digit" expected THEN  10 + ;

: take-hex ( c-addr1 -- c-addr2 u )  DUP 4 +  0 ROT 4 BOUNDS DO  16 * I hex-digit +  LOOP ;

: half-a-pair ( c-addr -- )  6 - "this is half a pair of surrogates, and so no character" wrong ;

\ A character beyond 16 bits is written as two surrogates.
: take-code ( c-addr1 -- c-addr2 xchar )
  take-hex {: at high :}  high $D800 $E000 WITHIN 0= IF at high EXIT THEN
  high $DC00 >=  at copy-end @ at - "\\u" STRING-PREFIX? 0= OR IF at half-a-pair THEN
  at 2 + take-hex $DC00 -  DUP $400 U>= IF at half-a-pair THEN  high $D800 - 10 LSHIFT + $10000 + ;

\ Behind a backslash, each of these letters stands for the character at the same place in the other string.
: escape-letters ( -- c-addr u )  "\"\\/bfnrt" ;
: escaped-characters ( -- c-addr u )  "\"\\/\b\f\n\r\t" ;

: take-escape ( c-addr1 -- c-addr2 xchar )
  {: at :}  at C@ 'u' = IF at 1+ take-code EXIT THEN
  escape-letters at C@ SCAN NIP {: left :}  left 0= IF at "an escape such as \\n" expected THEN
  at 1+  escaped-characters + left - C@ ;

\ From a backslash on, move the rest of a string down over the room that its escapes took.
: unescape ( c-addr1 -- c-addr2 end )
  DUP {: at end :}  BEGIN at C@ '\' = WHILE
    at 1+ take-escape end XC!+ TO end {: plain :}  plain skip-characters TO at
    plain end at plain - MOVE  at plain - +TO end
  REPEAT  at end ;

: take-string ( c-addr1 -- c-addr2 c-addr3 u )
  1+ {: start :}  start skip-characters  DUP C@ '\' = IF unescape ELSE DUP THEN {: quote end :}
  quote 1+  start end start - ;

\ ---- Arrays and objects

DEFER take-value ( c-addr1 depth -- c-addr2 json )

: deeper ( c-addr depth1 -- c-addr depth2 )
  1+  DUP deepest > IF DROP "arrays and objects are nested more than 1000 deep" wrong THEN ;

: take-array ( c-addr1 depth -- c-addr2 json )
  deeper array-kind home @ new-container {: depth array :}
  1+ skip-spaces  DUP C@ ']' <> IF
    BEGIN  depth take-value array add-item  skip-spaces DUP C@ ',' = WHILE  1+ skip-spaces  REPEAT
    DUP C@ ']' <> IF "',' or ']'" expected THEN
  THEN  1+ array ;

: take-member ( c-addr1 depth object -- c-addr2 )
  {: depth object :}  DUP C@ '"' <> IF "a key between quotes" expected THEN  take-string {: D: key :}
  skip-spaces  DUP C@ ':' <> IF "':'" expected THEN
  1+ skip-spaces depth take-value key object put-member ;

: take-object ( c-addr1 depth -- c-addr2 json )
  deeper object-kind home @ new-container {: depth object :}
  1+ skip-spaces  DUP C@ '}' <> IF
    BEGIN  depth object take-member  skip-spaces DUP C@ ',' = WHILE  1+ skip-spaces  REPEAT
    DUP C@ '}' <> IF "',' or '}'" expected THEN
  THEN  1+ object ;

:IS take-value ( c-addr1 depth -- c-addr2 json )
  {: at depth :}  at C@ {: char :}  WHEN
    char '"' = DO at take-string text-kind home @ new-scalar ;
    char decimal-digit? char '-' = OR DO at take-number ;
    char '{' = DO at depth take-object ;
    char '[' = DO at depth take-array ;
    char 't' = DO at the-true take-name ;
    char 'f' = DO at the-false take-name ;
    at the-null take-name
  ; ;

: copy-text ( c-addr u -- )
  {: text u :}  text original !  this-scope home !  u 1+ ALLOCATE THROW home @ adopt copy !
  text copy @ u MOVE  copy @ u + copy-end !  0 copy-end @ C! ;

: read-json ( c-addr u -- json )
  2DUP "\xEF\xBB\xBF" STRING-PREFIX? IF 3 /STRING THEN  2DUP copy-text
  2DUP "\xFF\xFE" STRING-PREFIX? -ROT "\xFE\xFF" STRING-PREFIX? OR IF
    copy @ "the text is in UTF-16, and JSON must be in UTF-8" wrong
  THEN
  copy @ skip-spaces 0 take-value {: json :}
  skip-spaces  DUP copy-end @ <> IF "the end of the text" expected THEN DROP  json ;

END-LIBRARY
