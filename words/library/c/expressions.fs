\ C's constant expressions over integers. A value is a number and the letter of its type.

BEGIN-LIBRARY
REQUIRE phrases.fs
REQUIRE reading.fs
REQUIRE types.fs
REQUIRE keywords.fs
PRIVATE

\ c/grammar.fs sets the first.
DEFER type-name ( -- type )
DEFER conditional ( -- n letter )

\ Types.

\ Cut a number to a type.
: typed ( n1 letter -- n2 letter )
  {: n letter :}  letter '?' = IF n 0<> NEGATE letter EXIT THEN
  64 letter size-of-letter 8 * - {: spare :}
  n spare LSHIFT spare letter signed-letter? IF ARSHIFT ELSE RSHIFT THEN  letter ;

: promoted ( letter1 -- letter2 )  DUP "IlL" one-of? 0= IF DROP 'i' THEN ;

\ Each of these types can take the place of those behind it.
: common ( letter1 letter2 -- letter3 )
  {: one other :}  "LlI" BOUNDS DO  I C@ one = I C@ other = OR IF I C@ UNLOOP EXIT THEN  LOOP  'i' ;

: negative? ( n letter -- flag )  signed-letter? SWAP 0< AND ;

: fits? ( n letter1 letter2 -- flag )
  {: n from into :}  n into typed DROP n =  n from negative? n into negative? = AND ;

: truth ( flag -- n letter )  0<> NEGATE 'i' ;

\ Operators.

\ Holds true in an operand that C does not evaluate, as behind "0 &&".
VARIABLE idle

: undefined ( c-addr u -- )  idle @ IF 2DROP ELSE "a C expression " 2SWAP -11 complain THEN ;

\ Run xt, which reads an operand. If the flag is true, its value does not count.
: unless ( flag xt -- n letter )
  idle @ {: skipped XT: reader before :}  skipped idle OR!  reader  before idle ! ;

: balanced ( n1 letter1 n2 letter2 -- n3 n4 letter3 )
  ROT common {: a b letter :}  a letter typed DROP  b letter typed ;

: less? ( n1 letter1 n2 letter2 -- flag )  balanced 'L' = IF U< ELSE < THEN ;
: same? ( n1 letter1 n2 letter2 -- flag )  balanced DROP = ;

: divided ( n1 letter1 n2 letter2 -- remainder quotient letter3 )
  balanced {: a b letter :}  when
    b 0= do "divides by zero" undefined 0 0 ;
    letter 'L' = do a b U/MOD ;
    a b /MODS
  ;  letter ;

: shift-operands ( n1 letter1 n2 letter2 -- n1 u letter3 )
  DROP SWAP promoted {: count letter :}
  count letter size-of-letter 8 * U< 0= IF "shifts by more bits than its type has" undefined THEN
  count 63 AND letter ;

: shifted-right ( n1 letter1 n2 letter2 -- n3 letter3 )
  shift-operands {: letter :}  letter signed-letter? IF ARSHIFT ELSE RSHIFT THEN  letter ;

\ The xt takes two values and leaves one. The level says how tightly it binds.
TABLE CONSTANT operators
: operator: ( xt level "name" -- )  GET-CURRENT -ROT  operators SET-CURRENT CREATE , ,  SET-CURRENT ;

[: DROP NIP OR truth ;]                1 operator: ||
[: DROP NIP 0<> AND truth ;]           2 operator: &&
[: balanced >R OR R> ;]                3 operator: |
[: balanced >R XOR R> ;]               4 operator: ^
[: balanced >R AND R> ;]               5 operator: &
[: same? truth ;]                      6 operator: ==
[: same? 0= truth ;]                   6 operator: !=
[: less? truth ;]                      7 operator: <
[: 2SWAP less? truth ;]                7 operator: >
[: 2SWAP less? 0= truth ;]             7 operator: <=
[: less? 0= truth ;]                   7 operator: >=
[: shift-operands >R LSHIFT R> typed ;]  8 operator: <<
' shifted-right                        8 operator: >>
[: balanced >R + R> typed ;]           9 operator: +
[: balanced >R - R> typed ;]           9 operator: -
[: balanced >R * R> typed ;]          10 operator: *
[: divided ROT DROP typed ;]          10 operator: /
[: divided NIP ;]                     10 operator: %

