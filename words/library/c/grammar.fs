\ Reading C's declarations: specifiers that give a base type, and then declarators that each derive a type.

BEGIN-LIBRARY
REQUIRE phrases.fs
REQUIRE reading.fs
REQUIRE types.fs
REQUIRE keywords.fs
REQUIRE expressions.fs
REQUIRE attributes.fs
REQUIRE layout.fs
REQUIRE passing.fs
REQUIRE members.fs
PRIVATE

\ Where a declarator stands. In a parameter the size of an array means nothing, and may be any text.
0 CONSTANT with-name  1 CONSTANT in-type-name  2 CONSTANT in-parameter

\ Declarators.

: dimension ( -- u|-1 )
  "[" take  "]" takes? IF -1 EXIT THEN
  expression DROP DUP 0< IF "a C array cannot have this size" -24 FAIL THEN  "]" take ;

\ Parameters are read only when a signature is needed. Those of a pointer's target seldom matter.
: suffixes ( type1 where -- type2 )
  {: type where :}  all-standard-attributes  when
    "(" ahead? do type take-brackets function-type ;
    "[" ahead? 0= do type ;
    where in-parameter = do skip-brackets  type where RECURSE pointer-to ;
    dimension {: count :}  type where RECURSE  count 0< IF unbounded-array ELSE complete count array-type THEN
  ; ;

\ True for the bracket of "(*name)" or "(name)", and false for that of a list of parameters.
: grouping? ( where -- flag )
  {: where :}  "(" ahead? 0= IF FALSE EXIT THEN
  unread 2@  "(" take plain-qualifiers  when
    next-char "*([" one-of? do TRUE ;
    next-name NIP 0= next-role OR "..." ahead? OR do FALSE ;
    where with-name = do TRUE ;
    next-name type-name? 0=
  ;  -ROT unread 2! ;

\ An alignment behind the star is that of the pointer's type.
: qualified-pointer ( type1 -- type2 )
  new-traits {: traits :}  traits qualifiers  pointer-to traits as-typedef
  traits traits>alignment OFF  traits no-layout ;

\ What follows a group applies before what stands in it.
: declarator ( type1 where -- type2 c-addr u )
  {: where :}  BEGIN "*" takes? WHILE qualified-pointer REPEAT
  where grouping? IF
    unread 2@ {: D: group :}  skip-brackets where suffixes  unread 2@ {: D: rest :}
    group unread 2!  "(" take plain-qualifiers where RECURSE plain-qualifiers ")" take  rest unread 2!
  ELSE
    next-role IF "" ELSE take-name THEN {: D: name :}  where suffixes name
  THEN ;

\ A declarator starts with the traits of the specifiers, and adds its own.
: own-traits ( traits1 -- traits2 )  /traits TRANSIENT DROP ;

: later-qualifiers ( traits -- )
  {: traits :}  traits retypes? traits traits>alignment @ {: retyped? before :}  traits qualifiers
  retyped? traits traits>alignment @ before <> AND
  IF "aligned, apart from mode or vector_size" cannot-obey THEN ;

\ The symbol is the name, unless __asm__ gives another.
: symbol-for ( c-addr1 u1 -- c-addr2 u2 )
  next-role assembler-name = IF  2DROP take-name 2DROP  "(" take take-string ")" take  THEN ;

: lacks-name ( -- )  at-end? IF "the C declaration lacks a name" -32 FAIL THEN  unexpected ;

\ Read a declarator and all behind it. The strings are its name and its symbol.
: declared ( base traits -- type c-addr1 u1 c-addr2 u2 )
  {: base traits :}  traits qualifiers  base with-name declarator {: type D: name :}
  name NIP 0= IF lacks-name THEN
  traits later-qualifiers  name symbol-for {: D: symbol :}  traits later-qualifiers
  type traits retyped name symbol ;

DEFER specifiers ( -- base traits )

\ If two names follow each other, the first is to blame if it is no type.
: expect-after ( base flag -- )  0= IF known unexpected THEN  DROP ;

\ A Forth name may start with &, but for a parameter or a member that is far more likely C++'s reference.
: no-reference ( c-addr u -- c-addr u )
  2DUP "&" STRING-PREFIX? IF "C has no references, so write a pointer for " 2SWAP -32 complain THEN ;

