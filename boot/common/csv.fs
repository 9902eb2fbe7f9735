\ Files of comma-separated values.

\ The character between two fields. [gforth]
',' VALUE CSV-SEPARATOR ( -- char )

\ The character round a field that has separators, quotes or line ends in it. [gforth]
'"' VALUE CSV-QUOTE ( -- char )

PRIVATE

: ends-field? ( char -- flag )  DUP CSV-SEPARATOR =  OVER #LF = OR  SWAP #CR = OR ;
: starts-with? ( c-addr u char -- c-addr u flag )  >R DUP IF OVER C@ R@ = ELSE FALSE THEN RDROP ;

\ Take a field from the front of a text, and decode it in place.
: next-field ( c-addr1 u1 -- c-addr2 u2 c-addr1 u3 )
  OVER DUP FALSE {: start end quoted :}
  BEGIN  DUP IF OVER C@ ends-field? 0= quoted OR ELSE FALSE THEN  WHILE
    OVER C@ {: char :}  1 /STRING  char CSV-QUOTE <> IF TRUE ELSE
      CSV-QUOTE starts-with? quoted AND IF 1 /STRING TRUE ELSE quoted 0= TO quoted FALSE THEN
    THEN IF  char end C!  1 +TO end  THEN
  REPEAT  start end OVER - ;

: skip-char ( c-addr1 u1 char -- c-addr2 u2 flag )  starts-with? DUP >R NEGATE /STRING R> ;

: each-field ( i*x c-addr u xt -- j*x )
  0 1 {: XT: action field line :}  BEGIN DUP field OR WHILE
    next-field 2SWAP 2>R  field line action  2R> CSV-SEPARATOR skip-char
    IF 1 +TO field ELSE  #CR skip-char DROP #LF skip-char DROP  0 TO field  1 +TO line  THEN
  REPEAT 2DROP ;

PUBLIC

\ Run xt ( c-addr u field line -- ) on each field of a file. Fields count from 0, and lines from 1. [gforth]
: READ-CSV ( i*x c-addr u xt -- j*x )
  -ROT SLURP-FILE OVER >R ROT ['] each-field CATCH  R> FREE THROW THROW ;

\ Write a string as a field, in quotes. [gforth]
: .QUOTED-CSV ( c-addr u -- )
  CSV-QUOTE EMIT  BOUNDS ?DO  I C@ DUP CSV-QUOTE = IF DUP EMIT THEN EMIT  LOOP  CSV-QUOTE EMIT ;
