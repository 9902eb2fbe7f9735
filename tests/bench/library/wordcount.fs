\ Count the words of standard input, and write how many differ, how many there are, and the highest count.

REQUIRE map.fs
REQUIRE text.fs

MAP CONSTANT counts

: count-word ( c-addr u -- )  1 -ROT counts MAP+! ;
: count-line ( c-addr u -- )  ['] count-word EACH-WORD ;

: main ( -- )
  STDIN ['] count-line EACH-LINE  counts MAP-LENGTH .
  0 counts [: 2DROP + ;] MAP-EACH .  0 counts [: 2DROP MAX ;] MAP-EACH . ;