\ Read a type that need not have a name.
: whole-type ( where -- type c-addr u )
  specifiers {: where base traits :}  base where declarator no-reference {: type D: name :}
  traits later-qualifiers  base next-char ",)" one-of? at-end? OR expect-after
  type traits retyped traits as-typedef name ;

:NONAME ( -- type )  in-type-name whole-type NIP IF unexpected THEN ;  IS type-name

\ Structures and unions.

: bit-width ( -- u|-1 )  ":" takes? IF  expression DROP DUP 0< IF unexpected THEN  ELSE -1 THEN ;

: new-member ( type c-addr u width traits -- member )
  /member scratch {: type D: name width traits member :}
  traits traits>storage @ IF "a member cannot be static, extern or their like" -32 FAIL THEN
  type traits retyped sized member member>type !  name member member>name 2!  width member member>width !
  traits traits>packed @ member member>packed !  traits traits>alignment @ member member>alignment !  member ;

: one-member ( base traits -- member )
  own-traits {: base traits :}  traits qualifiers  base with-name declarator no-reference {: type D: name :}
  traits later-qualifiers  bit-width {: width :}  traits later-qualifiers
  name NIP 0= width 0< AND IF unexpected THEN  base next-char ",;" one-of? expect-after
  type name width traits new-member ;

\ Only a structure without a tag lends its members to the outer one. Any other just declares its tag.
: lent-members ( base traits -- member|0 )
  {: base traits :}  base described-here? base text-of NIP 0= AND IF
    traits no-layout  base "" -1 traits new-member EXIT
  THEN
  base unknown is? IF base by-tag? ELSE base text-of NIP 0<> base type>lasting @ 0= AND THEN
  0= IF "a member of a C structure lacks a name" -32 FAIL THEN  0 ;

\ A list grows at the cell that ends it.
: link-member ( a-addr1 member|0 -- a-addr2 )  ?DUP IF TUCK SWAP ! member>next THEN ;

: member-declaration ( a-addr1 -- a-addr2 )
  next-name "_Static_assert static_assert" listed? IF take-name 2DROP skip-brackets THEN
  ";" takes? ?EXIT  specifiers {: base traits :}
  ";" takes? IF base traits lent-members link-member EXIT THEN
  BEGIN  base traits one-member link-member  "," takes? 0= UNTIL  ";" take ;

: members ( -- first|0 )
  CELL scratch DUP BEGIN "}" ahead? 0= WHILE member-declaration REPEAT DROP @ ;

