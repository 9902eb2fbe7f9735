\ The return-stack words outside a definition.

T{ 1 2 >R 10 + R> -> 11 2 }T
T{ 1 2 2>R 3 2R@ 2R> -> 3 1 2 1 2 }T
T{ 4 5 >R >R R@ RDROP R> -> 4 5 }T
T{ 7 8 2 N>R 9 NR> -> 9 7 8 2 }T
T{ "1 >R" THROWS  "R>" THROWS  "1 >R R@" THROWS  "1 >R R> R>" THROWS -> -14 -14 -14 -14 }T

\ What an error leaves behind is gone on the next line.
T{ "1 >R nonesuch R>" THROWS -> -13 }T
T{ "R>" THROWS -> -14 }T
