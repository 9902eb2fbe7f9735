\ random.fs, against the numbers of Gforth 0.7.3, and the files whose words are built in.

REQUIRE random.fs

T{ SEED @  RND RND RND RND  100 RANDOM -> 0 1 272958470 74506326071782431 3182473357420353692 78 }T
T{ 5 SEED !  RND RND RND  SEED @ OVER = -> 1364792346 372531629267078275 -2832402590894912880 TRUE }T
T{ 1 SEED!  RND 1- -> GENERATOR }T
T{ 1 SEED!  SEED-INIT  SEED @ 1 = -> FALSE }T

T{ HERE  REQUIRE string.fs  INCLUDE struct.fs  REQUIRE compat/loops.fs  REQUIRE vt100key.fs -> HERE }T
T{ "REQUIRE tring.fs" THROWS  "REQUIRE loops.fs" THROWS  "REQUIRE words" THROWS -> -38 -38 -38 }T
