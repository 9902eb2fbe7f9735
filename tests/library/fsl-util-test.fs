\ fsl-util.fs

REQUIRE fsl-util.4th

T{ TEST-CODE? ?TEST-CODE HAS-MEMORY-WORDS?  INTEGER DOUBLE POINTER  FSL-PAD 0<> -> 0 0 TRUE 8 16 8 TRUE }T
T{ F1.0 2e 3e -FROT F2DUP 4e 5e F2DROP -> 3e 1e 2e 1e 2e }T
T{ 12 3 10 5 DAND  12 3 10 5 DOR  12 3 10 5 DXOR  3 -1 1 SD* -> 8 1  14 7  6 6  -3 5 }T
T{ % 1.5  :NONAME % -2 ; EXECUTE  "% x" THROWS  "%" THROWS -> 1.5e -2e -24 -24 }T
V: action
T{ USE( DUP  & DUP  :NONAME & NEGATE DEFINES action ; EXECUTE  1 action -> ' DUP ' DUP -1 }T

7 FLOAT ARRAY a{  7 FLOAT MARRAY b{  2 INTEGER ARRAY i{
T{ 1e 2e 3e 3 a{ }FPUT  a{ b{ 2 }FCOPY  a{ 2 } F@  a{ CELL- @  b{ 1 } b{ - -> 3e 8 8 }T
T{ "7 b{ }FPRINT" OUTPUT -> "1. 2. 0. 0. 0. 0. \n0. " }T$
T{ 5 i{ 1 } !  1 PRINT-WIDTH !  "2 i{ }IPRINT" OUTPUT -> "0 \n5 " }T$

2 3 FLOAT MATRIX m{{  2 2 FLOAT MMATRIX n{{  1 2 INTEGER MATRIX j{{
T{ 1e 2e 3e 4e 5e 6e 2 3 m{{ }}FPUT  m{{ 1 0 }} F@  m{{ 2 CELLS - @ -> 4e 3 }T
T{ m{{ n{{ 2 2 }}FCOPY  "2 2 n{{ }}FPRINT" OUTPUT -> "1. 2. \n4. 5. \n" }T$
T{ 7 j{{ 0 1 }} !  "1 2 j{{ }}IPRINT" OUTPUT -> "0 7 \n" }T$

FLOAT DARRAY d{  FLOAT DMARRAY e{  FLOAT DMATRIX d{{
T{ a{ & d{ &!  b{ & e{ &!  m{{ & d{{ &!  d{ e{  d{{ 1 2 }} F@  & d{ >BODY 2@ -> a{ b{ 6e 8 a{ CELL- }T

9 TO TYPE-ID  TRUE TO STRUCT-ARRAY?  2 24 ARRAY s{  2 24 SARRAY u{  24 DSARRAY v{  2 2 24 SMATRIX s{{
T{ STRUCT-ARRAY?  s{ DUP 1 } SWAP -  u{ & v{ &!  v{  s{{ DUP 1 1 }} SWAP - -> FALSE 9 24 9 u{ 9 72 }T
T{ IS-STATIC? DYNAMIC IS-STATIC? -> TRUE FALSE }T

: inner ( F: r1 -- r2 )  FRAME| a |  a F2* &A F!  a |FRAME ;
: outer ( F: r1 r2 -- r3 r4 )  FRAME| a b |  b inner a |FRAME ;
: eight ( -- u )
  FRAME| a b c d e f g h |  a b c d e f g h  &B &C &D &E &F &G &H + + + + + + &A 7 * - |FRAME ;
T{ 1e 5e outer -> 2e 5e }T
T{ 1e 2e 3e 4e 5e 6e 7e 8e eight  /FLOCALS -> 28 FLOATS 8  8e 7e 6e 5e 4e 3e 2e 1e }T
T{ ": x FRAME| a" THROWS  ": x FRAME| a b c d e f g h i | ;" THROWS -> -22 -21 }T

T{ PRIVATE: GET-ORDER GET-CURRENT -> FORTH-WORDLIST HIDDEN-WORDLIST 2 HIDDEN-WORDLIST }T
T{ PUBLIC: GET-ORDER GET-CURRENT -> FORTH-WORDLIST HIDDEN-WORDLIST 2 FORTH-WORDLIST }T
T{ RESET_SEARCH_ORDER GET-ORDER  PRIVATE: RESET-SEARCH-ORDER GET-CURRENT -> FORTH-WORDLIST 1 FORTH-WORDLIST }T
