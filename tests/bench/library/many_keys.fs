\ Store n keys that differ little, look each one up, and write their number and the sum of their values.

REQUIRE map.fs

MAP CONSTANT table

: key ( u -- c-addr u2 )  0 <# #S "key-" HOLDS #> ;

: main ( n -- )
  DUP 0 DO  I I key table MAP!  LOOP  table MAP-LENGTH .
  0 SWAP 0 DO  I key table MAP@ IF + THEN  LOOP . ;
