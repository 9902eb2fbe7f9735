\ C's types, as far as calls and layouts need them, and the names that they have.

BEGIN-LIBRARY
REQUIRE phrases.fs
REQUIRE reading.fs
PRIVATE

0 CONSTANT scalar  1 CONSTANT structure  2 CONSTANT array  3 CONSTANT function
4 CONSTANT unknown      \ a name that is looked up only when more than a pointer to it is needed
5 CONSTANT opaque       \ it has a size, but no value of it fits on the stacks
6 CONSTANT enumerator   \ no type, but its name stands among theirs. The size is its value.

\ A record is transient until it is given a name.
BEGIN-STRUCTURE /type
  FIELD: type>kind
  FIELD: type>size
  FIELD: type>alignment
  FIELD: type>natural   \ the alignment before a typedef changed it, which counts in a call
  FIELD: type>letter    \ a scalar's, as kernel/foreign/signature.hpp lists them
  FIELD: type>inner     \ what it points to, holds or returns
  FIELD: type>members
  FIELD: type>union
  2FIELD: type>text     \ a name or tag, or a function's parameters
  FIELD: type>origin    \ the header in which that text is to be read, or 0
  FIELD: type>lasting
END-STRUCTURE

BEGIN-STRUCTURE /member
  FIELD: member>next
  2FIELD: member>name       \ empty for an inner structure whose members count as the outer one's
  FIELD: member>type
  FIELD: member>width       \ of a bit-field, or else -1
  FIELD: member>packed
  FIELD: member>alignment   \ what an attribute asks for, or 0
  FIELD: member>start       \ in bits
END-STRUCTURE

: is? ( type kind -- flag )  SWAP type>kind @ = ;
: size-of ( type -- u )  type>size @ ;
: alignment-of ( type -- u )  type>alignment @ ;
: letter-of ( type -- char|0 )  type>letter @ ;
: text-of ( type -- c-addr u )  type>text 2@ ;
: void? ( type -- flag )  letter-of 'v' = ;
: integer? ( type -- flag )  DUP scalar is? SWAP letter-of "?bBhHiIlL" one-of? AND ;
: signed-letter? ( char -- flag )  "bhil" one-of? ;

: bit-field? ( member -- flag )  member>width @ 0>= ;
: nameless? ( member -- flag )  member>name 2@ NIP 0= ;
: member-size ( member -- u )  member>type @ size-of ;

\ AArch64 and x86-64 differ in a few rules.
: arm? ( -- flag )  C-PLATFORM "aarch64" STR= ;

\ Making types.

: new-type ( size alignment kind -- type )
  /type scratch {: size alignment kind type :}  kind type type>kind !  size type type>size !
  alignment type type>alignment !  alignment type type>natural !  origin type type>origin !  type ;

: with-text ( type c-addr u -- type )  THIRD type>text 2! ;
: with-inner ( type inner -- type )  OVER type>inner ! ;
: with-letter ( type char -- type )  OVER type>letter ! ;
: variant ( type1 -- type2 )  /type TRANSIENT DROP  DUP type>lasting OFF ;

: alignment-of-letter ( char -- u )
  {: letter :}  when
    letter "hH" one-of? do 2 ;  letter "iIfF" one-of? do 4 ;  letter "lLpdD" one-of? do 8 ;
    letter "gG" one-of? do 16 ;  1
  ; ;

: size-of-letter ( char -- u )  DUP alignment-of-letter SWAP "FDG" one-of? IF 2* THEN ;

: integer-of-size ( u signed? -- char )  IF "bhil" ELSE "BHIL" THEN DROP SWAP LOG2 + C@ ;

: scalar-type ( char -- type )
  {: letter :}  letter size-of-letter letter alignment-of-letter scalar new-type letter with-letter ;

: pointer-to ( type1 -- type2 )  'p' scalar-type SWAP with-inner ;
: unknown-type ( c-addr u -- type )  0 1 unknown new-type -ROT with-text ;
: opaque-type ( c-addr u size alignment -- type )  opaque new-type -ROT with-text ;
: function-type ( result c-addr u -- type )  0 1 function new-type -ROT with-text SWAP with-inner ;
: new-enumerator ( n letter -- type )  SWAP 1 enumerator new-type SWAP with-letter ;

: elements ( element count -- type )
  {: element count :}  element size-of count *  element alignment-of  array new-type element with-inner ;

\ Names. Each header has its own, and a pasted declaration sees those of all headers behind its own.

\ The constants here are types. A tag stands behind "struct ", "union " or "enum ".
TABLE CONSTANT pasted-names

\ Each header has a constant here, so that MARKER takes it away again.
WORDLIST CONSTANT headers

: newest-header ( -- header|0 )  headers NEWEST-IN DUP IF NAME>XT >BODY @ THEN ;

\ c/lookup.fs sets these, and they run only once there is a header.
DEFER find-in-header ( c-addr u header -- type|0 )
DEFER find-in-headers ( c-addr u -- type|0 )
DEFER name-in-header ( type c-addr u header -- )
DEFER copy-for-header ( addr1 u header -- addr2 u )
DEFER header-packing ( header -- u|0 )

