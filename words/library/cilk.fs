\ Splitting a computation over the processors: SPAWN hands out a piece, and CILK-SYNC waits for the pieces.

BEGIN-LIBRARY
REQUIRE support/waiting.fs
REQUIRE support/scheduler.fs
REQUIRE support/tasks.fs
REQUIRE unix/pthread.fs

PRIVATE

\ Until a number is stored, the system is asked each time: a built program may run on another machine.
-1 CONSTANT unset
: cores@ ( body -- u )  @ DUP unset = IF DROP #PROCESSORS THEN ;
: cores+! ( n body -- )  TUCK cores@ + SWAP ! ;
CREATE cores-storers  ' ! ,  ' cores+! ,

PUBLIC

\ How many threads CILK-INIT starts: one for each processor, unless TO has changed it. [gforth]
CREATE CORES ( -- u )  unset ,  ' cores@ SET-DOES>  cores-storers SET-STORERS

PRIVATE

\ A task's pieces that are not done yet, the code that one of them threw, and its queue in CILK-SYNC.
1 task-cells >pieces
1 task-cells >thrown
2 task-cells >syncing

BEGIN-STRUCTURE /piece
  FIELD: >parent
  FIELD: >action
  FIELD: >arity
  2 CELLS +FIELD >arguments
END-STRUCTURE

\ The channel has room for a piece for each worker, and #free counts those that no piece is meant for yet.
0 VALUE pieces
0 VALUE #workers
0 VALUE workers
VARIABLE #free

: run-piece ( piece -- )  {: piece :}  piece >arguments 2@
  piece >arity @ 2 < IF NIP THEN  piece >arity @ 0= IF DROP THEN  piece >action @ EXECUTE ;

: report ( n task -- )
  {: code task :}  ENTER-CRITICAL
  code IF code task >thrown ! THEN  -1 task >pieces +!  task >syncing wake-all  LEAVE-CRITICAL ;

: work ( -- )
  UP@ >pieces 4 CELLS ERASE
  BEGIN pieces CHANNEL> ?DUP WHILE {: piece :}
    piece ['] run-piece CATCH  1 #free ATOMIC+!@ DROP  piece >parent @ report  CLEARSTACK  piece FREE THROW
  REPEAT ;

\ The child of a fork has none of its parent's.
: workers-live? ( -- flag )  pieces IF workers @ >state @ idle <> ELSE FALSE THEN ;

: claim-worker ( -- flag )  -1 #free ATOMIC+!@ 0> DUP 0= IF 1 #free ATOMIC+!@ DROP THEN ;

PUBLIC

\ Wait until all that this task has spawned is done. If a piece threw, throw its code. [gforth]
: CILK-SYNC ( -- )
  ENTER-CRITICAL  BEGIN UP@ >pieces @ WHILE  "its pieces" UP@ >syncing block  REPEAT  LEAVE-CRITICAL
  0 UP@ >thrown !@ THROW ;

\ Start the worker threads, unless they run already. [gforth]
: CILK-INIT ( -- )
  workers-live? ?EXIT
  CORES 1 MAX TO #workers  #workers CELLS ALLOCATE THROW TO workers
  #workers 0 DO  STACKSIZE4 NEWTASK4 workers I TH !  LOOP  #workers CHANNEL TO pieces
  #workers 0 DO  ['] work workers I TH@ INITIATE  LOOP  #workers #free ! ;

\ Wait as CILK-SYNC does, and end the worker threads. [gforth]
: CILK-BYE ( -- )
  CILK-SYNC  workers-live? 0= ?EXIT  #free OFF
  #workers 0 DO 0 pieces >CHANNEL LOOP  #workers 0 DO workers I TH@ JOIN LOOP
  pieces CHANNEL-FREE  0 TO pieces  workers FREE THROW ;

PRIVATE

: hand-out ( x1 x2 xt u -- )
  /piece ALLOCATE THROW {: piece :}  piece >arity !  piece >action !  piece >arguments 2!  UP@ piece >parent !
  ENTER-CRITICAL 1 UP@ >pieces +! LEAVE-CRITICAL  piece pieces >CHANNEL ;

\ Nobody waits for a worker, so a piece can spawn pieces of its own.
: worker-free? ( -- flag )  CILK-INIT  claim-worker ;

PUBLIC

\ Run xt on two items, in a worker thread if one is free, and else at once. [gforth]
: SPAWN2 ( x1 x2 xt -- )  worker-free? IF 2 hand-out ELSE EXECUTE THEN ;

\ As SPAWN2, on one item. [gforth]
: SPAWN1 ( x xt -- )  worker-free? IF 0 -ROT 1 hand-out ELSE EXECUTE THEN ;

\ As SPAWN2, on no item. [gforth]
: SPAWN ( xt -- )  worker-free? IF 0 0 ROT 0 hand-out ELSE EXECUTE THEN ;

END-LIBRARY
