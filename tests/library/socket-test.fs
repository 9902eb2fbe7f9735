\ Sockets, with both ends in this machine and on the loopback interface.

REQUIRE unix/socket.fs
REQUIRE tasker.fs
REQUIRE ../forth/included/freed.fs

0 VALUE server  0 VALUE near  0 VALUE far
: connect ( -- )  "localhost" server SOCKET-PORT OPEN-SOCKET TO near  server ACCEPT-SOCKET TO far ;
: line ( socket -- c-addr u )  PAD 80 ROT READ-LINE THROW DROP PAD SWAP ;
: some ( socket -- c-addr u )  PAD 9000 READ-SOCKET ;
: thrown ( i*x xt -- n )  CATCH >R CLEARSTACK R> ;

\ TCP
T{ "127.0.0.1" 0 LISTEN-ON TO server  server 8 LISTEN  server SOCKET-PORT 0> -> TRUE }T
T{ connect  "one" +CR freed near WRITE-SOCKET  "two" near WRITE-SOCKET  far line -> "one" }T$
T{ "back" far WRITE-SOCKET  far some -> "two" }T$
T{ near FALSE BLOCKING-MODE  near some -> "back" }T$
T{ 1 PAD L!  near 1 9 PAD 4 SETSOCKOPT  near 1 -1 PAD 4 SETSOCKOPT -> 0 -1 }T
T{ 1000 SET-SOCKET-TIMEOUT  GET-SOCKET-TIMEOUT  near some NIP  -1 SET-SOCKET-TIMEOUT -> 1000 0 }T

\ A connection that is half closed still carries the answer.
T{ "last" near WRITE-FILE  near SHUTDOWN-SOCKET  far some NIP  far some NIP  far FILE-EOF? -> 0 4 0 TRUE }T
T{ "answer" far WRITE-LINE  far CLOSE-SOCKET  near line -> 0 "answer" }T$
T{ "x" near ' WRITE-SOCKET thrown  near CLOSE-FILE -> -544 -544 }T
T{ near ' some thrown -> -521 }T

\ A task that waits lets the others run, however much is on its way.
3000000 CONSTANT much
: flood ( -- )  much ALLOCATE THROW  DUP much near WRITE-SOCKET  FREE THROW  near CLOSE-SOCKET ;
: count-all ( -- u )  0 BEGIN far some NIP ?DUP WHILE + REPEAT  far CLOSE-SOCKET ;
T{ connect  ' flood EXECUTE-TASK  count-all SWAP JOIN -> much }T

\ Closing a server wakes the task that waits for it, and then its port refuses.
VARIABLE outcome  0 VALUE port
: wait ( -- )  server ['] ACCEPT-SOCKET thrown outcome ! ;
T{ server SOCKET-PORT TO port  ' wait EXECUTE-TASK PAUSE  server CLOSE-SERVER JOIN  outcome @ -> -521 }T
T{ "127.0.0.1" port ' OPEN-SERVICE thrown -> -623 }T

\ UDP keeps datagrams apart and whole.
T{ "127.0.0.1" 0 LISTEN-ON-UDP TO server  "x" server ' REPLY-SOCKET thrown -> -601 }T
T{ "127.0.0.1" server SOCKET-PORT OPEN-UDP-SOCKET TO near  "a" near WRITE-SOCKET  PAD 8000 near WRITE-SOCKET -> }T
T{ server some NIP  server PAD 9000 READ-SOCKET-FROM NIP -> 1 8000 }T
T{ "reply" server REPLY-SOCKET  near some -> "reply" }T$
T{ server CLOSE-SERVER  "lost" near WRITE-SOCKET  near ' some thrown  near CLOSE-SOCKET -> -623 }T

\ Mistakes
T{ "127.0.0.1" 65536 ' OPEN-SOCKET thrown -> -24 }T
T{ "127.0.0.1\zx" 1 ' LISTEN-ON thrown -> -24 }T
T{ -1 ' CREATE-SERVER thrown -> -24 }T
T{ -1 ' CREATE-SERVER6 thrown -> -24 }T
T{ -1 ' CREATE-UDP-SERVER thrown -> -24 }T
T{ -1 ' CREATE-UDP-SERVER6 thrown -> -24 }T
T{ -1 ' CREATE-UDP-SERVER46 thrown -> -24 }T
T{ STDIN ' SOCKET-PORT thrown 0< -> TRUE }T

T{ HOSTNAME -> "uname -n" SH-GET 1- }T$