: stored ( addr1 u -- addr2 u )  origin IF origin copy-for-header ELSE ALIGN SAVE-MEM-DICT THEN ;
: store-text ( a-addr -- )  DUP 2@ stored ROT 2! ;

\ A copy of a type that is not transient.
: lasting ( type1|0 -- type2|0 )
  DUP 0= ?EXIT  DUP type>lasting @ ?EXIT
  /type stored DROP {: type :}  type type>lasting ON  type type>text store-text
  type type>inner @ RECURSE type type>inner !
  type type>members {: link :}  BEGIN link @ WHILE
    link @ /member stored DROP {: member :}  member link !  member member>name store-text
    member member>type @ RECURSE member member>type !  member member>next TO link
  REPEAT  type ;

: name-type ( type c-addr u -- )
  ROT lasting -ROT  origin IF origin name-in-header ELSE pasted-names constant-in THEN ;

: pasted-meaning ( c-addr u -- type|0 )  pasted-names FIND-NAME-IN DUP IF NAME>XT >BODY @ THEN ;

\ As an array, va_list is passed by its address. That suits AArch64 too, where it is a structure.
: built-in-meaning ( c-addr u -- type|0 )
  {: D: name :}  when
    name "va_list __gnuc_va_list __builtin_va_list" listed? do
      'p' scalar-type arm? IF 4 ELSE 3 THEN elements ;
    name "__int128_t __uint128_t" listed? do "__int128" 16 16 opaque-type ;
    name C-TYPEDEF DUP IF scalar-type THEN
  ; ;

: meaning-in ( c-addr u header|0 -- type|0 )
  {: D: name header :}
  header IF name header find-in-header ELSE name pasted-meaning THEN  ?DUP IF EXIT THEN
  header 0= newest-header AND IF  name find-in-headers ?DUP IF EXIT THEN  THEN
  name built-in-meaning ;

: type-in ( c-addr u header|0 -- type|0 )  meaning-in DUP IF  DUP enumerator is? IF DROP 0 THEN  THEN ;

: type-named ( c-addr u -- type )
  {: D: name :}  origin IF 0 ELSE name pasted-meaning THEN {: type :}
  type IF  type enumerator is? 0= IF type EXIT THEN  THEN  name unknown-type ;

: by-tag? ( type -- flag )  text-of " " contains? ;

\ Follow the names of typedefs, as far as they are known.
: without-names ( type1 -- type2 )
  {: type :}  type unknown is? type by-tag? 0= AND 0= IF type EXIT THEN
  type text-of type type>origin @ type-in ?DUP IF RECURSE ELSE type THEN ;

\ A structure may have been described since a typedef named it.
: resolved ( type1 -- type2 )
  without-names {: type :}
  type unknown is? IF  type text-of type type>origin @ type-in ?DUP IF EXIT THEN  THEN  type ;

: undescribed-enum? ( type -- flag )  DUP unknown is? SWAP text-of "enum " STRING-PREFIX? AND ;

\ Most enums have the size of an int, but only their constants can tell.
: assumed-int ( type1 -- type2 )
  POSITION SWAP text-of " is taken for an int: describe it with ENUM: to get its real size and sign" joined
  WARN-AT  'i' scalar-type ;

: known ( type1 -- type2 )
  resolved {: type :}  when
    type unknown is? 0= do type ;
    type undescribed-enum? type type>origin @ 0= AND do type assumed-int ;
    "unknown C type " type text-of -13 complain
  ; ;

\ The type of something that takes room.
: sized ( type1 -- type2 )
  known  DUP void? OVER function is? OR IF "void and functions have no size in C" -12 FAIL THEN ;

: array-type ( element count -- type )
  SWAP sized {: count element :}
  count 0< count element size-of UM* SWAP 40 RSHIFT OR OR IF "a C array cannot have this size" -24 FAIL THEN
  element size-of element alignment-of MOD
  IF "the elements of a C array cannot be aligned to more than their size" -12 FAIL THEN
  element count elements ;

\ An array whose size is left out may end a structure.
: unbounded-array ( element -- type )  0 array-type "[]" with-text ;
: unbounded? ( type -- flag )  DUP array is? SWAP text-of NIP 0<> AND ;
: complete ( type1 -- type2 )  sized DUP unbounded? IF "a C array needs its size here" -12 FAIL THEN ;

\ A member by its name, and the bit at which it starts.
: find-member ( type c-addr u -- start member | 0 0 )
  {: type D: name :}  type type>members @ BEGIN ?DUP WHILE  {: member :}
    member member>name 2@ name STR= IF member member>start @ member EXIT THEN
    member nameless? IF
      member member>type @ name RECURSE ?DUP IF  SWAP member member>start @ + SWAP EXIT  THEN DROP
    THEN  member member>next @
  REPEAT 0 0 ;

END-LIBRARY
