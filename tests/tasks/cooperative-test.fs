\ tasker.fs

REQUIRE tasker.fs

CREATE trail 100 ALLOT  VARIABLE #marks
: mark ( char -- )  trail #marks @ + C!  1 #marks +! ;
: marks ( -- c-addr u )  trail 0 #marks !@ ;
: fresh ( -- task )  4096 NEWTASK ;

\ Tasks take turns in the order in which they were started.
: marker-task ( char task -- )  1 SWAP PASS  DUP mark PAUSE mark ;
: start ( char -- task )  fresh TUCK marker-task ;
T{ 'a' start 'b' start  JOIN JOIN  marks -> "abab" }T$

\ ACTIVATE inside a structure, INITIATE, and a named task that is used again.
: maybe ( task flag -- )  IF ACTIVATE 'y' mark ELSE DROP THEN ;
4096 TASK named
T{ named TRUE maybe  named JOIN  named FALSE maybe  :NONAME 'i' mark ; named INITIATE  named JOIN  marks -> "yi" }T$
: three ( x1 x2 x3 task -- )  3 SWAP  TRUE IF PASS mark mark mark THEN ;
T{ 'c' 'b' 'a' named three  named JOIN  marks -> "abc" }T$
T{ ' STOP named INITIATE  "' STOP named INITIATE" THROWS  named KILL -> -21 }T
T{ "5 WAKE" THROWS  "HERE 1 OR JOIN" THROWS  "UP@ KILL" THROWS -> -9 -9 -21 }T

\ Each has its own user variables, picture, PAD, floats and locals.
USER own
: private ( n task -- )
  1 SWAP PASS  {: n :}  n own !  n S>F  n PAD !  n 0 <# #S PAUSE #> DROP C@ mark
  own @ F>S PAD @ n + + + '0' + mark ;
T{ 7 own !  fresh fresh 2DUP  1 ROT private 2 SWAP private  OVER JOIN DUP JOIN  own SWAP 'S @ NIP  own @ -> 2 7 }T
T{ marks -> "1428" }T$
T{ :NONAME FDEPTH '0' + mark ; 100000 2DUP 2DUP NEWTASK4 NIP TUCK INITIATE JOIN  marks -> "0" }T$

\ PAUSE works at any depth, and a THROW stays in its task.
: deep ( char -- )  [: "PAUSE PAUSE" EVALUATE  THROW ;] CATCH NIP mark ;
T{ :NONAME 'p' deep ; EXECUTE-TASK  'q' deep  JOIN  marks -> "qp" }T$
VARIABLE sum
: hot ( -- )  20000 0 DO  I sum +!  I 3 AND 0= IF PAUSE THEN  LOOP ;
T{ ' hot EXECUTE-TASK ' hot EXECUTE-TASK hot JOIN JOIN  sum @ -> 599970000 }T

\ STOP and WAKE, HALT, and events.
: napper ( -- )  's' mark STOP 'w' mark ;
T{ ' napper EXECUTE-TASK  PAUSE PAUSE  'm' mark  DUP WAKE JOIN  marks -> "smw" }T$
T{ 'h' start  DUP SLEEP  PAUSE PAUSE 'm' mark  DUP RESTART  PAUSE  DUP HALT  PAUSE 'm' mark  DUP WAKE JOIN  marks
   -> "mhmh" }T$
T{ ' EVENT-LOOP EXECUTE-TASK  :NONAME '1' mark ; OVER SEND-EVENT  :NONAME '2' mark KILL-TASK ; OVER SEND-EVENT  JOIN
   marks -> "12" }T$
T{ :NONAME 'e' mark ; UP@ SEND-EVENT  ?EVENTS  1000 STOP-NS  1000. STOP-DNS  marks -> "e" }T$

\ Sleepers wake in the order of their deadlines.
: sleeper ( u task -- )  1 SWAP PASS  DUP 20 * MS  '0' + mark ;
: sleepers ( -- )  "4031" BOUNDS DO  I C@ '0' - fresh TUCK sleeper  LOOP  JOIN JOIN JOIN JOIN ;
T{ sleepers  marks -> "0134" }T$

\ KILL ends a task wherever it is, and no CATCH of its own prevents that.
1 CHANNEL CONSTANT line
: stubborn ( xt -- )  BEGIN DUP CATCH DROP AGAIN ;
: killed ( xt -- )  fresh TUCK [: 1 SWAP PASS stubborn ;] EXECUTE  PAUSE KILL ;
T{ ' PAUSE killed  ' STOP killed  :NONAME 100000 MS ; killed  :NONAME line CHANNEL> ; killed -> }T
T{ :NONAME "STOP" EVALUATE ; killed  ' STOP EXECUTE-TASK KILL -> }T

\ An item that a killed task was woken for goes to the next one.
: taker ( -- )  line CHANNEL> mark ;
T{ ' taker EXECUTE-TASK ' taker EXECUTE-TASK  PAUSE  'k' line >CHANNEL  SWAP KILL JOIN  marks -> "k" }T$

\ Channels keep their order, and make both ends wait.
3 CHANNEL CONSTANT pipe
: producer ( -- )  1000 0 DO I pipe >CHANNEL LOOP ;
: in-order? ( -- flag )  TRUE 1000 0 DO pipe CHANNEL> I = AND LOOP ;
T{ ' producer EXECUTE-TASK  in-order?  SWAP JOIN -> TRUE }T
T{ "0 CHANNEL" THROWS  "7 CHANNEL>" THROWS  pipe CHANNEL-FREE  "1 pipe >CHANNEL" THROWS -> -24 -9 -9 }T

\ A deadlock is the first task's error, and can be caught.
T{ "STOP" THROWS  ' taker EXECUTE-TASK CONSTANT stuck  "stuck JOIN" THROWS -> -21 -21 }T
T{ "line CHANNEL-FREE" THROWS  "MARKER m m" THROWS  "SAVESYSTEM x" THROWS -> -21 -15 -21 }T
T{ ".TASKS" OUTPUT  "waits for a channel at " SEARCH NIP NIP  stuck KILL  "MARKER m m" THROWS -> TRUE 0 }T

\ A task that ended long ago is still one that has ended.
: many ( -- task )  ['] NOOP EXECUTE-TASK  600 0 DO ['] NOOP EXECUTE-TASK JOIN LOOP ;
T{ many DUP JOIN  DUP WAKE  :NONAME 'r' mark ; OVER INITIATE JOIN  marks -> "r" }T$

\ A task runs while the first has a definition open, but cannot open one of its own.
: meddler ( -- )  "'v' mark" EVALUATE  ": other ;" ['] EVALUATE CATCH NIP NIP -29 = IF 'x' mark THEN ;
T{ ' meddler EXECUTE-TASK  : open-one 1 [ DUP JOIN ] 2 + ;  DROP open-one  marks -> 3 "vx" }T$
