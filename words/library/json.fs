\ JSON: reading it, looking into it, building it and writing it. A value is one cell, and belongs to a scope.

BEGIN-LIBRARY
REQUIRE scope.fs
REQUIRE support/complaints.fs
REQUIRE support/utf8.fs
REQUIRE support/decimals.fs
REQUIRE json/values.fs
REQUIRE json/reading.fs
PRIVATE

\ ---- Kinds

: kind@ ( json -- kind )
  DUP 0= IF "a JSON value is missing: the object has no such key" reject THEN
  DUP 4096 U< IF DROP 0 ELSE >kind @ THEN
  DUP null-kind object-kind 1+ WITHIN 0= IF "this is not a JSON value, or its scope has ended" -9 FAIL THEN ;

: kind-name ( kind -- c-addr u )
  CASE
    null-kind OF "null" ENDOF  flag-kind OF "boolean" ENDOF  number-kind OF "number" ENDOF
    text-kind OF "string" ENDOF  array-kind OF "array" ENDOF  "object" ROT
  ENDCASE ;

: must-be ( json kind -- json )
  {: json kind :}  json kind@ kind <> IF
    json kind@ kind [: ." expected a JSON " kind-name TYPE ." , but the type is " kind-name TYPE ;] refuse
  THEN  json ;

: object? ( json -- flag )  kind@ object-kind = ;
: container? ( json -- flag )  kind@ array-kind >= ;

\ The size of an item of an array or object. Each starts with its value.
: stride ( json -- u )  DUP object? IF DROP /member ELSE array-kind must-be DROP CELL THEN ;

: item ( u json -- addr )
  {: u json :}  json stride {: size :}  json >size @ size / {: count :}
  u count U>= IF
    count u [: ." index " .integer ."  is outside a JSON value of length " .integer ;] refuse
  THEN  json >data @ u size * + ;

: check-depth ( depth -- )
  deepest >= IF "the JSON value is nested more than 1000 deep, or contains itself" reject THEN ;

\ ---- Writing

: .escape ( char -- )
  {: char :}  '\' EMIT  escaped-characters char SCAN NIP {: left :}
  left IF  escape-letters + left - C@ EMIT  ELSE  ." u00" char .hex-byte  THEN ;

: needs-escape? ( char -- flag )  DUP BL <  OVER '"' = OR  SWAP '\' = OR ;

: .string ( c-addr u -- )
  BOUNDS {: end plain :}  '"' EMIT  end plain ?DO
    I C@ needs-escape? IF  plain I plain - TYPE  I C@ .escape  I 1+ TO plain  THEN
  LOOP  plain end plain - TYPE  '"' EMIT ;

: .value ( json depth -- )
  {: json depth :}  json container? 0= IF
    json data@  json kind@ text-kind = IF .string ELSE TYPE THEN  EXIT
  THEN
  depth check-depth  json object? {: object :}  object IF '{' ELSE '[' THEN EMIT
  json data@ BOUNDS ?DO
    I json >data @ <> IF ',' EMIT THEN  object IF  I >key 2@ .string ':' EMIT  THEN
    I >value @ depth 1+ RECURSE
  json stride +LOOP  object IF '}' ELSE ']' THEN EMIT ;

\ ---- Building

: copy-scalar ( c-addr u kind scope -- json )  {: kind scope :}  scope copy-into kind scope new-scalar ;

\ A value must live as long as the container that it is put into. So all is copied but the scope's own
\ containers.
: moved ( json1 scope depth -- json2 )
  {: json scope depth :}  json container? 0= IF  json data@ json kind@ scope copy-scalar EXIT  THEN
  json >home @ scope = IF json EXIT THEN
  depth check-depth  json kind@ scope new-container {: new :}  json data@ BOUNDS ?DO
    I >value @ scope depth 1+ RECURSE
    json object? IF  I >key 2@ scope copy-into new put-member  ELSE  new add-item  THEN
  json stride +LOOP  new ;

: check-utf8 ( c-addr u -- c-addr u )
  2DUP utf8? 0= IF "JSON cannot hold text that is not UTF-8" reject THEN ;

: number ( c-addr u -- json )  number-kind this-scope copy-scalar ;

