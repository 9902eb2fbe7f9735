\ Reading a header's declarations, each when its name is first needed.

BEGIN-LIBRARY
REQUIRE phrases.fs
REQUIRE reading.fs
REQUIRE types.fs
REQUIRE keywords.fs
REQUIRE expressions.fs
REQUIRE grammar.fs
REQUIRE index.fs
PRIVATE

\ What has been read stays on the heap, since a program may be filling data space at the time.
:NONAME ( addr1 u header -- addr2 u )
  {: source length header :}  length CELL+ ALLOCATE THROW {: block :}
  header header>blocks @ block !  block header header>blocks !
  source block CELL+ length MOVE  block CELL+ length ;  IS copy-for-header

\ Pragmas. Those before a structure are gone through again when it is laid out.

\ The packings that #pragma pack has pushed, and the present one last.
$VARIABLE packings

: present-packing ( -- c-addr )  packings $@ + 1- ;
: cannot-follow ( c-addr u -- )  "cannot follow #pragma " 2SWAP refuse ;

: pack-argument ( -- )
  when
    next-char decimal? do numeral DROP present-packing C! ;
    "push" takes? do present-packing C@ packings C$+! ;
    "pop" takes? do packings $@LEN 1- 1 MAX packings $!LEN ;
    "pack with the name " next-word joined cannot-follow
  ; ;

: follow-pack ( -- )
  "(" take  ")" takes? IF 0 present-packing C! EXIT THEN  BEGIN pack-argument "," takes? 0= UNTIL  ")" take ;

\ True for an entry whose place lies before what is being read.
: earlier? ( c-addr u header -- flag )  OVER IF entry-place DROP mark U< ELSE 2DROP DROP FALSE THEN ;

: refuse-pragma ( c-addr u header -- )
  {: D: name header :}  "#pragma " name joined header entry header earlier? IF name cannot-follow THEN ;

:NONAME ( header -- u|0 )
  {: header :}  "scalar_storage_order" header refuse-pragma  "ms_struct" header refuse-pragma
  "\0" packings $!  "#pragma pack" header entry BEGIN 2DUP header earlier? WHILE
    2DUP header entry-place header ['] follow-pack elsewhere  "#pragma pack" entry-in
  REPEAT 2DROP  present-packing C@ ;  IS header-packing

\ Types.

: recalled ( c-addr u header -- type|0 )
  {: D: name header :}  name header header>types bucket @ {: member :}  BEGIN member WHILE
    member member>name 2@ name STR= IF member member>type @ EXIT THEN  member member>next @ TO member
  REPEAT 0 ;

\ Options such as -fshort-enums change layouts without a word in the text.
: check-measure ( type c-addr u header -- )
  {: type D: name header :}  type unknown is? type function is? OR type enumerator is? OR type void? OR ?EXIT
  name '%' header marked-entry DUP 0= IF 2DROP EXIT THEN
  entry-number type size-of type alignment-of measure <>
  IF "the C compiler has another size or alignment than Boreal works out for " name refuse THEN ;

:NONAME ( type c-addr u header -- )
  {: type D: name header :}  type name header check-measure
  /member scratch /member header copy-for-header DROP {: member :}
  name header copy-for-header member member>name 2!  type member member>type !
  member name header header>types bucket !@ member member>next ! ;  IS name-in-header

\ Go on to the next declarator, past the value that a variable may be given.
: next-declarator ( -- )
  "=" takes? IF  BEGIN next-char ",;" one-of? 0= WHILE skip-piece REPEAT  THEN  "," take ;

: read-typedef ( c-addr u -- )
  specifiers {: D: name base traits :}
  BEGIN base traits typedef-declarator name STR= 0= WHILE  DROP next-declarator  REPEAT  name name-type ;

\ Reading a structure or an enumeration gives its tag and its constants their meanings.
: read-tagged ( -- )  tagged-type DROP ;

:NONAME ( c-addr u header -- type|0 )
  {: D: name header :}  name header recalled ?DUP IF EXIT THEN
  name header entry {: D: found :}  found entry-kind CASE
    typedef-entry OF name found header entry-place header ['] read-typedef elsewhere ENDOF
    tag-entry OF found header entry-place header ['] read-tagged elsewhere ENDOF
    enumerator-entry OF found header entry-place header ['] read-tagged elsewhere ENDOF
  ENDCASE  name header recalled ;  IS find-in-header

\ Macros.

\ What a macro without parameters expands to, and whether there is one.
: expansion ( c-addr1 u1 header -- c-addr2 u2 flag )
  '#' SWAP marked-entry 2DUP entry-text 2SWAP entry-kind macro-entry = ;

: identifier? ( c-addr u -- flag )
  2DUP first-char DUP word-char? SWAP decimal? 0= AND -ROT BOUNDS ?DO  I C@ word-char? AND  LOOP ;

\ A macro may be another name for something.
: real-name ( c-addr1 u1 header -- c-addr2 u2 )
  {: D: name header :}  name header expansion {: D: text macro? :}
  macro? text identifier? AND IF text ELSE name THEN ;

: macro-type ( -- type|0 )
  next-role DUP weight? SWAP tagging = OR next-name type-name? OR DUP IF DROP type-name THEN ;

\ What a name means to C that follows the header.
: meaning-behind ( c-addr u header -- type|0 )
  {: D: name header :}  name '=' header marked-entry {: D: value :}
  value entry-kind "iIlL" one-of? IF value entry-number value entry-kind new-enumerator EXIT THEN
  name header expansion IF header ['] macro-type elsewhere ELSE 2DROP name header find-in-header THEN ;

: not-at-hand ( -- )
  "this header is not in the cache, and the machine may not reach the operating system" -21 FAIL ;

:NONAME ( c-addr u -- type|0 )
  {: D: name :}  newest-header BEGIN ?DUP WHILE  {: header :}
    header absent? IF  name built-in-meaning ?DUP IF EXIT THEN  not-at-hand  THEN
    name header meaning-behind ?DUP IF EXIT THEN  header header>older @
  REPEAT 0 ;  IS find-in-headers

\ Functions and variables.

\ The strings are its symbol and the text of its declaration.
: read-declared ( c-addr1 u1 -- type c-addr2 u2 c-addr3 u3 )
  mark specifiers {: D: name start base traits :}
  BEGIN  base traits own-traits declared 2SWAP name STR= 0= WHILE  2DROP DROP next-declarator  REPEAT
  ROT without-names -ROT  start since ;

: without-prototype? ( type -- flag )  DUP function is? SWAP text-of "()" STR= AND ;

\ A name may be declared more than once, and each declaration may add something.
: declaration-of ( c-addr1 u1 header -- type c-addr2 u2 c-addr3 u3 own? )
  {: D: name header :}  0 name "" FALSE {: type D: symbol D: text own? :}
  name header entry BEGIN DUP WHILE  {: D: found :}
    found entry-kind intrinsic-entry <> IF
      name found header entry-place header ['] read-declared elsewhere
      {: new-type D: new-symbol D: new-text :}
      type 0= new-type without-prototype? 0= OR IF new-type TO type  new-text TO text THEN
      new-symbol name STR= 0= IF new-symbol TO symbol THEN
      found entry-kind defined-entry = own? OR TO own?
    THEN  found name entry-in
  REPEAT 2DROP
  type 0=
  IF "it is an instruction that the compiler knows, and no function; C-FUNCTION can use it" -21 FAIL THEN
  "#pragma redefine_extname " name joined header entry NIP
  IF "redefine_extname" cannot-follow THEN  type symbol text own? ;

END-LIBRARY
