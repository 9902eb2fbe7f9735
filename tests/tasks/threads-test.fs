\ unix/pthread.fs and cilk.fs

REQUIRE unix/pthread.fs

: both ( xt -- )  DUP EXECUTE-TASK SWAP EXECUTE-TASK JOIN JOIN ;

VARIABLE shared
T{ 5 shared ATOMIC!  6 shared ATOMIC!@  2 shared ATOMIC+!@  shared ATOMIC@  BARRIER -> 5 6 8 }T
T{ 1 7 shared ATOMIC?!@  1 8 shared ATOMIC?!@  shared @ -> 8 8 1 }T
T{ "1 shared 1+ ATOMIC+!@" THROWS  "1 0 ATOMIC!" THROWS -> -23 -9 }T
T{ STACKSIZE STACKSIZE4 2DROP DROP = -> TRUE }T

MUTEX guard  SEMAPHORE second  SEMA third-one
: bump ( -- )  20000 0 DO  [: shared @ 1+ shared ! ;] guard CRITICAL-SECTION  LOOP ;
T{ shared OFF  ' bump both  shared @ -> 40000 }T
T{ :NONAME 3 THROW ; second ' C-SECTION CATCH NIP NIP  second LOCK second UNLOCK -> 3 }T
T{ third-one LOCK  "third-one LOCK" THROWS  third-one UNLOCK  "third-one UNLOCK" THROWS -> -21 -21 }T

\ A hot loop sees another thread's store.
VARIABLE stop-now  VARIABLE turns
: spin ( -- )  BEGIN 1 turns +! stop-now @ UNTIL ;
: until-hot ( -- )  BEGIN turns @ 100000 > UNTIL ;
T{ ' spin EXECUTE-TASK  until-hot  stop-now ON  JOIN -> }T

\ Numbers, the heap and deferred words from two threads at once.
DEFER action
VARIABLE wrong
: busy ( -- )
  HEX  3000 0 DO
    I [: . ;] >STRING-EXECUTE  2DUP 1- EVALUATE I <> IF wrong ON THEN  DROP FREE THROW
    ['] 1+ IS action  I action I 1+ <> IF wrong ON THEN
  LOOP ;
T{ ' busy both  wrong @  BASE @ -> FALSE 10 }T

\ A channel in each direction.
2 CHANNEL CONSTANT there  2 CHANNEL CONSTANT back
65536 TASK doubler
: doubling ( -- )  doubler ACTIVATE  BEGIN there CHANNEL> ?DUP WHILE 2* back >CHANNEL REPEAT ;
: round-trips ( -- n )  0 501 1 DO  I there >CHANNEL back CHANNEL> +  LOOP ;
T{ doubling round-trips  0 there >CHANNEL  doubler JOIN -> 250500 }T

\ A WAKE that comes early counts, and events reach a thread and come back.
T{ stop-now OFF  :NONAME spin STOP ; EXECUTE-TASK  DUP WAKE  stop-now ON  JOIN -> }T
UP@ CONSTANT first-one
: answer ( -- )  [: 42 shared ! ;] first-one SEND-EVENT ;
T{ ' EVENT-LOOP EXECUTE-TASK  ' answer OVER SEND-EVENT  STOP  shared @  SWAP KILL -> 42 }T

\ KILL reaches a thread that computes, sleeps or waits.
: killed ( xt -- )  4096 DUP 2DUP NEWTASK4 TUCK INITIATE  2 MS  KILL ;
T{ :NONAME BEGIN AGAIN ; killed  :NONAME 100000 MS ; killed  :NONAME there CHANNEL> ; killed -> }T
T{ :NONAME BEGIN [: BEGIN AGAIN ;] CATCH DROP AGAIN ; killed -> }T
T{ :NONAME there CHANNEL> ; EXECUTE-TASK CONSTANT stuck  "stuck JOIN" THROWS  stuck KILL -> -21 }T

\ A thread and a cooperative task talk to each other.
: thread ( xt -- task )  EXECUTE-TASK ;
REQUIRE tasker.fs
T{ :NONAME there CHANNEL> 1+ back >CHANNEL ; EXECUTE-TASK  :NONAME 5 MS 6 there >CHANNEL ; thread
   back CHANNEL>  -ROT JOIN JOIN -> 7 }T

REQUIRE cilk.fs
: add ( n -- )  shared ATOMIC+!@ DROP ;
: add-range ( limit n -- )
  2DUP - 8 < IF  ?DO I add LOOP  ELSE  2DUP + 2/ TUCK SWAP [ LATESTXT ] LITERAL SPAWN2  RECURSE  CILK-SYNC  THEN ;
T{ CORES 0>  CILK-INIT  shared OFF  1000 0 add-range  shared @ -> TRUE 499500 }T
T{ shared OFF  5 ' add SPAWN1  :NONAME 2 add ; SPAWN  CILK-SYNC  shared @ -> 7 }T
T{ ":NONAME 9 THROW ; SPAWN CILK-SYNC" THROWS  CILK-BYE  "MARKER m m" THROWS -> 9 0 }T
