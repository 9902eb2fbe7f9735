\ process.fs

REQUIRE process.fs

: shell ( c-addr u -- cmd )  2>R "sh" COMMAND "-c" +ARG 2R> +ARG ;

T{ "exit 3" shell COMMAND-RUN  "kill $$" shell COMMAND-RUN -> 3 SIGTERM NEGATE }T
T{ "printf" COMMAND "[%s]" +ARG "" +ARG "*" +ARG COMMAND-OUTPUT THROW -> "[][*]" }T$
T{ "cat" COMMAND 0 0 +INPUT COMMAND-OUTPUT THROW NIP -> 0 }T

\ More than a pipe holds goes both ways.
T{ "cat" COMMAND 1000000 TEMP 1000000 +INPUT COMMAND-OUTPUT THROW NIP -> 1000000 }T

\ A command may grow in an inner scope, and run twice.
"echo" COMMAND CONSTANT echo
T{ :NONAME echo "a" >TEMP +ARG COMMAND-OUTPUT NIP NIP ; SCOPED THROW  echo COMMAND-OUTPUT THROW -> "a\n" }T$

T{ "no such program" COMMAND ' COMMAND-RUN CATCH NIP ERROR-MESSAGE
   -> "cannot run no such program: No such file or directory" }T$
T{ "echo \"a\\0b\" +ARG" THROWS  "0 COMMAND-RUN" THROWS -> BAD-INPUT -9 }T

\ The shell knows the signals' numbers.
: name ( n -- c-addr u )  [: ." kill -l " . ;] CAPTURED shell COMMAND-OUTPUT THROW 1- ;
: .names ( i*n i -- )  0 DO name TYPE SPACE LOOP ;
T{ SIGHUP SIGINT SIGQUIT SIGKILL SIGUSR1 SIGUSR2 SIGALRM SIGCHLD 8 ' .names CAPTURED
   -> "CHLD ALRM USR2 USR1 KILL QUIT INT HUP " }T$

REQUIRE c.fs
REQUIRE tasker.fs
EXTERN: int raise(int);

VARIABLE answered
:NONAME UP@ answered ! ; SIGUSR1 ON-SIGNAL
T{ SIGUSR1 raise  answered @  PAUSE answered @ -> 0 0 UP@ }T

\ The first task answers while it waits for another, or for a command.
: raiser ( -- )  answered OFF  SIGUSR1 raise DROP  BEGIN 1 MS answered @ UNTIL ;
T{ ' raiser EXECUTE-TASK JOIN  answered @ -> UP@ }T
:NONAME 7 THROW ; SIGUSR2 ON-SIGNAL
T{ "kill -USR2 $PPID; exec sleep 100" shell ' COMMAND-RUN CATCH NIP -> 7 }T

T{ "' NOOP SIGKILL ON-SIGNAL" THROWS  "' NOOP 11 ON-SIGNAL" THROWS  "' NOOP 64 ON-SIGNAL" THROWS -> -24 -24 -24 }T
