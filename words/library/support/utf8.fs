\ Telling UTF-8 from other bytes.

BEGIN-LIBRARY
PRIVATE

: follows? ( c-addr -- flag )  C@ $C0 AND $80 = ;
: first-two ( c-addr -- u )  DUP C@ 8 LSHIFT SWAP 1+ C@ OR ;

: two-bytes? ( c-addr -- flag )  DUP C@ $C2 $E0 WITHIN  SWAP 1+ follows? AND ;

\ The first two bytes tell a surrogate, or a character that has a shorter form.
: three-bytes? ( c-addr -- flag )
  DUP first-two {: text start :}  start $E0A0 $F000 WITHIN  start $EDA0 $EE00 WITHIN 0= AND
  text 1+ follows? AND  text 2 + follows? AND ;

: four-bytes? ( c-addr -- flag )
  {: text :}  text first-two $F090 $F490 WITHIN
  text 1+ follows? AND  text 2 + follows? AND  text 3 + follows? AND ;

\ The size of the character that starts a string and is not ASCII, or 0 if the bytes are no UTF-8.
: wide-size ( c-addr u1 -- u2 )
  OVER C@ {: text u lead :}  WHEN
    lead $E0 <  u 2 >= AND DO text two-bytes? 2 AND ;
    lead $F0 <  u 3 >= AND DO text three-bytes? 3 AND ;
    u 4 >= DO text four-bytes? 4 AND ;
    0
  ; ;

: ascii-cell? ( c-addr -- flag )  @ $8080808080808080 AND 0= ;

: skip-ascii ( c-addr1 u1 -- c-addr2 u2 )
  BEGIN DUP CELL >= WHILE  OVER ascii-cell? WHILE  CELL /STRING  REPEAT THEN
  BEGIN DUP WHILE  OVER C@ $80 < WHILE  1 /STRING  REPEAT THEN ;

\ Cut from the front of a string all that is UTF-8.
: skip-utf8 ( c-addr1 u1 -- c-addr2 u2 )
  BEGIN  skip-ascii DUP WHILE  2DUP wide-size ?DUP WHILE  /STRING  REPEAT THEN ;

: utf8? ( c-addr u -- flag )  skip-utf8 NIP 0= ;

END-LIBRARY
