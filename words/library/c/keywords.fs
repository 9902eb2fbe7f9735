\ C's keywords, and the types that they spell.

BEGIN-LIBRARY
REQUIRE phrases.fs
REQUIRE reading.fs
REQUIRE types.fs
PRIVATE

\ The roles of keywords.
1 CONSTANT qualifier  2 CONSTANT storage  3 CONSTANT tagging  4 CONSTANT attribute  5 CONSTANT aligning
6 CONSTANT atomic  7 CONSTANT type-of  8 CONSTANT assembler-name  9 CONSTANT remark

\ A keyword that spells a type has a weight in place of a role. Their sum has four bits for each.
: weight? ( role -- flag )  16 U>= ;

\ The pasted words are macros in C, so a header may use them as it likes.
TABLE CONSTANT keywords
TABLE CONSTANT pasted-keywords

\ Give a role to each name in a list.
: enter ( role c-addr u wid -- )
  {: role D: names list :}  names BEGIN DUP WHILE  BL $SPLIT 2SWAP role -ROT list constant-in  REPEAT 2DROP ;

: both ( role c-addr1 u1 c-addr2 u2 -- )
  {: role D: names D: macros :}  role names keywords enter  role macros pasted-keywords enter ;

qualifier "const volatile restrict __const __const__ __volatile __volatile__ __restrict __restrict__"
  "__THROW __THROWNL __wur __attribute_pure__ __attribute_malloc__" both
qualifier "__extension__ _Nullable _Nonnull _Null_unspecified _Noreturn" "noreturn" both
storage "extern static register inline __inline __inline__ __thread _Thread_local typedef" "thread_local" both
tagging "struct union enum" "" both
attribute "__attribute__ __attribute" "" both
aligning "_Alignas" "alignas" both
atomic "_Atomic" "" both
type-of "__typeof__ __typeof typeof" "" both
assembler-name "__asm__ __asm asm" "" both
remark "_Static_assert" "__nonnull static_assert" both

$10 "void" "" both
$100 "_Bool" "bool" both
$1000 "char" "" both
$1_0000 "short" "" both
$10_0000 "int" "" both
$100_0000 "long" "" both
$1000_0000 "signed __signed __signed__" "" both
$1_0000_0000 "unsigned" "" both
$10_0000_0000 "float _Float32" "" both
$100_0000_0000 "double _Float64 _Float32x" "" both
$100_0100_0000 "_Float64x" "" both
$1000_0000_0000 "_Complex __complex__" "complex" both
$1_0000_0000_0000 "__int128" "" both
$10_0000_0000_0000 "_Float128 __float128" "" both
$100_0000_0000_0000 "_Float16 __fp16 __bf16" "" both

: role-of ( c-addr u -- role|0 )
  {: D: name :}  name keywords FIND-NAME-IN
  DUP origin OR 0= IF DROP name pasted-keywords FIND-NAME-IN THEN  DUP IF NAME>XT >BODY @ THEN ;

: next-role ( -- role|0 )  next-name role-of ;

: type-name? ( c-addr u -- flag )
  {: D: name :}  name NIP 0= name first-char decimal? OR name role-of OR
  IF FALSE ELSE name origin type-in 0<> THEN ;

\ Compile the sum for the keywords up to a quote.
: sum" ( "keywords<quote>" -- ) ( -- sum )
  0 '"' PARSE BEGIN DUP WHILE  BL $SPLIT 2>R role-of + 2R>  REPEAT 2DROP  POSTPONE LITERAL ; IMMEDIATE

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
    sum" _Float128" OF 'g' arm? AND ENDOF
    DUP integer-letter SWAP
  ENDCASE ;

\ The size of a type that has no letter.
: opaque-size ( sum -- u|0 )
  CASE
    sum" __int128" OF 16 ENDOF   sum" signed __int128" OF 16 ENDOF  sum" unsigned __int128" OF 16 ENDOF
    sum" _Float128" OF 16 ENDOF  sum" _Float16" OF 2 ENDOF
    0 SWAP
  ENDCASE ;

\ The string is how it was spelled.
: keyword-type ( sum c-addr u -- type )
  {: sum D: spelling :}  sum keyword-letter ?DUP IF scalar-type EXIT THEN
  sum opaque-size ?DUP IF  spelling ROT DUP opaque-type EXIT  THEN
  "unknown C type " spelling -13 complain ;

END-LIBRARY
