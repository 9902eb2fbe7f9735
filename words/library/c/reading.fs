\ The text of one C declaration: taking it from the input, and reading it piece by piece.

BEGIN-LIBRARY
REQUIRE phrases.fs
PRIVATE

\ The declaration, without its comments and its semicolon, and where it began.
$VARIABLE declaration
VARIABLE declaration-position

\ The part of it that has not been read.
2VARIABLE unread

\ Taking it from the input.

: unclosed-declaration ( -- )
  declaration-position @ "unclosed C declaration: the semicolon is missing" -39 FAIL-FROM ;

: input-char ( "char" -- char )
  rest-of-line IF C@ 1 >IN +! EXIT THEN  DROP REFILL 0= IF unclosed-declaration THEN  #LF ;

: input-skip? ( c-addr u -- flag )  TUCK rest-of-line 2SWAP STRING-PREFIX? TUCK AND >IN +! ;

\ A comment reads as a space.
: source-char ( "char" -- char )
  "/*" input-skip? IF  BEGIN "*/" input-skip? 0= WHILE input-char DROP REPEAT  BL EXIT  THEN
  "//" input-skip? "\\ " input-skip? OR IF  BEGIN input-char #LF = UNTIL  BL EXIT  THEN
  input-char BL MAX ;

: keep-char ( char -- )
  DUP BL = IF  declaration $@ -TRAILING NIP  DUP 0= SWAP declaration $@LEN < OR IF DROP EXIT THEN  THEN
  declaration C$+! ;

\ Take the input up to the first semicolon outside braces. The string is put in front of it.
: take-declaration ( c-addr u "declaration<semicolon>" -- )
  declaration $!  KEPT-POSITION declaration-position !  0 {: braces :}
  BEGIN  source-char  DUP ';' <> braces 0> OR WHILE
    DUP '{' = OVER '}' = SWAP - +TO braces  keep-char
  REPEAT DROP  declaration $@ -TRAILING unread 2! ;

\ Reading it.

: unexpected ( -- )
  unread 2@ BL SKIP  DUP 0= IF "the C declaration ends too soon" -32 FAIL THEN
  "cannot read the C declaration from here on: " 2SWAP 60 MIN -32 complain ;

: advance ( u -- )  unread 2@ ROT /STRING BL SKIP unread 2! ;
: ahead? ( c-addr u -- flag )  unread 2@ 2SWAP STRING-PREFIX? ;

\ The text ahead, as far as xt is true of its characters.
: run-of ( xt -- c-addr u )
  {: XT: fits? :}  unread 2@ OVER SWAP BOUNDS 0 -ROT ?DO  I C@ fits? 0= ?LEAVE  1+  LOOP ;

\ A name may be any Forth name that has none of C's brackets and separators in it.
: name-ahead ( -- c-addr u )  [: " ()[]{},;*:=" one-of? 0= ;] run-of ;

\ Pass over the bracket ahead, what it holds, and its partner.
: skip-brackets ( -- )
  0 BEGIN
    unread 2@ 0= IF unexpected THEN  C@ DUP "([" one-of? SWAP ")]" one-of? SWAP - +  1 advance
  DUP 0<= UNTIL DROP ;

: qualifier? ( c-addr u -- flag )
  2DUP "const volatile restrict extern static inline register noreturn _Noreturn" listed? -ROT
  2DUP "_Nullable _Nonnull _Null_unspecified __const __restrict __restrict__ __inline" listed? -ROT
  "__extension__ __THROW __THROWNL __wur __attribute_pure__ __attribute_malloc__" listed? OR OR ;

\ The attributes that change a layout, as far as they have been passed since this was last cleared.
VARIABLE attributes
1 CONSTANT packed  2 CONSTANT realigned

: skip-attribute ( -- )
  unread 2@ skip-brackets unread 2@ NIP -
  2DUP "packed" contains? packed AND  -ROT "aligned" contains? realigned AND
  OR attributes @ OR attributes ! ;