: operator-ahead ( -- nt|0 )
  unread 2@ 2 MIN operators FIND-NAME-IN ?DUP IF EXIT THEN  unread 2@ 1 MIN operators FIND-NAME-IN ;

: level-of ( nt|0 -- level|0 )  DUP IF NAME>XT >BODY @ THEN ;
: action-of-operator ( nt -- xt )  NAME>XT >BODY CELL+ @ ;

\ Numbers and characters.

: radix-of ( c-addr1 u1 -- c-addr2 u2 base )
  2DUP "0x" CAPSSTRING-PREFIX? IF 2 /STRING 16 EXIT THEN
  2DUP "0b" CAPSSTRING-PREFIX? IF 2 /STRING 2 EXIT THEN
  OVER C@ '0' = IF 8 ELSE 10 THEN ;

\ The types that a number with this suffix may have, in the order in which they are tried.
: candidates ( c-addr1 u1 base -- c-addr2 u2 )
  {: D: suffix radix :}  suffix TRANSIENT 2DUP BOUNDS ?DO I C@ TOUPPER I C! LOOP TO suffix  when
    suffix NIP 0= do radix 10 = IF "il" ELSE "iIlL" THEN ;
    suffix "L LL" listed? do radix 10 = IF "l" ELSE "lL" THEN ;
    suffix "U" STR= do "IL" ;
    suffix "UL LU ULL LLU" listed? do "L" ;
    unexpected
  ; ;

: numeral ( -- n letter )
  next-word radix-of {: radix :}  radix 2 = IF 120 ELSE 30 THEN radix leading-number {: D: suffix n :}
  suffix radix candidates BOUNDS DO
    n 'L' I C@ fits? IF  take-word 2DROP  n I C@ UNLOOP EXIT  THEN
  LOOP  "this number is too large for its C type: " next-word -11 complain ;

: character ( -- n letter )
  inside-quotes NIP 0= IF unexpected THEN
  take-quoted DUP 1 = IF  DROP C@ "char" C-TYPEDEF typed DROP 'i' EXIT  THEN
  0 -ROT BOUNDS DO  8 LSHIFT I C@ OR  LOOP  'i' typed ;

\ The string names its type.
: wide-character ( c-addr u -- n letter )
  C-TYPEDEF inside-quotes {: letter D: text :}  text first-char 1 128 WITHIN 0= IF unexpected THEN
  text unescaped ROT DROP SWAP IF unexpected THEN  letter typed  text NIP 2 + advance ;

\ Names.

: unknown-constant ( c-addr u -- )  "unknown constant in a C declaration: " 2SWAP -13 complain ;

