\ A library file for frame-test.fs, which files/user.fs needs.

BEGIN-LIBRARY
PRIVATE
10 CONSTANT helper
PUBLIC
: TEN ( -- n )  helper ;
: TAKEN ( -- n )  helper 1+ ;
END-LIBRARY
