\ Running other programs, with no shell between, and answering signals.

BEGIN-LIBRARY
REQUIRE c.fs
REQUIRE scope.fs
REQUIRE vector.fs
REQUIRE support/complaints.fs
REQUIRE support/imports.fs
REQUIRE support/signals.fs
PRIVATE

EXTERN: int posix_spawnp(pid_t *, const char *, const void *, const void *, char **, char **) AS c-spawn;
EXTERN: int posix_spawn_file_actions_init(void *) AS c-actions-init;
EXTERN: int posix_spawn_file_actions_destroy(void *) AS c-actions-destroy;
EXTERN: int posix_spawn_file_actions_adddup2(void *, int, int) AS c-add-dup2;
EXTERN: pid_t waitpid(pid_t, int *, int) AS c-waitpid;
EXTERN: int kill(pid_t, int) AS c-kill;
EXTERN: int memfd_create(const char *, unsigned) AS c-memory-file;
EXTERN: long syscall(long, ..., long, long) AS c-syscall;
EXTERN: char **environ AS c-environ;

\ Linux's numbers, and more room than the C library needs for its list of actions.
1 CONSTANT memory-file-close-on-exec  1 CONSTANT no-hang  434 CONSTANT pidfd-open  256 CONSTANT /actions

PUBLIC

\ The signal that the terminal has gone.
1 CONSTANT SIGHUP ( -- n )

\ The signal of Ctrl-C.
2 CONSTANT SIGINT ( -- n )

\ The signal of Ctrl-\.
3 CONSTANT SIGQUIT ( -- n )

\ The signal that ends a process at once. No word can answer it.
9 CONSTANT SIGKILL ( -- n )

\ A signal with no meaning but the one that a program gives it.
10 CONSTANT SIGUSR1 ( -- n )

\ Another signal with no meaning but the one that a program gives it.
12 CONSTANT SIGUSR2 ( -- n )

\ The signal that the time of C's alarm is up.
14 CONSTANT SIGALRM ( -- n )

\ The signal that asks a process to end, as kill sends it.
15 CONSTANT SIGTERM ( -- n )

\ The signal that a child process has ended.
17 CONSTANT SIGCHLD ( -- n )

PRIVATE

: errno>ior ( n -- ior )  -512 SWAP - ;
: ?errno ( n -- n )  DUP 0< IF ERRNO errno>ior THROW THEN ;

\ ---- Commands

BEGIN-STRUCTURE /command
  FIELD: >itself
  FIELD: >home        \ its scope
  FIELD: >arguments   \ a vector of C strings, with the program first and 0 last
  2FIELD: >input      \ 0 0 if it reads the input of this program
END-STRUCTURE

: a-command ( cmd -- cmd )
  DUP 4096 U>= IF DUP >itself @ OVER = ?EXIT THEN  "this is not a command, or its scope has ended" -9 FAIL ;

