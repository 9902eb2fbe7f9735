\ Turning decimal digits into an integer without rounding.

BEGIN-LIBRARY
REQUIRE ../text.fs
PRIVATE

: decimal-digit? ( char -- flag )  '0' - 10 U< ;

: skip-digits ( c-addr1 u1 -- c-addr2 u2 )
  BEGIN DUP WHILE  OVER C@ decimal-digit? WHILE  1 /STRING  REPEAT THEN ;

: count-digits ( c-addr u -- u2 )  0 -ROT BOUNDS ?DO  I C@ decimal-digit? IF 1+ THEN  LOOP ;

\ No text has so many digits, and sums of such numbers do not overflow.
1 60 LSHIFT CONSTANT far-exponent

\ Split off an exponent such as e-3. Text that has none, or a wrong one, stays whole.
: -exponent ( c-addr u1 -- c-addr u2 n )
  {: D: text :}  text 'e' SCAN DUP 0= IF 2DROP text 'E' SCAN THEN {: rest u :}
  u 1 > IF  rest 1+ C@ BL > IF
    rest u 1 /STRING >INTEGER IF  text u - ROT far-exponent NEGATE MAX far-exponent MIN EXIT  THEN
  THEN THEN  text 0 ;

\ A number that has grown too large stays at the largest.
: add-digit ( u1 digit -- u2 )  SWAP DUP 1000000000000000000 U< IF 10 * + ELSE 2DROP -1 THEN ;

0 CONSTANT exact  1 CONSTANT has-fraction  2 CONSTANT too-large

\ The integer whose digits are the first n of a text's digits, and zeros if those run out.
: whole-part ( c-addr u n negative? -- n2 outcome )
  0 {: D: text places negative? value :}  text BOUNDS ?DO
    I C@ decimal-digit? IF
      places 0> IF  value I C@ '0' - add-digit TO value  -1 +TO places
      ELSE  I C@ '0' <> IF 0 has-fraction UNLOOP EXIT THEN  THEN
    THEN
  LOOP
  places 20 MIN 0 +DO  value 0 add-digit TO value  LOOP
  negative? IF value NEGATE $8000000000000000 ELSE value $7FFFFFFFFFFFFFFF THEN
  value U< IF too-large ELSE exact THEN ;

END-LIBRARY