\ The packing that counts is that at the closing brace.
: structure-body ( union? traits -- type )
  members unread 2@ {: union? traits first D: brace :}  "}" take traits type-attributes
  traits retypes? IF "mode or vector_size, on a structure" cannot-obey THEN
  first union? traits traits>packed @ traits sole-alignment  brace origin ['] lay-out elsewhere
  traits traits>transparent @ IF transparent THEN ;

\ Enumerations. Their constants are listed as members, whose types are the enumerators.

: define-enumerator ( n letter c-addr u -- member )
  {: n letter D: name :}  n letter 'i' fits? IF 'i' TO letter THEN
  origin 0= IF name next-pasted-name n CONSTANT THEN
  /member scratch {: member :}  n letter new-enumerator lasting member member>type !
  member member>type @ name name-type  member ;

\ The value of an enumerator that has none of its own.
: successor ( member|0 -- n letter )
  DUP 0= IF 'i' EXIT THEN  member>type @ DUP size-of SWAP letter-of {: n letter :}
  n 1+ letter typed  2DUP n letter less? IF "a C enumeration counts past the end of its type" -11 FAIL THEN ;

: enumerators ( -- first )
  CELL scratch DUP 0 {: first link latest :}  BEGIN
    next-role next-name NIP 0= OR IF unexpected THEN  take-name {: D: name :}  plain-qualifiers
    "=" takes? IF expression ELSE latest successor THEN  name define-enumerator TO latest
    link latest link-member TO link  "}" ahead? 0= IF "," take THEN
  "}" takes? UNTIL  first @ ;

: holds-all? ( first letter -- flag )
  {: letter :}  TRUE SWAP BEGIN ?DUP WHILE  {: member :}
    member member>type @ DUP size-of SWAP letter-of letter fits? AND  member member>next @
  REPEAT ;

\ An enumeration has the first of these types that holds all its values.
: enum-candidates ( traits -- c-addr u )
  {: traits :}  traits mode-of NIP IF
    "BbHhIiLl" DROP traits mode-of size-of-mode DUP 1 9 WITHIN 0= IF "mode, on this enum" cannot-obey THEN
    LOG2 2* + 2 EXIT
  THEN  traits traits>packed @ IF "BbHhIiLl" ELSE "IiLl" THEN ;

: enum-letter ( first traits -- letter )
  {: first traits :}  traits enum-candidates BOUNDS DO  first I C@ holds-all? IF I C@ UNLOOP EXIT THEN  LOOP
  "no C type holds all the values of this enumeration" -11 FAIL ;

\ A constant that fits no int gets the type of its enumeration.
: enum-body ( traits -- type )
  enumerators {: traits first :}  traits type-attributes
  traits traits>alignment @ traits traits>vector @ OR IF "aligned or vector_size, on an enum" cannot-obey THEN
  first traits enum-letter {: letter :}  first BEGIN ?DUP WHILE  {: member :}
    member member>type @ DUP letter-of 'i' <> IF letter with-letter THEN DROP  member member>next @
  REPEAT  letter scalar-type "enum" with-text ;

\ Specifiers.

\ Without the braces, gcc ignores the attributes behind the keyword.
: tagged-type ( -- type )
  take-name new-traits {: D: keyword traits :}  traits type-attributes
  next-role IF unexpected THEN  take-name {: D: tag :}  keyword " " joined tag joined {: D: full-name :}
  "{" takes? 0= IF  tag NIP 0= IF unexpected THEN  full-name type-named EXIT  THEN
  keyword "enum" STR= IF traits enum-body ELSE keyword "union" STR= traits structure-body tag with-text THEN
  {: type :}  tag NIP IF
    type full-name name-type  origin 0= type structure is? AND IF type tag define-structure THEN
  THEN  type ;

\ A type that is not spelled with C's own keywords.
: other-type ( -- type )
  next-role CASE
    0 OF  next-name NIP 0= IF unexpected THEN  take-name type-named  ENDOF
    tagging OF tagged-type ENDOF
    atomic OF take-name 2DROP bracketed-type atomic-type ENDOF
    type-of OF  take-name 2DROP bracketed-type? 0= IF unexpected THEN  bracketed-type  ENDOF
    unexpected
  ENDCASE ;

: spelled-type ( traits -- type )
  mark 0 {: traits start sum :}
  BEGIN next-role weight? WHILE  take-name role-of +TO sum  traits qualifiers  REPEAT
  sum start since keyword-type ;

:NONAME ( -- base traits )
  new-traits {: traits :}  traits qualifiers
  next-role weight? IF traits spelled-type ELSE other-type THEN {: base :}  traits qualifiers
  base next-role weight? 0= expect-after
  traits traits>atomic @ IF base atomic-type ELSE base THEN  traits ;  IS specifiers

\ Signatures.

: parameter ( -- c-addr u )  "..." takes? IF "." ELSE in-parameter whole-type 2DROP as-parameter THEN ;

: no-parameters? ( -- flag )
  ")" ahead? IF TRUE EXIT THEN
  unread 2@  take-name {: D: name :}  ")" ahead? {: alone? :}  unread 2!  when
    alone? 0= do FALSE ;
    name type-name? do name type-named without-names void? ;
    name "void" STR=
  ; ;

: parameters ( -- c-addr u )
  "(" take  "" no-parameters? ?EXIT  BEGIN parameter joined  "," takes? 0= UNTIL  ")" take ;

\ A pointer to a function stands for the function, as in "int (*order)(void *, void *)".
: signature ( type -- c-addr u )
  known DUP scalar is? OVER type>inner @ AND IF type>inner @ known THEN {: type :}
  type function is? 0= IF "a prototype needs its list of parameters" -12 FAIL THEN
  type type>inner @ as-result  type text-of type type>origin @ ['] parameters elsewhere  joined ;

\ Read one declarator of a typedef.
: typedef-declarator ( base traits -- type c-addr u )
  own-traits {: traits :}  traits declared 2DROP {: type D: name :}  type traits as-typedef name ;

END-LIBRARY
