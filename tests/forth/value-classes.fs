\ Words of your own that TO can change, value-flavoured fields, and prototypes.

TO-TABLE: pairs 2! 2+!
' >BODY pairs TO-CLASS: pair-class
: pair ( d "name" -- )  CREATE 2,  ['] 2@ SET-DOES>  ['] pair-class SET-TO ;
5. pair p
T{ 2. +TO p p  : t TO p ; 9. t p  ADDR p 2@  ' p >ADDR 2@  1. ->p p -> 7. 9. 9. 9. 1. }T
T{ "0 IS p" THROWS ": t ACTION-OF p ;" THROWS "N/A" THROWS [NOOP] -> -32 -32 -21 }T

0 CVALUE: .c SCVALUE: .sc WVALUE: .w SWVALUE: .sw LVALUE: .l SLVALUE: .sl SFVALUE: .sf VALUE: .v
  2VALUE: .d FVALUE: .f DFVALUE: .df ZVALUE: .z $VALUE: .$ VALUE[]: .a $VALUE[]: .$a DEFER: .x CONSTANT /r
CREATE r /r ALLOT  r /r ERASE
T{ r ADDR .w r -  r ADDR .l r -  r ADDR .v r -  /r -> 2 8 24 112 }T
T{ -1 r TO .c -1 r TO .sc -1 r TO .w -1 r TO .sw -1 r TO .l -1 r TO .sl -> }T
T{ r .c r .sc r .w r .sw r .l r .sl -> 255 -1 65535 -1 $FFFFFFFF -1 }T
T{ : t 2 r +TO .c 2 r +TO .w 2 r +TO .l 2 r +TO .v ;  t r .c r .w r .l r .v r .sc -> 1 1 1 2 -1 }T
T{ 1. r TO .d 2. r +TO .d r .d  1e r TO .f 2e r +TO .df 3e r +TO .sf r .f r .df r .sf -> 3. 1e 2e 3e }T
T{ 1e 2e r TO .z 1e 1e r +TO .z r .z -> 2e 3e }T
T{ "ab" r TO .$ "c" r +TO .$ r .$ -> "abc" }T$
T{ 5 2 r TO .a 1 2 r +TO .a  2 r .a 3 r .a -> 6 0 }T
T{ "ab" 1 r TO .$a "c" 1 r +TO .$a 1 r .$a -> "abc" }T$
T{ ' 1+ r IS .x  4 r .x  r ACTION-OF .x -> 5 ' 1+ }T

UVALUE u  UDEFER ud
T{ u  4 TO u 1 +TO u u  ' u >UVALUE @  ' 1- IS ud 3 ud ACTION-OF ud -> 0 5 5 2 ' 1- }T

T{ "out.txt" W/O CREATE-FILE THROW TO OUTFILE-ID  7 .  OUTFILE-ID STDOUT TO OUTFILE-ID CLOSE-FILE -> 0 }T
T{ : t "out.txt" R/O OPEN-FILE THROW TO INFILE-ID KEY STDIN TO INFILE-ID ; t -> '7' }T
T{ "1 +TO OUTFILE-ID" THROWS -> -32 }T

T{ ``p CREATE-FROM q 3. 2, REVEAL  1. +TO q q -> 4. }T
T{ 0 VALUE v  ``v CREATE-FROM w 3 ,  w 4 TO w w v -> 3 4 0 }T
T{ ' p NONAME-FROM 6. 2, LATESTXT EXECUTE  "``DUP CREATE-FROM x" THROWS -> 6. -31 }T
T{ WORDLIST ``p OVER REVEAL! "p" ROT SEARCH-WORDLIST -> ' p -1 }T

: two 2 ;  OPT: DROP 2 LIT, ;  IMMEDIATE
: three 3 ;  COMP: DROP 3 LIT, ;  :NONAME DROP 3 LIT, ; SET-OPTIMIZER
T{ : t two LITERAL three ; t -> 2 3 }T

: getter ( align1 size1 align2 size2 "name" -- align3 size3 )  CREATE-FIELD DOES> @ + C@ ;
T{ STRUCT CHAR% getter first CELL% getter second  "a       b" DROP second -> 8 16 'b' }T
T{ HERE 1 1 CELL% FIELD, ROT @  9 8 NALIGN -> 8 16 8 16 }T

T{ : t {: Z: z Z^ y :} 1e 1e +TO z z y F@ ;  1e 2e 3e 4e t -> 2e 3e 3e }T
