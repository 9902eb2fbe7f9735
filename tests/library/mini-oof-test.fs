\ mini-oof.fs

REQUIRE mini-oof.fs

OBJECT CLASS  CELL VAR width  METHOD area  METHOD name  END-CLASS square
:NONAME ( o -- n )  width @ DUP * ; square DEFINES area

square CLASS  CELL VAR height  METHOD faces  END-CLASS box
:NONAME ( o -- n )  DUP [ square :: area ] SWAP height @ * ; box DEFINES area
:NONAME ( o -- n )  DROP 6 ; box DEFINES faces

square CLASS END-CLASS tile

T{ OBJECT 2@  square 2@  box 2@ -> 16 8  32 16  40 24 }T
T{ square NEW  3 OVER width !  area -> 9 }T
T{ tile NEW  4 OVER width !  area -> 16 }T
T{ box NEW  3 OVER width !  2 OVER height !  DUP area SWAP faces -> 18 6 }T
T{ 1 ALLOT  box NEW  DUP @  OVER height @  ROT HERE SWAP - -> box 0 24 }T
T{ tile BIND area  box BIND name -> square BIND area  ' NOOP }T
T{ box NEW DUP name = -> TRUE }T