\ E. writes the fewest digits that read back as the same float, but in Forth's way: .1e or 100e.
: .float ( F: r -- )
  ['] E. CAPTURED  2DUP "-" STRING-PREFIX? IF '-' EMIT 1 /STRING THEN
  'e' $SPLIT {: D: digits D: power :}
  digits "." STRING-PREFIX? IF '0' EMIT THEN  digits TYPE
  power NIP IF  'e' EMIT power TYPE  ELSE  digits '.' SCAN NIP 0= IF ." .0" THEN  THEN ;

PUBLIC

\ Read a JSON text. A mistake in it throws BAD-INPUT, with its line and column.
: >JSON ( c-addr u -- json )  read-json ;

\ Write a value as JSON, with no spaces.
: .JSON ( json -- )  0 .value ;

\ The type of a JSON value: object, array, string, number, boolean or null.
: JSON-TYPE ( json -- c-addr u )  kind@ kind-name ;

\ The value of a key in a JSON object, or 0 if it has no such key.
: JSON@ ( c-addr u json -- json2|0 )
  object-kind must-be >R  2DUP key-hash R> find-member  DUP IF >value @ THEN ;

\ The number of values in a JSON array or object.
: JSON-LENGTH ( json -- u )  DUP stride SWAP >size @ SWAP / ;

\ Value u of a JSON array or object. The first is value 0.
: JSON-NTH ( u json -- json2 )  item >value @ ;

\ Key u of a JSON object.
: JSON-KEY ( u json -- c-addr u2 )  object-kind must-be item >key 2@ ;

\ The text of a JSON string, in UTF-8.
: JSON>TEXT ( json -- c-addr u )  text-kind must-be data@ ;

\ The value of a JSON number, which must be whole and fit in a cell.
: JSON>INTEGER ( json -- n )
  number-kind must-be data@ {: D: text :}  text -exponent {: D: digits power :}
  digits  digits '.' $SPLIT 2DROP count-digits power +  text "-" STRING-PREFIX? whole-part
  exact <> IF  text [: ." the JSON number " .quoted ."  is no integer of 64 bits" ;] refuse  THEN ;

\ The float that is nearest to a JSON number.
: JSON>FLOAT ( json -- ) ( F: -- r )
  number-kind must-be data@ {: D: text :}  text >FLOAT IF  FDUP FABS INF F< ?EXIT  FDROP  THEN
  text [: ." the JSON number " .quoted ."  is too large for a float" ;] refuse ;

\ The flag for JSON's true or false.
: JSON>FLAG ( json -- flag )  flag-kind must-be data@ "true" STR= ;

\ A JSON string with a copy of this text, which must be UTF-8.
: TEXT>JSON ( c-addr u -- json )  check-utf8 text-kind this-scope copy-scalar ;

\ A JSON number for an integer.
: INTEGER>JSON ( n -- json )
  [: DUP ABS 0 <<# #S ROT SIGN #> number #>> ;] 10 BASE-EXECUTE ;

\ A JSON number for a float, which may be neither infinite nor a NaN.
: FLOAT>JSON ( -- json ) ( F: r -- )
  FDUP FABS INF F< 0= IF "JSON has no infinity and no NaN" reject THEN
  [: ['] .float SCOPED ;] >STRING-EXECUTE {: text u :}  text u number  text FREE THROW ;

\ JSON's true or false.
: FLAG>JSON ( flag -- json )  IF the-true ELSE the-false THEN ;

\ JSON's null.
: JSON-NULL ( -- json )  the-null ;

\ Make an empty JSON array.
: JSON-ARRAY ( -- json )  array-kind this-scope new-container ;

\ Make an empty JSON object.
: JSON-OBJECT ( -- json )  object-kind this-scope new-container ;

\ Append a value to a JSON array. A value of another scope is copied.
: JSON-PUSH ( json array -- )  array-kind must-be {: array :}  array >home @ 0 moved array add-item ;

\ Give a key of a JSON object a value. A value of another scope is copied.
: JSON! ( json c-addr u object -- )
  object-kind must-be {: json D: key object :}
  json object >home @ 0 moved  key check-utf8 object >home @ copy-into  object put-member ;

END-LIBRARY
