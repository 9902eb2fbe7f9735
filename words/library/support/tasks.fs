\ What cooperative tasks and threads share: starting, ending, waking, events and channels.

BEGIN-LIBRARY
REQUIRE waiting.fs
REQUIRE scheduler.fs
PRIVATE

4096 CONSTANT /page
USER-SIZES CONSTANT /area CONSTANT /variables DROP

\ The bytes of each stack of a task whose maker names no size.
1 20 LSHIFT CONSTANT usual-size

FIRST-TASK FIRST-TASK >self !

\ True if the latest NEWTASK made a thread. A task that has lost its pages starts again as that kind.
VARIABLE task-kind

\ A user area starts as a copy of its maker's.
: fill-area ( data return float locals thread? task -- )
  {: task :}  task /area RELEASE-PAGES  UP@ task USER-SIZES 2DROP MOVE  task first-field + /run-fields ERASE
  task >thread? !  task >sizes 2 TH 2!  task >sizes 2!  task >task-word OFF  task task >self !
  task /variables +  OWN-PAD UP@ - task + ! ;

\ A list of all user areas, which are never freed. Each node is a link and an area.
VARIABLE areas

: keep-area ( addr -- addr )
  2 CELLS ALLOCATE THROW {: area node :}  area node CELL+ !  node areas (ATOMIC!@) node !  area ;

: make-task ( data return float locals thread? -- task )
  DUP task-kind !
  /area /page + ALLOCATE THROW keep-area  /page 1- + /page NEGATE AND  DUP >R fill-area R> ;

: name-task ( task "name" -- )  DUP CONSTANT  LATESTXT SWAP >task-word ! ;

\ A program may hold on to a task for ever, so its address is never used again. But only the tasks that ended
\ last keep their pages. The others read as zeros, and so as tasks that have ended.
256 CONSTANT most-kept
CREATE kept most-kept CELLS ALLOT  kept most-kept CELLS ERASE
VARIABLE #ended

: forgettable? ( task -- flag )  DUP >state @ idle =  SWAP >task-word @ 0= AND ;

: keep-a-while ( task -- )
  kept #ended @ most-kept MOD TH !@  1 #ended +!
  ?DUP IF  DUP forgettable? IF /area RELEASE-PAGES ELSE DROP THEN  THEN ;

: checked ( task -- task )
  DUP /page U>= IF  DUP >self @ OVER = ?EXIT  DUP >self @ OVER /page MOD OR 0= ?EXIT  THEN
  "this is not a task" -9 FAIL ;

\ An event is a link and an xt.
: take-event ( -- xt|0 )
  ENTER-CRITICAL  UP@ >events @ DUP IF
    DUP @ UP@ >events !  -1 duties +!  DUP CELL+ @ SWAP FREE THROW
  THEN  LEAVE-CRITICAL ;

: drop-events ( -- )  BEGIN UP@ >events @ ?DUP WHILE  DUP @ UP@ >events !  -1 duties +!  FREE THROW  REPEAT ;

\ A fork may find a task that has done this already, and waits for a successor.
: wind-up ( alarm? -- )
  UP@ >state @ idle = IF DROP EXIT THEN
  UP@ unblock  pass-turn  drop-events  UP@ >joiners wake-all
  thread? IF -1 duties +! ELSE UP@ leave-ring THEN  idle UP@ >state !  IF first-first THEN  lose-hope ;

: first-ended? ( -- flag )  FIRST-TASK >state @ idle = ;

\ The kernel runs this, critical, as a task's last word. The first task ends only in the child of a thread,
\ and is told which thread that is.
: finish ( alarm?|thread -- task )
  UP@ FIRST-TASK = IF  leading-task !  FALSE wind-up  FIRST-TASK EXIT  THEN
  wind-up  thread? first-ended? OR IF FIRST-TASK ELSE successor THEN  UP@ keep-a-while ;

: launch ( i*x i xt c-addr u task -- )
  checked {: task :}  ENTER-CRITICAL
  task >state @ idle <> IF "the task is running already: JOIN or KILL it first" -21 FAIL THEN
  task >self @ 0= IF  usual-size DUP 2DUP task-kind @ task fill-area  THEN
  task >task-word @ ?DUP IF NIP NIP NAME>STRING THEN
  task >sizes 2@  task >sizes 2 TH 2@  task >thread? @  ['] finish ['] await task START-TASK
  task >thread? @ IF 1 duties +! THEN  1 #hopeful +!  task make-ready  LEAVE-CRITICAL ;

