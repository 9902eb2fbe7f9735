\ Answering signals in Forth. The handler only writes the signal's number into a pipe. A task waits for that
\ pipe, and ends the wait of the first task, which then runs the words.

BEGIN-LIBRARY
REQUIRE ../c.fs
REQUIRE ../scope.fs
REQUIRE ../tasker.fs
REQUIRE waiting.fs
REQUIRE scheduler.fs
REQUIRE tasks.fs
REQUIRE runs.fs
PRIVATE

EXTERN: int pipe2(int *, int) AS c-pipe2;
EXTERN: ssize_t read(int, void *, size_t) AS c-read;
EXTERN: void *signal(int, void *handler) AS c-signal;
EXTERN: int sigaction(int, const void *new, void *old) AS c-sigaction;

\ Linux's numbers, and more room than its structure for a signal's action needs.
$80000 CONSTANT close-on-exec  $800 CONSTANT non-blocking  1 CONSTANT readable  256 CONSTANT /action

\ For each signal, the word that answers it, and the action that it had before.
64 CONSTANT #signals
CREATE answers #signals CELLS ALLOT
CREATE old-actions #signals CELLS ALLOT

CREATE pipe-ends 8 ALLOT
VARIABLE listening-in   \ the run

: bit ( n -- x )  1 SWAP LSHIFT ;

: collect ( -- )
  0 {: W^ number :}  BEGIN pipe-ends SL@ number 1 c-read 1 = WHILE  number C@ bit signalled OR!  REPEAT ;

: answer ( n -- )  answers SWAP TH@ ?DUP IF EXECUTE THEN ;

: answer-all ( -- )
  collect  BEGIN signalled @ WHILE  signalled @ CTZ  DUP bit INVERT signalled AND!  answer  REPEAT ;

: listen ( -- )
  BEGIN
    collect  signalled @ IF  ENTER-CRITICAL FIRST-TASK unblock LEAVE-CRITICAL  THEN
    pipe-ends SL@ readable -1 AWAIT-DESCRIPTOR DROP
  AGAIN ;

\ With a duty that never ends, PAUSE always looks for signals.
: start-listening ( -- )
  pipe-ends close-on-exec non-blocking OR c-pipe2 IF -512 ERRNO - THROW THEN
  answers #signals CELLS ERASE  old-actions #signals CELLS ERASE
  ['] answer-all IS answer-signals  1 duties +!  ['] listen EXECUTE-TASK DROP  this-run listening-in ! ;

\ The others are faults, which Boreal turns into errors, and those that the system keeps for itself.
: answerable? ( n -- flag )
  {: n :}  n 1 #signals WITHIN  n 4 10 WITHIN 0= AND  n 11 <> AND  n 19 <> AND  n 32 34 WITHIN 0= AND ;

: take-over ( n -- )
  old-actions OVER TH {: n old :}  old @ 0= IF  /action zeroed old !  n 0 old @ c-sigaction DROP  THEN
  n  pipe-ends 4 + SL@ SIGNAL-FORWARDER  c-signal DROP ;

: give-back ( n -- )  old-actions OVER TH@ {: n old :}  old IF n old 0 c-sigaction DROP THEN ;

: set-answer ( xt|0 n -- )
  {: xt n :}  n answerable? 0= IF "no word can answer this signal" -24 FAIL THEN
  xt 0<> xt XT? 0= AND IF "ON-SIGNAL needs an execution token, or 0" -9 FAIL THEN
  BUILDING? IF "ON-SIGNAL does not survive --build: use it when the program runs" -21 FAIL THEN
  listening-in @ this-run <> IF start-listening THEN
  xt answers n TH!  xt IF n take-over ELSE n give-back THEN ;

END-LIBRARY
