\ C's types, as far as calls and layouts need them. All pointers are one type.
\ kernel/foreign/signature.hpp describes the text that stands for a type in a signature.

BEGIN-LIBRARY
REQUIRE phrases.fs
PRIVATE

0 CONSTANT scalar  1 CONSTANT structure  2 CONSTANT array  3 CONSTANT function  4 CONSTANT unknown

\ A record is transient until it is given a name.
BEGIN-STRUCTURE /type
  FIELD: type>kind
  FIELD: type>size
  FIELD: type>alignment
  2FIELD: type>text         \ its part of a signature, or the name of an unknown type
  FIELD: type>inner         \ a result, a first member, or a pointer's function; 0 once it has been named
  2FIELD: type>parameters   \ the declaration, from a function's parameters on
END-STRUCTURE

: new-type ( c-addr u size alignment kind -- type )
  /type scratch >R  R@ type>kind !  R@ type>alignment !  R@ type>size !  R@ type>text 2!  R> ;

: is? ( type kind -- flag )  SWAP type>kind @ = ;
: text-of ( type -- c-addr u )  type>text 2@ ;
: letter-of ( type -- char )  text-of DROP C@ ;
: void? ( type -- flag )  DUP scalar is? SWAP letter-of 'v' = AND ;

: alignment-of-letter ( char -- u )
  {: letter :}  when
    letter "hH" one-of? do 2 ;  letter "iIfF" one-of? do 4 ;  letter "lLpdD" one-of? do 8 ;
    letter "gG" one-of? do 16 ;  1
  ; ;

: scalar-type ( char -- type )
  {: letter :}  letter char>string  letter alignment-of-letter  letter "FDG" one-of? IF DUP 2* ELSE DUP THEN
  SWAP scalar new-type ;

: pointer-type ( -- type )  'p' scalar-type ;
: pointer-to ( type1 -- type2 )  pointer-type SWAP DUP function is? AND OVER type>inner ! ;
: unknown-type ( c-addr u -- type )  0 1 unknown new-type ;

\ The names of TYPEDEF:, and the tags, each behind "struct " or "union ". The bodies are types.
TABLE CONSTANT type-names

: name-type ( type c-addr u -- )
  2>R  DUP text-of SAVE-MEM-DICT ROT  2R> NEXTNAME
  GET-CURRENT >R type-names SET-CURRENT CREATE R> SET-CURRENT
  HERE SWAP /type MEM,  DUP type>inner OFF  type>text 2! ;

: find-type ( c-addr u -- type|0 )
  2DUP type-names FIND-NAME-IN ?DUP IF NIP NIP >BODY EXIT THEN  C-TYPEDEF DUP IF scalar-type THEN ;

: type-named ( c-addr u -- type )  2DUP find-type ?DUP IF NIP NIP ELSE unknown-type THEN ;

\ A structure may have been described since a TYPEDEF: named it.
: known ( type1 -- type2 )
  DUP unknown is? IF  text-of type-named  DUP unknown is? IF "unknown C type " ROT text-of -13 complain THEN
  THEN ;

\ The type of something that takes room.
: sized ( type1 -- type2 )
  known  DUP void? OVER function is? OR IF "void and functions have no size in C" -12 FAIL THEN ;

\ This letter in a type's text says that the way to pass it is not known.
: not-by-value ( -- c-addr u )  "x" ;

: repeated ( c-addr1 u1 count -- c-addr2 u2 )
  DUP 0= IF DROP 2DROP "" EXIT THEN  10 digits "{" 2SWAP joined 2SWAP joined "}" joined ;

: array-type ( element count -- type )
  {: element count :}  element sized TO element
  count 0< count element type>size @ UM* SWAP 40 RSHIFT OR OR
  IF "a C array cannot have this size" -24 FAIL THEN
  element text-of count repeated  element type>size @ count *  element type>alignment @  array new-type ;

: function-type ( result c-addr u -- type )
  "p" 0 1 function new-type >R  R@ type>parameters 2!  R@ type>inner !  R> ;

\ The text of a parameter or a result.
: passed ( type -- c-addr u )
  known  DUP array is? IF DROP "p" EXIT THEN
  text-of  2DUP not-by-value contains? IF
    "cannot pass this structure by value: it is empty or packed, or its floats share room with other types"
    -21 FAIL
  THEN ;

\ C's own names for types. Each word adds to a sum, which has a field for each.

: keyword-list ( -- c-addr u )  "void _Bool char float double _Complex short long int signed unsigned" ;

: weight ( c-addr u -- u|0 )
  2DUP "bool" STR= IF 2DROP "_Bool" THEN  2DUP "complex" STR= IF 2DROP "_Complex" THEN
  1 {: sum :}  keyword-list BEGIN DUP WHILE
    BL $SPLIT 2>R 2OVER STR= IF 2DROP 2RDROP sum EXIT THEN  2R>  sum 5 LSHIFT TO sum
  REPEAT 2DROP 2DROP 0 ;

\ Compile the sum for the keywords up to a quote.
: sum" ( "keywords<quote>" -- ) ( -- sum )
  0 '"' PARSE BEGIN DUP WHILE  BL $SPLIT 2>R weight + 2R>  REPEAT 2DROP  POSTPONE LITERAL ; IMMEDIATE

: integer-letter ( sum -- char|0 )
  DUP sum" signed unsigned" AND sum" signed unsigned" = IF DROP 0 EXIT THEN
  sum" int signed" INVERT AND CASE
    0 OF 'i' ENDOF                sum" unsigned" OF 'I' ENDOF
    sum" short" OF 'h' ENDOF      sum" unsigned short" OF 'H' ENDOF
    sum" long" OF 'l' ENDOF       sum" unsigned long" OF 'L' ENDOF
    sum" long long" OF 'l' ENDOF  sum" unsigned long long" OF 'L' ENDOF
    0 SWAP
  ENDCASE ;

: keyword-letter ( sum -- char|0 )
  CASE
    sum" void" OF 'v' ENDOF           sum" _Bool" OF '?' ENDOF
    sum" char" OF "char" C-TYPEDEF ENDOF
    sum" signed char" OF 'b' ENDOF    sum" unsigned char" OF 'B' ENDOF
    sum" float" OF 'f' ENDOF          sum" float _Complex" OF 'F' ENDOF
    sum" double" OF 'd' ENDOF         sum" double _Complex" OF 'D' ENDOF
    sum" long double" OF 'g' ENDOF    sum" long double _Complex" OF 'G' ENDOF
    DUP integer-letter SWAP
  ENDCASE ;

END-LIBRARY