: launch-rest ( i*x i task xt c-addr u -- )  3 ROLL launch ;
: go-on-at ( addr -- ) ( R: -- addr )  >R ;
: launch-caller ( i*x i task c-addr u -- ) ( R: addr -- )
  ROT R> SWAP >R  -ROT 2>R  SWAP 1+ ['] go-on-at  2R> R> launch ;

\ The rest of a definition becomes a word of its own, as after DOES>, and can then be native code. Inside a
\ control structure that cannot be done, and the task goes on at a return address.
: launch-rest, ( -- )
  AT-PROMPT? IF "a task cannot go on in a structure at the prompt: use a definition" -14 FAIL THEN
  #FRAMES IF
    LOCALS-SCOPE IF "a task that starts inside a control structure cannot have locals" -21 FAIL THEN
    :NAME POSTPONE SLITERAL POSTPONE launch-caller
  ELSE
    HOLE, POSTPONE (DOES>)  :NAME POSTPONE SLITERAL  POSTPONE launch-rest  POSTPONE EXIT  FILL-HOLE
  THEN ;

PUBLIC

\ End this definition here, and let the task run the rest of it on the top n items. [gforth]
: PASS ( i*x n task -- )  launch-rest, ; IMMEDIATE COMPILE-ONLY

\ End this definition here, and let the task run the rest of it. [gforth]
: ACTIVATE ( task -- )  0 POSTPONE LITERAL POSTPONE SWAP launch-rest, ; IMMEDIATE COMPILE-ONLY

\ Let the task run xt. [gforth]
: INITIATE ( xt task -- )  >R  0 SWAP DUP NAME>STRING  R> launch ;

\ Run the events that were sent to this task. [gforth]
: ?EVENTS ( -- )  BEGIN UP@ >events @ WHILE take-event EXECUTE REPEAT ;

\ Let the other tasks run. [gforth]
: PAUSE ( -- )  duties @ IF ?EVENTS take-turns ELSE UP@ >next @ SWITCH-TASK THEN ;

PRIVATE

: stop-until ( deadline -- )
  ENTER-CRITICAL  UP@ >woken @ UP@ >events @ OR IF DROP ELSE  >R "WAKE" 0 R> DUP never = (block)  THEN
  UP@ >woken OFF  LEAVE-CRITICAL  ?EVENTS ;

PUBLIC

\ Wait until another task wakes this one, or sends it an event. [gforth]
: STOP ( -- )  never stop-until ;

\ As STOP, for d nanoseconds at most. [gforth]
: STOP-DNS ( d -- )  DEADLINE-IN stop-until ;

\ As STOP, for u nanoseconds at most. [gforth]
: STOP-NS ( u -- )  0 STOP-DNS ;

\ End the task's STOP. Between threads, a WAKE that comes too early counts for the next STOP. [gforth]
: WAKE ( task -- )
  checked  ENTER-CRITICAL  DUP >state @ IF  DUP >thread? @ thread? OR OVER >woken !  THEN
  unblock  LEAVE-CRITICAL ;

\ As WAKE. [gforth]
' WAKE ALIAS RESTART ( task -- )

\ Have the task run xt at its next PAUSE, STOP or ?EVENTS. [gforth]
: SEND-EVENT ( xt task -- )
  checked {: xt task :}  ENTER-CRITICAL  task >state @ IF
    2 CELLS ALLOCATE THROW {: event :}  xt 0 event 2!  1 duties +!
    event  task >events @ IF task >events >last @ ELSE task >events THEN !  event task >events >last !
    task unblock
  THEN  LEAVE-CRITICAL ;

\ Wait for events, and run them, for ever. [gforth]
: EVENT-LOOP ( -- )  BEGIN STOP AGAIN ;

\ Make the task STOP. A thread, or a task that waits, does so at its next PAUSE. [gforth]
: HALT ( task -- )
  checked {: task :}  task UP@ = IF STOP EXIT THEN
  task in-ring? thread? 0= AND IF  ENTER-CRITICAL "WAKE" TRUE task suspend LEAVE-CRITICAL
  ELSE  ['] STOP task SEND-EVENT  THEN ;

\ As HALT. [gforth]
' HALT ALIAS SLEEP ( task -- )

\ Wait until the task has ended. [gforth]
: JOIN ( task -- )
  checked >R  ENTER-CRITICAL
  BEGIN R@ >state @ WHILE  "another task's end" R@ >joiners block  REPEAT  RDROP LEAVE-CRITICAL ;

\ End the task, wherever it is, and wait until it has gone. No CATCH of its own can prevent that. [gforth]
: KILL ( task -- )
  checked {: task :}  task FIRST-TASK = IF "the first task cannot be killed: BYE ends the program" -21 FAIL THEN
  task UP@ = IF QUIT THEN
  ENTER-CRITICAL  task >state @ IF  task END-TASK  task unblock  THEN  LEAVE-CRITICAL  task JOIN ;

\ End this task. [gforth]
: KILL-TASK ( -- )  UP@ KILL ;

\ Turn the address of a user variable of this task into that of another task's. [gforth]
: 'S ( a-addr1 task -- a-addr2 )  checked + UP@ - ;

\ List the tasks that live, with what each waits for, and where.
: .TASKS ( -- )
  [: ENTER-CRITICAL  FIRST-TASK first-ended? IF TASK-AFTER THEN  BEGIN ?DUP WHILE {: task :}
    task TASK>STRING TYPE  task >thread? @ IF ."  (thread)" THEN  ." : "
    task >state @ waiting = IF ." waits for " task >reason 2@ TYPE
    ELSE  task UP@ = task >thread? @ OR IF ." runs" ELSE ." is ready" THEN  THEN
    task TASK>PLACE DUP task UP@ <> AND IF ."  at " TYPE ELSE 2DROP THEN  CR  task TASK-AFTER
  REPEAT LEAVE-CRITICAL ;] >STRING-EXECUTE  CURSOR-COLUMN IF CR THEN  OVER >R TYPE R> FREE THROW ;

PRIVATE

BEGIN-STRUCTURE /channel
  FIELD: >itself
  FIELD: >capacity
  FIELD: >count
  FIELD: >oldest
  2 CELLS +FIELD >senders
  2 CELLS +FIELD >receivers
END-STRUCTURE

: a-channel ( ch -- ch )  DUP /page U>= IF DUP >itself @ OVER = ?EXIT THEN  "this is not a channel" -9 FAIL ;

\ The cell that lies u behind the oldest.
: slot ( u ch -- a-addr )  TUCK >oldest @ +  OVER >capacity @ MOD  SWAP /channel + SWAP TH ;

PUBLIC

\ Make a queue that carries cells from task to task, and holds u of them.
: CHANNEL ( u -- ch )
  DUP 1 1 40 LSHIFT WITHIN 0= IF "a channel needs room for at least one cell" -24 FAIL THEN
  DUP CELLS /channel + ALLOCATE THROW  DUP /channel ERASE  TUCK >capacity !  DUP DUP >itself ! ;

\ Put x into the channel. While that is full, wait.
: >CHANNEL ( x ch -- )
  a-channel >R  ENTER-CRITICAL
  BEGIN R@ >count @ R@ >capacity @ = WHILE  "room in a channel" R@ >senders block  REPEAT
  R@ >count @ R@ slot !  1 R@ >count +!  R@ >receivers wake-one  RDROP LEAVE-CRITICAL ;

\ Take the oldest cell from the channel. While that is empty, wait.
: CHANNEL> ( ch -- x )
  a-channel >R  ENTER-CRITICAL
  BEGIN R@ >count @ 0= WHILE  "a channel" R@ >receivers block  REPEAT
  0 R@ slot @  R@ >oldest @ 1+ R@ >capacity @ MOD R@ >oldest !  -1 R@ >count +!
  R@ >senders wake-one  RDROP LEAVE-CRITICAL ;

\ Give a channel back to the heap. No task may be waiting for it.
: CHANNEL-FREE ( ch -- )
  a-channel  DUP >senders @ OVER >receivers @ OR IF "a task is waiting for this channel" -21 FAIL THEN
  DUP >itself OFF  FREE THROW ;

END-LIBRARY