\ Pass over what makes no difference to a call.
: skip-noise ( -- )
  0 advance BEGIN
    name-ahead 2DUP qualifier? IF NIP advance TRUE ELSE
    2DUP "__attribute__ __nonnull" listed? IF NIP advance skip-attribute TRUE ELSE
    2DROP "[[" ahead? DUP IF skip-attribute THEN  THEN THEN
  0= UNTIL ;

: sees? ( c-addr u -- flag )  skip-noise ahead? ;
: takes? ( c-addr u -- flag )  TUCK sees? TUCK AND advance ;
: take ( c-addr u -- )  takes? 0= IF unexpected THEN ;

\ These give an empty string if no name is next.
: next-name ( -- c-addr u )  skip-noise name-ahead ;
: take-name ( -- c-addr u )  next-name DUP advance ;

: takes-name? ( c-addr u -- flag )  next-name STR= DUP IF take-name 2DROP THEN ;
: at-end? ( -- flag )  skip-noise unread 2@ NIP 0= ;

\ Constant expressions.

: word-char? ( char -- flag )  DUP '_' =  OVER '0' ':' WITHIN OR  SWAP TOUPPER 'A' '[' WITHIN OR ;

: radix ( c-addr1 u1 -- c-addr2 u2 base )
  2DUP "0x" CAPSSTRING-PREFIX? IF 2 /STRING 16 EXIT THEN
  2DUP "0b" CAPSSTRING-PREFIX? IF 2 /STRING 2 EXIT THEN
  OVER C@ '0' = IF 8 ELSE 10 THEN ;

: c-number ( c-addr u -- n )
  0 0 2SWAP radix ['] >NUMBER SWAP BASE-EXECUTE
  BOUNDS ?DO  I C@ "uUlL" one-of? 0= IF unexpected THEN  LOOP DROP ;

: forth-constant ( c-addr u -- n )
  2DUP FIND-NAME ?DUP 0= IF "unknown constant in a C declaration: " 2SWAP -13 complain THEN
  DEPTH >R  NAME>XT EXECUTE  DEPTH R> <> IF unexpected THEN  NIP NIP ;

DEFER expression ( -- n )
DEFER size-of-type ( -- u )

: operand ( -- n )
  "(" takes? IF expression ")" take EXIT THEN
  "-" takes? IF RECURSE NEGATE EXIT THEN
  "+" takes? IF RECURSE EXIT THEN
  "~" takes? IF RECURSE INVERT EXIT THEN
  "'" ahead? IF unread 2@ 3 < SWAP 2 + C@ ''' <> OR IF unexpected THEN  unread 2@ DROP 1+ C@
  3 advance EXIT THEN
  ['] word-char? run-of  DUP 0= IF unexpected THEN
  2DUP "sizeof" STR= IF NIP advance  "(" take size-of-type ")" take EXIT THEN
  DUP >R  OVER C@ '9' <= IF c-number ELSE forth-constant THEN  R> advance ;

\ The operator ahead, its length and how tightly it binds; that is 0 if there is none.
: operator ( -- xt u level )
  when
    "|" sees? do ['] OR 1 1 ;  "^" sees? do ['] XOR 1 2 ;  "&" sees? do ['] AND 1 3 ;
    "<<" sees? do ['] LSHIFT 2 4 ;  ">>" sees? do ['] ARSHIFT 2 4 ;
    "+" sees? do ['] + 1 5 ;  "-" sees? do ['] - 1 5 ;
    "*" sees? do ['] * 1 6 ;  "/" sees? do ['] /S 1 6 ;  "%" sees? do ['] MODS 1 6 ;
    0 0 0
  ; ;

\ Read an operand, and the operators after it that bind more tightly than the level.
: expression-above ( level -- n )
  {: least :}  operand BEGIN  operator DUP least > WHILE  SWAP advance RECURSE SWAP EXECUTE
  REPEAT DROP 2DROP ;

:NONAME ( -- n )  0 expression-above ;  IS expression

END-LIBRARY
