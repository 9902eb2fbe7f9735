\ Which task runs. The cooperative tasks that are ready form a ring, and take turns in the first thread.
\ A thread of its own is never in the ring, and parks when it must wait.

BEGIN-LIBRARY
REQUIRE waiting.fs
PRIVATE

\ Some task of the ring, or 0 if it is empty.
VARIABLE ring
\ The tasks that are ready, or that a descriptor or the clock will make so. With none, it is a deadlock.
VARIABLE #hopeful
VARIABLE deadlocked
\ The task that hears of a deadlock: the first, but in the child of a thread that thread.
VARIABLE leading-task  FIRST-TASK leading-task !
\ Not 0 while PAUSE has more to do than to switch.
VARIABLE duties
VARIABLE next-look

\ How long busy tasks may keep those that wait for a descriptor waiting, in nanoseconds.
200000 CONSTANT patience

: now ( -- deadline )  0. DEADLINE-IN ;
: thread? ( -- flag )  UP@ >thread? @ ;
: in-ring? ( task -- flag )  DUP >state @ ready =  SWAP >thread? @ 0= AND ;

: link ( task1 task2 -- )  2DUP >previous !  SWAP >next ! ;

\ A task joins at the back: just before the one that is running.
: join-ring ( task -- )
  UP@ in-ring? IF UP@ ELSE ring @ THEN
  ?DUP IF  2DUP >previous @ SWAP link  link  ELSE  DUP DUP link  ring !  THEN ;

: leave-ring ( task -- )  DUP >previous @ OVER >next @ link  DUP >next @ TUCK <> AND ring ! ;

: make-ready ( task -- )
  DUP >thread? @ IF DUP UNPARK ELSE  DUP join-ring  thread? IF FIRST-TASK UNPARK THEN  THEN
  ready SWAP >state ! ;

FIRST-TASK make-ready  1 #hopeful !

\ End a task's wait, if it waits. Each wait is in a loop that looks again, so this is never too early.
: unblock ( task -- )
  DUP >state @ waiting <> IF DROP EXIT THEN  DUP dequeue  DUP clear-alarm
  DUP >hopeless @ IF 1 #hopeful +! ELSE DUP >thread? @ 0= duties +! THEN  make-ready ;

: wake-one ( queue -- )  DUP @ ?DUP IF  TUCK >woken-from !  unblock  ELSE DROP THEN ;
: wake-all ( queue -- )  BEGIN DUP @ ?DUP WHILE unblock REPEAT DROP ;

\ A task that will not use its turn hands it to the next in the queue.
: pass-turn ( -- )  0 UP@ >woken-from !@ ?DUP IF wake-one THEN ;

: lose-hope ( -- )  -1 #hopeful +!  #hopeful @ 0= IF  deadlocked ON  leading-task @ unblock  THEN ;

: first-first ( -- )  FIRST-TASK unblock  FIRST-TASK ring ! ;

\ Wait for the outside world until the deadline, and wake the tasks that it has news for.
: look ( deadline -- )
  PARK
  BEGIN NEXT-READY DUP 0>= WHILE descriptor-queue wake-all REPEAT DROP
  now  BEGIN DUP next-deadline >= WHILE 1 alarm@ unblock REPEAT  patience + next-look ! ;

\ In a built program, the time may be one of the builder's clock, and lie far ahead.
: look-due? ( -- flag )  next-look @ now -  0 patience WITHIN 0= ;
: ?look ( -- )  duties @ IF  look-due? IF 0 look THEN  THEN ;

\ For a task that has left the ring: the one to go on. Ctrl-C is for the first.
: successor ( -- task )
  ?look  BEGIN  INTERRUPTED? IF first-first THEN  ring @ 0= WHILE  next-deadline look  REPEAT  ring @ ;

: park-thread ( -- )
  BEGIN  UP@ >state @ waiting = WHILE
    UP@ >deadline @ PARK  INTERRUPTED?  now UP@ >deadline @ >= OR IF UP@ unblock THEN
  REPEAT ;

\ Take a task out of the running. It is hopeless if neither a descriptor nor the clock will wake it.
: suspend ( c-addr u hopeless? task -- )
  >R  R@ >hopeless !  R@ >reason 2!
  R@ in-ring? IF  R@ leave-ring  R@ >hopeless @ 0= IF 1 duties +! THEN  THEN
  waiting R@ >state !  R> >hopeless @ IF lose-hope THEN ;

: ?deadlock ( -- )
  UP@ leading-task @ = IF  FALSE deadlocked !@ IF
    "deadlock: every task waits, and none is left to wake another" -21 FAIL
  THEN THEN ;

\ For ON-SIGNAL: a bit for each signal that has come, and the word that collects and answers them.
VARIABLE signalled
DEFER answer-signals ( -- )  ' NOOP IS answer-signals

: signalled? ( -- flag )  signalled @ IF UP@ FIRST-TASK = ELSE FALSE THEN ;

: ?answer-signals ( -- )  UP@ FIRST-TASK = IF answer-signals THEN ;

\ Wait in a queue, or with 0 in none, until the deadline at most. The string says what for.
: (block) ( c-addr u queue|0 deadline hopeless? -- )
  >R  DUP UP@ >deadline !  never <> thread? 0= AND IF UP@ set-alarm THEN
  ?DUP IF UP@ SWAP enqueue THEN  R> UP@ suspend
  thread? IF park-thread ELSE successor SWITCH-TASK THEN
  INTERRUPTED? signalled? OR IF  pass-turn LEAVE-CRITICAL ?answer-signals ENTER-CRITICAL  THEN
  UP@ >woken-from OFF  ?deadlock ;

: block ( c-addr u queue|0 -- )  never TRUE (block) ;

\ The kernel runs this in a cooperative task that must wait for a descriptor, or with -1 for the clock.
: await ( n deadline -- )
  >R  ENTER-CRITICAL  DUP 0< IF DROP "the clock" 0 ELSE "input or output" ROT descriptor-queue THEN
  R> FALSE (block)  LEAVE-CRITICAL ;

: take-turns ( -- )
  thread? IF YIELD-THREAD ELSE  ENTER-CRITICAL ?look LEAVE-CRITICAL  UP@ >next @ SWITCH-TASK  THEN
  ?answer-signals ;

END-LIBRARY