: add-argument ( cmd c-addr u -- cmd )
  ROT a-command {: cmd :}  ['] temp-z cmd >home @ in-scope
  cmd >arguments @  DUP V-LENGTH 1- SWAP V-INSERT  cmd ;

: argv ( cmd -- a-addr )  >arguments @ V-ITEMS DROP ;

\ ---- Children. Each lives in a scope of its own, which closes its files and leaves no process behind.

BEGIN-STRUCTURE /child
  FIELD: >pid         \ 0 once it has been waited for
  FIELD: >status
  FIELD: >handle      \ a descriptor that tells of its end, or -1 on a system that has none
  /actions +FIELD >actions
END-STRUCTURE

: scoped-file ( n -- fileid )
  ?errno "a command's input or output" DESCRIPTOR>FILE THROW  DUP [: CLOSE-FILE DROP ;] CLEAN-UP ;

: redirect ( fileid n child -- )
  {: file n child :}  child >actions file FILE>DESCRIPTOR n c-add-dup2 IF -59 THROW THEN ;

\ A file in memory, unlike a pipe, takes any amount before the child reads.
: feed ( c-addr u child -- )
  Z" input" memory-file-close-on-exec c-memory-file scoped-file {: D: text child file :}
  text file WRITE-FILE THROW  0 0 file REPOSITION-FILE THROW  file 0 child redirect ;

: ended? ( child -- flag )
  {: child :}  child >pid @ IF
    child >pid @ child >status no-hang c-waitpid ?errno IF child >pid OFF THEN
  THEN  child >pid @ 0= ;

: await-child ( child -- )  >handle @ DUP 0< IF DROP 10 MS ELSE readable 60000 AWAIT-DESCRIPTOR DROP THEN ;

\ After an error or Ctrl-C here, the child has a second to end by itself.
: dismiss ( child -- )
  {: child :}  child ended? ?EXIT  child >pid @ SIGTERM c-kill DROP
  500 0 DO  2 MS  child ended? IF UNLOOP EXIT THEN  LOOP
  child >pid @ SIGKILL c-kill DROP  child >pid @ child >status 0 c-waitpid DROP ;

: new-child ( cmd -- child )
  /child TEMP {: cmd child :}  -1 child >handle !
  child >actions c-actions-init DROP  child >actions [: c-actions-destroy DROP ;] CLEAN-UP
  cmd >input 2@ OVER IF child feed ELSE 2DROP THEN  child ;

\ The clean-up comes first, since a signal may stop this word as soon as the child runs.
: start ( cmd child -- )
  {: cmd child :}  FLUSH-ALL  child ['] dismiss CLEAN-UP
  child >pid cmd argv @ child >actions 0 cmd argv c-environ @ c-spawn {: error :}  error IF
    error cmd argv @ [: ." cannot run " ZCOUNT TYPE ." : " STRERROR TYPE ;] error errno>ior complain
  THEN
  pidfd-open child >pid @ 0 c-syscall  DUP 0>= IF DUP scoped-file DROP THEN  child >handle ! ;

: finish ( child -- status )
  {: child :}  BEGIN child ended? 0= WHILE  child await-child  REPEAT
  child >status @ $7F AND ?DUP IF NEGATE ELSE child >status @ 8 RSHIFT $FF AND THEN ;

: new-pipe ( -- reading writing )
  0 {: W^ ends :}  ends close-on-exec c-pipe2 ?errno DROP  ends SL@ scoped-file  ends 4 + SL@ scoped-file ;

: run-command ( cmd -- status )  DUP new-child TUCK start finish ;

\ The output goes to the scope of the caller.
: read-command ( cmd scope -- c-addr u status )
  OVER new-child new-pipe {: cmd scope child reading writing :}
  writing 1 child redirect  cmd child start  writing CLOSE-FILE THROW
  reading SLURP-FID SWAP scope adopt SWAP  child finish ;

PUBLIC

\ Make a command that runs the program of this name, which is looked for along PATH.
: COMMAND ( c-addr u -- cmd )
  /command TEMP {: D: name cmd :}  cmd cmd >itself !  this-scope cmd >home !
  VECTOR cmd >arguments !  cmd [: DUP >itself OFF  >arguments @ V-FREE ;] CLEAN-UP
  0 cmd >arguments @ V-PUSH  cmd name add-argument ;

\ Add an argument to a command. The program gets it just as it is.
: +ARG ( cmd c-addr u -- cmd )  add-argument ;

\ Make this string the standard input of a command.
: +INPUT ( cmd c-addr u -- cmd )  ROT a-command {: cmd :}  ['] >TEMP cmd >home @ in-scope cmd >input 2!  cmd ;

\ Run a command, and wait for its exit status. That is negative if a signal has ended it.
: COMMAND-RUN ( cmd -- status )  a-command ['] run-command SCOPED ;

\ As COMMAND-RUN, and leave what it wrote to standard output.
: COMMAND-OUTPUT ( cmd -- c-addr u status )  a-command this-scope ['] read-command SCOPED ;

\ After signal n, have the first task run xt ( -- ) at its next wait or PAUSE. 0 brings back the usual effect.
: ON-SIGNAL ( xt n -- )  set-answer ;

END-LIBRARY
