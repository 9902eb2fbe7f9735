\ A library file for frame-test.fs, which relies on words that the test redefines.

BEGIN-LIBRARY
REQUIRE base.fs
: SUM ( -- n )  TAKEN helper + 10 DUP IF + THEN ;
: NOW ( -- n )  STATE @ ; IMMEDIATE COMPILE-ONLY
: NEGATE ( n1 -- n2 )  NEGATE 1- ;
: OWN ( -- n )  1 NEGATE ;
END-LIBRARY