\ The first byte of a header is the kind of the word.
: constant? ( nt -- flag )  NAME>XT C@ ['] BL C@ = ;

\ A macro that was left out must not be taken for a word of Boreal's such as ROWS, and C's TRUE is 1.
\ Any other value is a long, so that arithmetic on it keeps a whole cell.
: forth-constant ( c-addr u -- n letter )
  {: D: name :}  origin IF 0 ELSE name FIND-NAME THEN {: word :}  word 0= IF name unknown-constant THEN
  word NAME>XT ['] TRUE = IF 1 'i' EXIT THEN
  word constant? 0= IF  word name boot-word = IF name unknown-constant THEN  THEN
  DEPTH {: before :}  word NAME>XT EXECUTE  DEPTH before 1+ <> IF unexpected THEN  'l' ;

\ True if Forth has given the name of a pasted enumerator another meaning since.
: redefined? ( c-addr u -- flag )
  {: D: name :}  name pasted-meaning name FIND-NAME {: record word :}
  origin record 0= OR word 0= OR IF FALSE EXIT THEN
  word NAME>STRING name STR=  word NAME>XT >BODY record U> AND ;

: named-value ( c-addr u -- n letter )
  {: D: name :}  name origin meaning-in {: found :}
  found IF  found enumerator is? name redefined? 0= AND IF found size-of found letter-of EXIT THEN  THEN
  name forth-constant ;

\ Questions about types.

: bracketed-type? ( -- flag )
  unread 2@  "(" takes? IF next-word role-of 0<> next-word type-name? OR ELSE FALSE THEN
  next-word "__extension__" STR= 0= AND  -ROT unread 2! ;

: bracketed-type ( -- type )  "(" take type-name ")" take ;

DEFER operand ( -- n letter )

: size-of-operand ( -- u )
  bracketed-type? IF bracketed-type complete size-of EXIT THEN
  unread 2@ "(" takes? next-char '"' = AND IF  2DROP take-string NIP 1+ ")" take EXIT  THEN  unread 2!
  next-char '"' = IF take-string NIP 1+ EXIT THEN
  TRUE ['] operand unless NIP size-of-letter ;

\ _Alignof and __alignof__ differ for a vector that is wider than 16 bytes, and for what holds one.
: holds-vector? ( type -- flag )
  {: type :}  type opaque is? IF type size-of 16 > EXIT THEN
  type array is? IF type type>inner @ RECURSE EXIT THEN
  FALSE type type>members @ BEGIN ?DUP WHILE  TUCK member>type @ RECURSE OR  SWAP member>next @  REPEAT ;

: standard-alignment ( type -- u )
  sized DUP holds-vector? IF "cannot take _Alignof of a wide vector" -21 FAIL THEN  alignment-of ;

\ Read one step of a path such as a.b[2], from a type at an offset.
: into-member ( offset1 type1 -- offset2 type2 )
  {: offset type :}  next-word NIP 0= IF unexpected THEN
  type next-word find-member {: start member :}  member 0= IF unexpected THEN
  member bit-field? IF unexpected THEN  take-word 2DROP  offset start 8 / +  member member>type @ ;

: into-element ( offset1 type1 -- offset2 type2 )
  DUP array is? 0= IF unexpected THEN  type>inner @ {: element :}
  conditional DROP element size-of * +  "]" take  element ;

: offset-of ( -- u )
  "(" take  0 type-name complete  "," take into-member
  BEGIN ")" takes? 0= WHILE  "[" takes? IF into-element ELSE "." take into-member THEN  REPEAT DROP ;

: cast ( -- n letter )
  bracketed-type known {: type :}
  type integer? 0= IF "a cast in a C constant must be to an integer type" -21 FAIL THEN
  operand DROP type letter-of typed ;

\ The grammar.

: word-operand ( -- n letter )
  next-word NIP 0= IF unexpected THEN  take-word {: D: word :}  when
    word "sizeof" STR= do size-of-operand 'L' ;
    word "__alignof__ __alignof" listed? do bracketed-type sized alignment-of 'L' ;
    word "_Alignof alignof" listed? do bracketed-type standard-alignment 'L' ;
    word "__builtin_offsetof offsetof" listed? do offset-of 'L' ;
    word "__extension__" STR= do operand ;
    word "L" STR= "'" ahead? AND do "wchar_t" wide-character ;
    word "u" STR= "'" ahead? AND do "char16_t" wide-character ;
    word "U" STR= "'" ahead? AND do "char32_t" wide-character ;
    word named-value
  ; ;

:NONAME ( -- n letter )
  when
    bracketed-type? do cast ;
    "(" takes? do conditional ")" take ;
    "-" takes? do operand promoted SWAP NEGATE SWAP typed ;
    "~" takes? do operand promoted SWAP INVERT SWAP typed ;
    "+" takes? do operand promoted ;
    "!" takes? do operand DROP 0= truth ;
    "'" ahead? do character ;
    next-char decimal? do numeral ;
    word-operand
  ; ;  IS operand

\ True if the left operand alone decides the result.
: decides? ( n nt -- flag )  level-of CASE  1 OF 0<> ENDOF  2 OF 0= ENDOF  NIP FALSE SWAP  ENDCASE ;

\ Read an operand, and the operators after it that bind more tightly than the level.
: expression-above ( level -- n letter )
  {: least :}  operand BEGIN  operator-ahead {: operator :}  operator level-of least > WHILE
    operator NAME>STRING take  idle @ {: before :}  OVER operator decides? idle OR!
    operator level-of RECURSE  before idle !  operator action-of-operator EXECUTE
  REPEAT ;

:NONAME ( -- n letter )
  0 expression-above  "?" takes? 0= ?EXIT  DROP 0<> {: chosen :}
  chosen 0= ['] conditional unless  ":" take  chosen ['] conditional unless
  balanced {: letter :}  chosen IF DROP ELSE NIP THEN  letter ;  IS conditional

\ A whole expression is evaluated, even inside a type that stands in an idle operand.
: expression ( -- n letter )  0 idle !@ {: before :}  conditional  before idle ! ;

END-LIBRARY
