\ Decimal amounts as scaled integers, and text in columns.

BEGIN-LIBRARY
REQUIRE scope.fs
REQUIRE text.fs
REQUIRE support/complaints.fs
REQUIRE support/decimals.fs
PRIVATE

\ The point or the comma, or 0 while the program has not said.
0 VALUE named-mark

: -prefix ( c-addr1 u1 c-addr2 u2 -- c-addr3 u3 flag )
  {: D: text D: prefix :}  text prefix STRING-PREFIX? IF text prefix NIP /STRING TRUE ELSE text FALSE THEN ;

: bracketed? ( c-addr u -- flag )  {: D: text :}  text "(" STRING-PREFIX?  text ")" STRING-SUFFIX? AND ;

\ Accountants put a negative amount between parentheses, or the minus behind it.
: -sign ( c-addr1 u1 -- c-addr2 u2 negative? )
  "-" -prefix IF TRUE EXIT THEN  "−" -prefix IF TRUE EXIT THEN  "+" -prefix IF FALSE EXIT THEN
  2DUP "-" STRING-SUFFIX? IF 1- TRUE EXIT THEN
  2DUP bracketed? IF 1 /STRING 1- TRUE ELSE FALSE THEN ;

: digits? ( c-addr u -- flag )  skip-digits NIP 0= ;

\ What may stand between thousands. The last three are Unicode's no-break, narrow no-break and thin space.
: group-mark? ( c-addr u -- flag )
  {: D: mark :}  FALSE  ",|.|'|’| |\xC2\xA0|\xE2\x80\xAF|\xE2\x80\x89"
  BEGIN DUP WHILE  '|' $SPLIT 2>R  mark STR= OR  2R>  REPEAT 2DROP ;

: first-character ( c-addr u1 -- c-addr u2 )  2DUP +X/STRING NIP - ;

\ True for a whole number in groups of three digits, with the same mark between all.
: grouped? ( c-addr u -- flag )
  {: D: text :}  text skip-digits {: D: rest :}  text NIP rest NIP - {: head :}
  head 1 4 WITHIN  rest NIP 0<> AND  text "0" STRING-PREFIX? 0= AND 0= IF FALSE EXIT THEN
  rest first-character {: D: mark :}  BEGIN rest mark -prefix WHILE
    2DUP skip-digits TO rest  NIP rest NIP - 3 <> IF FALSE EXIT THEN
  REPEAT  NIP 0=  mark group-mark? AND ;

: last-mark ( c-addr u -- char|0 )
  0 -ROT BOUNDS ?DO  I C@ '.' = I C@ ',' = OR IF DROP I C@ THEN  LOOP ;

: other-mark ( char1 -- char2 )  '.' = IF ',' ELSE '.' THEN ;

\ The mark that sets off this number's decimals, or 0 if that cannot be told.
: mark-of ( c-addr u -- char|0 )
  {: D: text :}  text last-mark {: last :}  WHEN
    named-mark DO named-mark ;
    last 0= DO '.' ;
    text grouped? 0= DO last ;
    text count-digits 6 > DO last other-mark ;   \ it stands there twice
    0
  ; ;

: not-an-amount ( c-addr1 u1 c-addr2 u2 -- )  [: 2SWAP .quoted SPACE TYPE ;] refuse ;

: check-decimals ( u -- )  18 U> IF "an amount has from 0 to 18 decimals" -24 FAIL THEN ;

: hold-amount ( ud1 u -- ud2 )  DUP IF  0 DO # LOOP '.' HOLD  ELSE DROP THEN  #S ;

: padding ( c-addr u n -- n2 )  -ROT X-WIDTH - 0 MAX ;

PUBLIC

\ Say whether a point or a comma sets off the decimals for >AMOUNT. After 0, each amount must show it.
: DECIMAL-MARK! ( char -- )
  DUP '.' <>  OVER ',' <> AND  OVER 0<> AND IF "a decimal mark is a point or a comma" -24 FAIL THEN
  TO named-mark ;

\ Read a decimal amount, such as money, as an integer with u2 decimals: with two, 12.5 is 1250.
\ It never rounds.
: >AMOUNT ( c-addr u1 u2 -- n )
  {: D: text decimals :}  decimals check-decimals
  text TRIM -sign {: negative? :}  2DUP mark-of {: mark :}  -exponent {: D: number power :}
  mark 0= IF  text "could be read two ways: say if the decimal mark is a point or a comma" not-an-amount  THEN
  number mark $SPLIT {: D: whole D: fraction :}
  whole digits? whole grouped? OR  fraction digits? AND  number count-digits 0<> AND 0= IF
    text "is not an amount" not-an-amount
  THEN
  number  whole count-digits power + decimals +  negative? whole-part {: n outcome :}
  outcome has-fraction = IF  text "has too many decimals" not-an-amount  THEN
  outcome too-large = IF  text "is too large an amount" not-an-amount  THEN  n ;

\ Write an integer as an amount with u decimals behind a point.
: .AMOUNT ( n u -- )
  DUP check-decimals
  [: {: n decimals :}  n ABS 0 <<# decimals hold-amount n SIGN #> TYPE #>> ;] 10 BASE-EXECUTE ;

\ The text that .AMOUNT writes, which the innermost scope frees.
: AMOUNT>TEXT ( n u -- c-addr u2 )  ['] .AMOUNT CAPTURED ;

\ Write a string at the left of a field that is n columns wide on the screen.
: TYPE-LEFT ( c-addr u n -- )  THIRD THIRD TYPE  padding SPACES ;

\ Write a string at the right of a field that is n columns wide on the screen.
: TYPE-RIGHT ( c-addr u n -- )  THIRD THIRD ROT padding SPACES  TYPE ;

END-LIBRARY
