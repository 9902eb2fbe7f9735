\ Reading C's declarations: a base type, and then declarators that each derive a type from it.

BEGIN-LIBRARY
REQUIRE phrases.fs
REQUIRE reading.fs
REQUIRE types.fs
REQUIRE structures.fs
PRIVATE

\ Holds true in a list of parameters, where the size of an array means nothing and may be any text.
VARIABLE in-parameters

: dimension ( -- u )
  in-parameters @ IF skip-brackets 1 EXIT THEN  "[" take  "]" sees? IF 0 ELSE expression THEN  "]" take ;

\ Parameters are read only if the function is the thing declared. Those of a pointer's target do not matter.
: suffixes ( type1 -- type2 )
  "[" sees? IF  dimension >R RECURSE R> in-parameters @ IF 2DROP pointer-type ELSE array-type THEN EXIT  THEN
  "(" sees? IF  unread 2@ function-type skip-brackets  THEN ;

: starts-type? ( c-addr u -- flag )
  2DUP weight 0<> -ROT  2DUP "struct union enum" listed? -ROT  find-type 0<> OR OR ;

\ True for the bracket of "(*name)" or "(name)", and false for that of a list of parameters.
: grouping? ( -- flag )
  "(" sees? 0= IF FALSE EXIT THEN
  unread 2@  "(" take  "*" sees? "(" sees? OR  next-name DUP 0<> -ROT starts-type? 0= AND OR  -ROT unread 2! ;

\ What follows a group applies before what stands in it.
: declarator ( type1 -- type2 c-addr u )
  BEGIN "*" takes? WHILE pointer-to REPEAT
  grouping? IF
    unread 2@ 2>R  skip-brackets suffixes  unread 2@ 2R> unread 2! 2>R  "(" take RECURSE ")" take
    2R> unread 2!
  ELSE  take-name 2>R suffixes 2R>  THEN ;

: named-declarator ( type1 -- type2 c-addr u )
  declarator  DUP 0= IF  at-end? IF "the C declaration lacks a name" -32 FAIL THEN  unexpected  THEN ;

DEFER base-type ( -- type )

\ If two names follow each other, the first is to blame if it is no type.
: expect-after ( type flag -- )  0= IF known unexpected THEN  DROP ;

: member ( base -- member )
  declarator  ":" takes? IF  expression DUP 0< IF unexpected THEN  ELSE -1 THEN
  2DUP 0< SWAP 0= AND IF  FOURTH known structure is? 0= IF unexpected THEN  THEN  new-member ;

: members ( -- first|0 )
  /member scratch DUP BEGIN "}" takes? 0= WHILE
    base-type >R  BEGIN  R@ member DUP ROT member>next !  "," takes? 0= UNTIL  R> ";" takes? expect-after
    attributes @ IF "cannot lay out a member that is packed or aligned by itself" -21 FAIL THEN
  REPEAT DROP member>next @ ;

: structure-body ( union? -- type )
  0 attributes !@ >R  members SWAP  skip-noise 0 attributes !@ R> OR
  DUP realigned AND IF "cannot lay out a structure that has an alignment of its own" -21 FAIL THEN
  packed AND 0<> lay-out ;

\ The tag of the structure that was described last.
2VARIABLE latest-tag

: structure-type ( -- type )
  attributes OFF  take-name take-name {: D: keyword D: tag :}
  keyword " " joined tag joined {: D: full-name :}
  "{" takes? 0= IF  tag NIP 0= IF unexpected THEN  full-name type-named EXIT  THEN
  keyword "union" STR= structure-body  tag latest-tag 2!
  tag NIP IF  DUP full-name name-type  DUP tag define-structure  THEN ;

: enumerators ( -- )
  0 BEGIN "}" takes? 0= WHILE
    take-name DUP 0= IF unexpected THEN  ROT "=" takes? IF DROP expression THEN
    -ROT NEXTNAME DUP CONSTANT 1+  "}" sees? 0= IF "," take THEN
  REPEAT DROP ;

: enum-type ( -- type )  take-name 2DROP take-name 2DROP  "{" takes? IF enumerators THEN  'i' scalar-type ;

: keyword-type ( -- type )
  unread 2@  0 BEGIN next-name weight ?DUP WHILE  +  take-name 2DROP  REPEAT
  keyword-letter ?DUP IF NIP NIP scalar-type EXIT THEN
  "unknown C type " 2SWAP unread 2@ NIP - -TRAILING -13 complain ;

:NONAME ( -- type )
  next-name {: D: name :}  when
    name NIP 0= do unexpected ;
    name weight do keyword-type ;
    name "struct union" listed? do structure-type ;
    name "enum" STR= do enum-type ;
    take-name type-named  next-name weight IF known unexpected THEN
  ; ;  IS base-type

:NONAME ( -- u )  base-type declarator 2DROP sized type>size @ ;  IS size-of-type

: parameter ( -- c-addr u )
  "..." takes? IF "." EXIT THEN
  base-type DUP declarator 2DROP  SWAP "," sees? ")" sees? OR expect-after
  DUP void? IF "a parameter cannot be void" -12 FAIL THEN  passed ;

: no-parameters? ( -- flag )  unread 2@  "void" takes-name? DROP ")" sees?  -ROT unread 2! ;

: parameters ( -- c-addr u )
  "(" take  "" no-parameters? ?EXIT  in-parameters ON
  BEGIN parameter joined  "," takes? 0= UNTIL  ")" take  in-parameters OFF ;

\ A pointer to a function stands for the function, as in "int (*order)(void *, void *)".
: signature ( type -- c-addr u )
  DUP scalar is? OVER type>inner @ AND ?DUP IF NIP THEN
  DUP function is? OVER type>inner @ AND 0= IF "a prototype needs its list of parameters" -12 FAIL THEN
  unread 2@ 2>R  DUP type>parameters 2@ unread 2!
  type>inner @ known  DUP array is? OVER function is? OR IF "a C function cannot return that" -12 FAIL THEN
  passed parameters joined  2R> unread 2! ;

\ Start on the next declaration in the input. The string is put in front of it.
: start-declaration ( c-addr u "declaration<semicolon>" -- )
  in-parameters OFF  0 0 latest-tag 2!  take-declaration ;

\ An unknown name is a mistake here, but a structure may be described later.
: typedef ( base -- )
  named-declarator {: type D: name :}
  type unknown is? IF  type text-of BL SCAN NIP 0= IF type known DROP THEN  THEN  type name name-type
  type structure is? type type>inner @ AND
  name latest-tag 2@ STR= 0= AND IF type name define-structure THEN ;

END-LIBRARY
