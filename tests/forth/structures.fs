\ Structures, in the standard's style and in Gforth's.

BEGIN-STRUCTURE mixed
  CFIELD: m.char  WFIELD: m.word  LFIELD: m.long  CFIELD: m.char2  FIELD: m.cell  3 +FIELD m.three
  2FIELD: m.pair  CFIELD: m.char3  SFFIELD: m.single  FFIELD: m.float  DFFIELD: m.double  XFIELD: m.wide
  : early-size mixed ;
END-STRUCTURE
T{ 0 m.char 0 m.word 0 m.long 0 m.char2 0 m.cell 0 m.three -> 0 2 4 8 16 24 }T
T{ 0 m.pair 0 m.char3 0 m.single 0 m.float 0 m.double 0 m.wide -> 32 48 52 56 64 72 }T
T{ mixed early-size -> 80 80 }T
T{ 1000 ' m.cell EXECUTE -> 1016 }T
: compiled-fields DUP m.char SWAP m.cell m.word ;
T{ 1000 compiled-fields -> 1000 1018 }T

BEGIN-STRUCTURE nothing END-STRUCTURE
T{ nothing -> 0 }T
mixed EXTEND-STRUCTURE longer  FIELD: l.extra  END-STRUCTURE
T{ 0 l.extra longer -> 80 88 }T

\ Defining a field leaves an open definition as it was.
: field-now 24 8 +FIELD DROP ; IMMEDIATE
: around 1 field-now made-inside 2 ;
T{ around 0 made-inside -> 1 2 24 }T

T{ CHAR% CELL% DOUBLE% -> 1 1 8 8 8 16 }T
T{ SFLOAT% FLOAT% DFLOAT% -> 4 4 8 8 8 8 }T
STRUCT  CHAR% FIELD tag  CELL% 3 * FIELD items  CHAR% FIELD last  END-STRUCT node%
T{ 0 tag 0 items 0 last node% -> 0 8 32 8 40 }T
T{ node% %SIZE node% %ALIGNMENT -> 40 8 }T
STRUCT  CHAR% FIELD flag  node% FIELD inner  END-STRUCT outer%
T{ 0 inner outer% -> 8 8 48 }T
STRUCT  CHAR% 3 * FIELD bytes  END-STRUCT bytes%
T{ bytes% -> 1 3 }T

T{ 1 ALLOT node% %ALIGN HERE 7 AND -> 0 }T
T{ 1 ALLOT node% %ALLOT DUP 7 AND HERE ROT - -> 0 40 }T
T{ node% %ALLOC 5 OVER last C! DUP last C@ SWAP FREE -> 5 0 }T
T{ node% %ALLOCATE SWAP FREE -> 0 0 }T
T{ "8 -1 %ALLOC" THROWS 0<> -> TRUE }T
T{ 0 16 NALIGNED 1 16 NALIGNED 16 16 NALIGNED 17 1 NALIGNED -> 0 16 16 17 }T
T{ "0 FIELD:" THROWS -> -16 }T
