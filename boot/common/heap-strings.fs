\ Strings on the heap. A string variable holds 0, or a block with the length in its first cell.

PRIVATE

\ Throw for a bad string before any memory is taken for it. COMPARE checks the range of a long string, but a
\ short one faults only when it is read, so its first byte is compared with its last.
: readable ( c-addr u -- )
  DUP 0= IF 2DROP EXIT THEN  2DUP 0 0 COMPARE DROP  OVER + 1-  1 TUCK COMPARE DROP ;

PUBLIC

\ Copy a string to the heap. [gforth]
: SAVE-MEM ( c-addr1 u -- c-addr2 u )  2DUP readable  DUP ALLOCATE THROW SWAP  2DUP 2>R MOVE 2R> ;

\ Copy a string to data space. [gforth]
' keep-text ALIAS SAVE-MEM-DICT ( c-addr1 u -- c-addr2 u )

\ Make a string on the heap u bytes longer. The new bytes start at c-addr2. [gforth]
: EXTEND-MEM ( c-addr1 u1 u -- c-addr2 c-addr3 u3 )  OVER + ROT OVER RESIZE THROW  ROT OVER + -ROT SWAP ;

\ Free the string whose address and length are in a pair of cells, and empty them. [gforth]
: FREE-MEM-VAR ( a-addr -- )  DUP CELL+ @ FREE THROW  0 0 ROT 2! ;

\ Add the second string to the first, which is on the heap and may move. [gforth]
: APPEND ( c-addr1 u1 c-addr2 u2 -- c-addr3 u3 )  2DUP readable  2SWAP THIRD EXTEND-MEM 2>R SWAP MOVE 2R> ;

\ Join two strings into a new one on the heap. [gforth]
: S+ ( c-addr1 u1 c-addr2 u2 -- c-addr3 u3 )  2DUP readable  2SWAP SAVE-MEM 2SWAP APPEND ;

\ The alignment and size of a buffer on the heap. 2@ gives its address and its length. [gforth]
8 24 2CONSTANT BUFFER% ( -- align size )

\ Make a buffer empty, whatever it held. [gforth]
: INIT-BUFFER ( a-addr -- )  3 CELLS ERASE ;

\ Change the length of a buffer. It keeps the memory that it has once had. [gforth]
: ADJUST-BUFFER ( u a-addr -- )
  2DUP 2 TH@ U> IF  2DUP CELL+ @ SWAP RESIZE THROW OVER CELL+ !  2DUP 2 TH!  THEN ! ;

\ Define a string variable, which starts empty. [gforth]
' VARIABLE ALIAS $VARIABLE ( "name" -- )

\ The text of a string variable. It is valid until the variable changes. [gforth]
: $@ ( a-addr -- c-addr u )  @ DUP IF DUP CELL+ SWAP @ ELSE 0 THEN ;

\ The length of a string variable. [gforth]
: $@LEN ( a-addr -- u )  $@ NIP ;

\ Change the length of a string variable. [gforth]
: $!LEN ( u a-addr -- )  2DUP @ SWAP 0 MAX CELL+ RESIZE THROW  TUCK SWAP !  SWAP 0 MAX SWAP ! ;

\ Make a string variable u bytes longer. The new bytes start at c-addr. [gforth]
: $+!LEN ( u a-addr -- c-addr )  DUP $@LEN >R  SWAP R@ + OVER $!LEN  @ CELL+ R> + ;

\ Empty a string variable, and free its memory. [gforth]
: $FREE ( a-addr -- )  DUP @ FREE THROW OFF ;

\ The older name of $FREE. [gforth]
' $FREE ALIAS $OFF ( a-addr -- )

\ Make a cell an empty string variable, whatever it held. [gforth]
: $INIT ( a-addr -- )  0 OVER !  0 SWAP $!LEN ;

\ Store a copy of a string in a string variable. [gforth]
: $! ( c-addr u a-addr -- )
  2DUP $@LEN U< IF  >R TUCK R@ @ CELL+ SWAP MOVE  R> $!LEN EXIT  THEN
  -ROT 2DUP readable  DUP CELL+ ALLOCATE THROW >R  DUP R@ !  R@ CELL+ SWAP MOVE  DUP $FREE R> SWAP ! ;

\ Add a string to a string variable. [gforth]
: $+! ( c-addr u a-addr -- )
  {: text u variable :}  text u readable  text variable $@ BOUNDS SWAP WITHIN  text variable @ -
  u variable $+!LEN  -ROT SWAP IF variable @ + ELSE DROP text THEN  SWAP u MOVE ;

\ Add a character to a string variable. [gforth]
: C$+! ( char a-addr -- )  1 SWAP $+!LEN C! ;

\ Put a string into a string variable, at an offset. [gforth]
: $INS ( c-addr u a-addr offset -- )
  2OVER readable  OVER $@LEN UMIN >R  2DUP $+!LEN DROP  $@ R> /STRING INSERT ;

\ Take u characters out of a string variable, at an offset. [gforth]
: $DEL ( a-addr offset u -- )
  >R OVER $@ ROT SAFE/STRING  DUP R> UMIN DUP >R DELETE  DUP $@LEN R> - SWAP $!LEN ;

