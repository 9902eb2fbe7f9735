\ The command line, the environment, the shell and the clocks.

REQUIRE included/freed.fs

\ A file of tests is given no arguments, so this one makes two.
T{ ARGC @ -> 1 }T
CREATE arguments  ARGV @ @ ,  "-e\z" DROP ,  "code\z" DROP ,  0 ,
arguments ARGV !  3 ARGC !
T{ ARGC @  1 ARG -> 3 "-e" }T$
T{ 3 ARG  -1 ARG  0 ARG DROP -> 0 0 0 0 ARGV @ @ }T
T{ SHIFT-ARGS ARGC @  NEXT-ARG -> 2 "code" }T$
T{ NEXT-ARG  SHIFT-ARGS ARGC @ -> 0 0 1 }T

\ The environment
T{ "BOREAL_TEST" GETENV -> 0 0 }T
T{ "BOREAL_TEST" "one" FALSE SETENV  "BOREAL_TEST" "two" FALSE SETENV  "BOREAL_TEST" GETENV -> "one" }T$
T{ "BOREAL_TEST" "two" TRUE SETENV  "echo $BOREAL_TEST" SH-GET -> "two\n" }T$
T{ S\" \"a=b\" \"c\" TRUE SETENV" THROWS  S\" \"a\\zb\" GETENV" THROWS -> -534 -24 }T

\ Commands
T{ "secret" W/O %110000000 +FMODE CREATE-FILE THROW CLOSE-FILE  "stat -c %a secret" SH-GET -> 0 "600\n" }T$
T{ "exit 3" SYSTEM $?  "true" SYSTEM $? -> 768 0 }T
SH echo from the shell > said
T{ "said" SLURP-FILE freed -> "from the shell\n" }T$
T{ "printf $PPID; exit 1" SH-GET EVALUATE $? -> GETPID 256 }T

\ A command sees what is still in a buffer.
0 VALUE file
T{ "kept" W/O CREATE-FILE THROW TO file  "abc" file WRITE-FILE  "cat kept" SH-GET -> 0 "abc" }T$

\ Pipes
T{ "echo a; exit 2" R/O OPEN-PIPE SWAP TO file  file KEY-FILE  file CLOSE-PIPE  $? -> 0 'a' 512 0 512 }T
T{ file CLOSE-PIPE NIP  "true" R/W OPEN-PIPE -> -521 0 -534 }T
T{ "tr a b > piped" W/O OPEN-PIPE THROW TO file  "aa" file WRITE-FILE  file CLOSE-PIPE  "piped" SLURP-FILE freed -> 0 0 0 "bb" }T$
T{ STDOUT CLOSE-PIPE  STDOUT FLUSH-FILE -> 0 0 0 }T

\ A command that stops reading gives an ior, and does not end the program.
: flood ( -- ior )  0 BEGIN DROP  PAD 4096 file WRITE-FILE DUP UNTIL ;
T{ "true" W/O OPEN-PIPE THROW TO file  flood  file CLOSE-PIPE 2DROP -> BROKEN-PIPE-ERROR }T

\ Clocks
T{ UTIME 2 MS UTIME 2SWAP D- 2000. D>=  NTIME 500. NS NTIME 2SWAP D- 500. D>= -> TRUE TRUE }T
T{ 0 MS  -1 MS  -5. NS -> }T
T{ UTIME NTIME 1 1000 M*/ D<=  UTIME 1700000000000000. D> -> TRUE TRUE }T
T{ CPUTIME D+ CPUTIME D+ D<= -> TRUE }T
T{ "TZ" "XST-2" TRUE SETENV  951868799. >TIME&DATE&TZ -> 59 59 1 1 3 2000 FALSE 7200 "XST" }T$
T{ "0 1 >TIME&DATE&TZ" THROWS  "-1 1 RSHIFT 0 >TIME&DATE&TZ" THROWS -> -11 -11 }T
: year ( -- n )  TIME&DATE >R 2DROP 2DROP DROP R> ;
T{ year  "date +%Y" SH-GET 1- EVALUATE  year 1+ ROT SWAP WITHIN -> TRUE }T
