\ objects.fs

REQUIRE objects.fs

INTERFACE  SELECTOR label  :NONAME DROP 1 ; METHOD copies  END-INTERFACE printable
INTERFACE  SELECTOR weight  END-INTERFACE-NONAME CONSTANT heavy

OBJECT CLASS
  SELECTOR area
  CELL% INST-VAR calls
  INST-VALUE side
  CHAR% FIELD mark
  M: ( n o -- )  [TO-INST] side ;M OVERRIDES CONSTRUCT
PROTECTED PROTECTED
  : squared ( -- n )  1 calls +!  side side * ;
PUBLIC
  M: ( o -- n )  side 0< IF 0 EXITM THEN  squared ;M OVERRIDES area
  M: ( o -- n )  calls @ ;M METHOD #calls
  :M resize ( n o -- )  ['] side <TO-INST> ;M
END-CLASS square

square CLASS
  printable IMPLEMENTATION  heavy IMPLEMENTATION
  INST-VALUE height
  M: ( n1 n2 o -- )  [TO-INST] height  THIS [PARENT] CONSTRUCT ;M OVERRIDES CONSTRUCT
  M: ( o -- n )  squared height * ;M OVERRIDES area
  M: ( o -- c-addr u )  "box" ;M OVERRIDES label
  M: ( o -- n )  THIS [CURRENT] area 2* ;M OVERRIDES weight
  CURRENT' area CONSTANT box-area
END-CLASS box

3 square HEAP-NEW CONSTANT s
2 5 box DICT-NEW CONSTANT b

T{ s area  b area  b weight  b copies  s #calls  b #calls  b label -> 9 20 40 1 1 2 "box" }T$
T{ -1 s resize  s area  THIS -> 0 0 }T
T{ "side" FIND-NAME  "calls" FIND-NAME  "squared" FIND-NAME  GET-CURRENT -> 0 0 0 FORTH-WORDLIST }T
T{ square CLASS-INST-SIZE 2@  box CLASS-INST-SIZE 2@  s mark s - -> 8 25  8 40  24 }T
T{ box CLASS-PARENT @  OBJECT CLASS-PARENT @  b OBJECT-MAP @ -> square 0 box CLASS->MAP }T
T{ "side" square CLASS-WORDLIST @ FIND-NAME-IN 0<> -> TRUE }T

: as-square ( o -- n )  [BIND] square area ;
T{ b as-square  b BIND square area  BIND' box area  box ' area <BIND> -> 4 4 box-area box-area }T
OBJECT HEAP-NEW CONSTANT bare
T{ "s label" THROWS  "s s EQUAL" THROWS  "bare area" THROWS -> -2 -2 -2 }T
T{ "s PRINT" OUTPUT  :NONAME ." object:" s . ." class:" square . ; $TMP STR= -> TRUE }T

\ Methods that come later reach the objects that exist.
square METHODS  M: ( o -- )  side THROW ;M METHOD fail  CURRENT-INTERFACE @ END-METHODS CONSTANT was
T{ was  b TO-THIS  s ' fail CATCH NIP  THIS  0 TO THIS  THIS -> square -1 b 0 }T
T{ :NONAME DROP 7 ; ' area square CLASS->MAP CLASS-OVERRIDE!  s area  b area -> 7 20 }T

T{ b TO-THIS  box CLASS>ORDER  side height  box CLASS-PREVIOUS  "side" FIND-NAME -> 2 5 0 }T
T{ GET-ORDER  box PUSH-ORDER box DROP-ORDER -> GET-ORDER }T

box CLASS END-CLASS-NONAME CONSTANT crate
T{ 1 2 crate PAD INIT-OBJECT  PAD weight  3 1 crate :NONAME 2DROP PAD ; XT-NEW area -> 4 9 }T