\ Write a string over a string variable from an offset on, making it longer if need be. [gforth]
: $OVER ( c-addr u a-addr offset -- )  >R 2DUP $@LEN SWAP R@ + UMAX OVER $!LEN  @ CELL+ R> + SWAP MOVE ;

\ Run xt on each part of a string variable between chars. [gforth]
: $ITER ( i*x a-addr char xt -- j*x )
  {: char XT: action :}  $@ BEGIN DUP WHILE  char $SPLIT 2>R action 2R>  REPEAT 2DROP ;

\ Write a string variable. [gforth]
: $. ( a-addr -- )  $@ TYPE ;

PRIVATE

: add-block ( a-addr c-addr u -- )  OVER >R ROT $+!  R> FREE THROW ;

PUBLIC

\ Add the rest of an open file to a string variable. [gforth]
: $+SLURP ( fileid a-addr -- )  SWAP SLURP-FID add-block ;

\ Add the file of this name to a string variable. [gforth]
: $+SLURP-FILE ( c-addr u a-addr -- )  -ROT SLURP-FILE add-block ;

\ Store the rest of an open file in a string variable. [gforth]
: $SLURP ( fileid a-addr -- )  SWAP SLURP-FID  THIRD $FREE add-block ;

\ Store the file of this name in a string variable. [gforth]
: $SLURP-FILE ( c-addr u a-addr -- )  -ROT SLURP-FILE  THIRD $FREE add-block ;

\ Run xt, and add what it writes to a string variable. [gforth]
: $EXEC ( i*x xt a-addr -- j*x )  >R >STRING-EXECUTE R> -ROT add-block ;

PRIVATE

VARIABLE last-written

PUBLIC

\ Run xt, and leave what it wrote. The string lasts until the next $TMP. [gforth]
: $TMP ( i*x xt -- j*x c-addr u )  >STRING-EXECUTE  last-written $FREE  OVER last-written ! ;

\ Define an array of string variables, which starts empty. [gforth]
' VARIABLE ALIAS $[]VARIABLE ( "name" -- )

\ The number of strings in an array. [gforth]
: $[]# ( a-addr -- u )  $@LEN 3 RSHIFT ;

\ String variable u of an array, which grows to hold it. [gforth]
: $[] ( u a-addr1 -- a-addr2 )
  >R DUP 1+ R@ $[]# - DUP 0> IF  CELLS DUP R@ $+!LEN SWAP ERASE  ELSE DROP THEN  1+ CELLS R> @ + ;

\ String u of an array, or an empty one past its end. [gforth]
: $[]@ ( u a-addr -- c-addr u2 )  2DUP $[]# U< IF $[] $@ ELSE 2DROP 0 0 THEN ;

\ Store a string as string u2 of an array. [gforth]
: $[]! ( c-addr u1 u2 a-addr -- )  $[] $! ;

\ Add a string to string u2 of an array. [gforth]
: $[]+! ( c-addr u1 u2 a-addr -- )  $[] $+! ;

\ Store a string as the new last one of an array. [gforth]
: $+[]! ( c-addr u a-addr -- )  DUP $[]# SWAP $[]! ;

\ Run xt on each string of an array. [gforth]
: $[]MAP ( i*x a-addr xt -- j*x )  {: array XT: action :}  array $[]# 0 ?DO  I array $[]@ action  LOOP ;

\ Write each string of an array on a line. [gforth]
: $[]. ( a-addr -- )  [: TYPE CR ;] $[]MAP ;

\ Empty an array, and free its strings. [gforth]
: $[]FREE ( a-addr -- )  DUP $@ BOUNDS ?DO I $FREE 8 +LOOP  $FREE ;

\ The older name of $[]FREE. [gforth]
' $[]FREE ALIAS $[]OFF ( a-addr -- )

PRIVATE

: store-lines ( a-addr c-addr u -- )
  {: array text u :}  array $[]FREE  text u BEGIN DUP WHILE
    #LF $SPLIT 2SWAP  2DUP "\r" STRING-SUFFIX? +  array $+[]!
  REPEAT 2DROP  text FREE THROW ;

PUBLIC

\ Store the remaining lines of an open file in an array. [gforth]
: $[]SLURP ( fileid a-addr -- )  SWAP SLURP-FID store-lines ;

\ Store the lines of the file of this name in an array. [gforth]
: $[]SLURP-FILE ( c-addr u a-addr -- )  -ROT SLURP-FILE store-lines ;

\ As SUBSTITUTE, but write the result. [gforth]
: .SUBSTITUTE ( c-addr u -- n )  0 >R  BEGIN DUP WHILE  next-piece R> SWAP - >R TYPE  REPEAT 2DROP R> ;

\ As SUBSTITUTE, into a new string on the heap. [gforth]
: $SUBSTITUTE ( c-addr1 u1 -- c-addr2 u2 n )  ['] .SUBSTITUTE >STRING-EXECUTE ROT ;

\ As UNESCAPE, into a string that lasts until the next $TMP. [gforth]
: $UNESCAPE ( c-addr1 u1 -- c-addr2 u2 )
  [: BOUNDS ?DO  I C@ DUP '%' = IF DUP EMIT THEN EMIT  LOOP ;] $TMP ;
