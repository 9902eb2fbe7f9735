\ Tasks that are threads of the system, and run at the same time.

BEGIN-LIBRARY
REQUIRE ../support/waiting.fs
REQUIRE ../support/scheduler.fs
REQUIRE ../support/tasks.fs

\ Make a thread whose stacks have so many bytes. [gforth]
: NEWTASK4 ( data return float locals -- task )  TRUE make-task ;

\ Make a thread with u bytes in each stack. ACTIVATE, PASS or INITIATE starts it. [gforth]
: NEWTASK ( u -- task )  DUP 2DUP NEWTASK4 ;

\ Define name to push a new thread with u bytes in each stack. [gforth]
: TASK ( u "name" -- )  NEWTASK name-task ;

\ The bytes of the first task's four stacks. [gforth]
: STACKSIZE4 ( -- data return float locals )  STACK-SIZES  ROT CELLS ROT CELLS ROT FLOATS  OVER ;

\ The bytes of the first task's data stack. [gforth]
: STACKSIZE ( -- u )  STACKSIZE4 2DROP DROP ;

\ Start a thread that runs xt. [gforth]
: EXECUTE-TASK ( xt -- task )  STACKSIZE4 NEWTASK4 TUCK INITIATE ;

\ Store x1, and leave what was there, in one step. [gforth]
: ATOMIC!@ ( x1 a-addr -- x2 )  (ATOMIC!@) ;

\ Add n1 to a cell, and leave what was there, in one step. [gforth]
: ATOMIC+!@ ( n1 a-addr -- n2 )  (ATOMIC+!@) ;

\ Store x1 if the cell holds x2, and leave what was there, in one step. [gforth]
: ATOMIC?!@ ( x1 x2 a-addr -- x3 )  (ATOMIC?!@) ;

\ Fetch a cell, and see all that its writer had stored before. [gforth]
: ATOMIC@ ( a-addr -- x )  0 SWAP (ATOMIC+!@) ;

\ Store a cell, after all that this thread has stored before. [gforth]
: ATOMIC! ( x a-addr -- )  (ATOMIC!@) DROP ;

\ Let no fetch or store of this thread pass this point. [gforth]
: BARRIER ( -- )  UP@ >self ATOMIC@ DROP ;

PRIVATE

\ A mutex starts with one of these. Only a contended one has a queue to wake.
0 CONSTANT unlocked   1 CONSTANT locked   2 CONSTANT contended
: >owner ( mutex -- a-addr )  CELL+ ;
: >contenders ( mutex -- queue )  2 TH ;

: contend ( mutex -- )
  >R  R@ >owner @ UP@ = IF "deadlock: this task has locked the mutex already" -21 FAIL THEN  ENTER-CRITICAL
  BEGIN contended R@ (ATOMIC!@) WHILE  "a mutex" R@ >contenders block  REPEAT  RDROP LEAVE-CRITICAL ;

PUBLIC

\ Define name to push a mutex: a lock that one task holds at a time. [gforth]
: MUTEX ( "name" -- )  CREATE  unlocked , 0 , 0 , 0 , ;

\ As MUTEX. [gforth]
' MUTEX ALIAS SEMAPHORE ( "name" -- )

\ As MUTEX. [gforth]
' MUTEX ALIAS SEMA ( "name" -- )

\ Take the mutex. While another task has it, wait. [gforth]
: LOCK ( mutex -- )  locked unlocked THIRD (ATOMIC?!@) IF DUP contend THEN  UP@ SWAP >owner ! ;

\ Let go of the mutex. [gforth]
: UNLOCK ( mutex -- )
  {: mutex :}  mutex >owner @ UP@ <> IF "this task has not locked the mutex" -21 FAIL THEN  mutex >owner OFF
  unlocked mutex (ATOMIC!@) contended = IF  ENTER-CRITICAL mutex >contenders wake-one LEAVE-CRITICAL  THEN ;

\ Run xt with the mutex locked, and unlock it even after a THROW. [gforth]
: CRITICAL-SECTION ( i*x xt mutex -- j*x )  DUP LOCK >R  CATCH  R> UNLOCK  THROW ;

\ As CRITICAL-SECTION. [gforth]
' CRITICAL-SECTION ALIAS C-SECTION ( i*x xt mutex -- j*x )

END-LIBRARY
