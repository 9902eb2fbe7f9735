\ Telling this run from the one that built the program.

BEGIN-LIBRARY
REQUIRE ../c.fs
PRIVATE

EXTERN: unsigned long getauxval(unsigned long) AS c-getauxval;

25 CONSTANT random-bytes

\ What C has made does not survive --build. The system gives each run this number, to tell it by.
: this-run ( -- x )  random-bytes c-getauxval @ ;

END-LIBRARY
