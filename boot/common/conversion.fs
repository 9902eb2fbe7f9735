\ More ways between numbers and text.

\ Run xt while BASE is u, and restore it even after a THROW. [gforth]
: BASE-EXECUTE ( i*x xt u -- j*x )  BASE @ >R BASE !  CATCH  R> BASE ! THROW ;

\ Write a number in base ten, and a space. [gforth]
: DEC. ( n -- )  ['] . 10 BASE-EXECUTE ;

\ Write n1 in base ten, at the right of a field of n2 characters. [gforth]
: DEC.R ( n1 n2 -- )  ['] .R 10 BASE-EXECUTE ;

\ Write a dollar sign, an unsigned number in base sixteen, and a space. [gforth]
: HEX. ( u -- )  '$' EMIT ['] U. 16 BASE-EXECUTE ;

\ The newer name of HEX. [gforth]
' HEX. ALIAS H. ( u -- )

\ The value of a digit in the current base and true, or else only false. [gforth]
: DIGIT? ( char -- u true | false )
  $FF AND  DUP '0' - 10 U< IF '0' - ELSE  $20 OR 'a' - 26 UMIN 10 +  THEN
  DUP radix U< IF TRUE ELSE DROP FALSE THEN ;

\ Read a number as the interpreter does, or leave 0 if it is none. [gforth]
: S>NUMBER ( c-addr u -- d )  S>NUMBER? DROP ;

\ As S>NUMBER?. [gforth]
' S>NUMBER? ALIAS S>UNUMBER? ( c-addr u -- ud flag )

\ Read a number: leave it and -1 if it is single, it and a positive flag if it is double, or else only 0. [gforth]
: SNUMBER? ( c-addr u -- 0 | n -1 | d n )
  S>NUMBER? 0= IF 2DROP 0 EXIT THEN  DPL @ 0< IF DROP -1 ELSE DPL @ 1+ THEN ;

\ Add the digits after c-addr1 to ud1, up to the first character that is none. Forth 94 had this. [gforth]
: CONVERT ( ud1 c-addr1 -- ud2 c-addr2 )  BEGIN  1+ 1 >NUMBER 0= WHILE  1-  REPEAT ;

\ As >FLOAT, with this character in the place of the point. [gforth]
: >FLOAT1 ( c-addr u char -- flag ) ( F: -- r | )
  {: point :}  TRANSIENT 2DUP BOUNDS ?DO
    I C@ point = IF '.' I C! ELSE I C@ '.' = IF '?' I C! THEN THEN
  LOOP >FLOAT ;

\ Read a float literal, or else leave the string beneath the false flag. [gforth]
: SFNUMBER ( c-addr u -- true | c-addr u false ) ( F: -- r | )  2DUP READ-FLOAT DUP IF NIP NIP THEN ;
