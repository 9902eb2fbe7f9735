\ Cooperative tasks: one runs at a time, and gives way at PAUSE and wherever it would wait.

BEGIN-LIBRARY
REQUIRE support/tasks.fs

\ Make a cooperative task whose stacks have so many bytes. [gforth]
: NEWTASK4 ( data return float locals -- task )  FALSE make-task ;

\ Make a cooperative task with u bytes in each stack. ACTIVATE, PASS or INITIATE starts it. [gforth]
: NEWTASK ( u -- task )  DUP 2DUP NEWTASK4 ;

\ Define name to push a new cooperative task with u bytes in each stack. [gforth]
: TASK ( u "name" -- )  NEWTASK name-task ;

\ Start a cooperative task that runs xt. [gforth]
: EXECUTE-TASK ( xt -- task )  usual-size NEWTASK TUCK INITIATE ;

END-LIBRARY
