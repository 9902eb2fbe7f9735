\ Gforth's division in two stages. The buffer holds the divisor, since a processor of today divides quickly.

\ The size of the buffer for a divisor. [gforth]
' CELL ALIAS STAGED/-SIZE ( -- u )

\ The cell of the buffer that holds the divisor. [gforth]
' NOOP ALIAS STAGED/-DIVISOR ( a-addr1 -- a-addr2 )

\ Prepare a buffer for dividing by n, which must be positive. [gforth]
: /F-STAGE1M ( n a-addr -- )  OVER 1 < -24 AND THROW ! ;

\ As /, by a prepared divisor. [gforth]
: /F-STAGE2M ( n1 a-addr -- n2 )  @ / ;

\ As MOD, by a prepared divisor. [gforth]
: MODF-STAGE2M ( n a-addr -- u )  @ MOD ;

\ As /MOD, by a prepared divisor. [gforth]
: /MODF-STAGE2M ( n a-addr -- remainder quotient )  @ /MOD ;

\ Prepare a buffer for dividing by u, which must be at least two. [gforth]
: U/-STAGE1M ( u a-addr -- )  OVER 2 U< -24 AND THROW ! ;

\ As U/, by a prepared divisor. [gforth]
: U/-STAGE2M ( u1 a-addr -- u2 )  @ U/ ;

\ As UMOD, by a prepared divisor. [gforth]
: UMOD-STAGE2M ( u1 a-addr -- u2 )  @ UMOD ;

\ As U/MOD, by a prepared divisor. [gforth]
: U/MOD-STAGE2M ( u a-addr -- remainder quotient )  @ U/MOD ;
