\ The user area.

USER mine
T{ mine @ -> 0 }T
T{ 5 mine !  mine @ -> 5 }T
T{ 24 UALLOT  USER next-one  next-one UP@ - SWAP - -> 24 }T
T{ "-1 UALLOT" THROWS  "100000 UALLOT" THROWS -> -8 -8 }T

: count-up ( -- )  5000 0 DO 1 mine +! LOOP ;
T{ count-up mine @  ' mine EXECUTE @ -> 5005 5005 }T

\ MARKER gives the room back, and a new variable starts as 0 again.
T{ MARKER gone  USER one  7 one !  one  gone  USER two  two =  two @ -> TRUE 0 }T
