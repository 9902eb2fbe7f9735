\ The older form of test/ttester.fs, in which a test is { code -> results }. It leaves BASE at 16, as the
\ programs that are written for it expect.

BEGIN-LIBRARY
REQUIRE ttester.fs

\ Start a test. This hides the brace that starts a list of locals.
' T{ ALIAS { ( -- )

\ End a test.
' }T ALIAS } ( i*x -- )

END-LIBRARY

HEX
