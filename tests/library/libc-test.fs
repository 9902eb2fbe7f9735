\ Gforth's calls of the C library.

REQUIRE unix/libc.fs

0 VALUE fd
CREATE entries 2 POLLFD * ALLOT

T{ "absent" 0 0 OPEN  ERRNO -> -1 2 }T
T{ "-1 CLOSE ?IOR" THROWS  "5 ?IOR" THROWS  "2 ERRNO-THROW" THROWS  "13 ->ERRNO TRUE ?ERRNO-THROW" THROWS -> -521 0 -514 -525 }T

\ A named pipe, opened for reading and writing.
T{ "pipe" $1180 0 MKNOD  "pipe" 2 0 OPEN TO fd  fd 3 0 FCNTL 3 AND -> 0 2 }T
T{ fd POLLIN entries FDS!+ entries -  fd POLLOUT entries 1 FDS[]!  entries 2 0 POLL -> POLLFD 1 }T
T{ fd "abc" WRITE  entries 2 0 POLL  entries REVENTS W@ POLLIN POLLHUP OR AND -> 3 2 POLLIN }T
T{ fd FIONREAD PAD IOCTL  PAD L@ -> 0 3 }T
T{ PAD 16 ERASE  POLLIN PAD L!  1 EPOLL_CREATE  DUP 1 fd PAD EPOLL_CTL  OVER PAD 1 0 EPOLL_WAIT  ROT CLOSE -> 0 1 0 }T
T{ PAD  fd PAD 2 READ -> "ab" }T$
T{ fd FD>FILE  DUP FILENO fd =  OVER KEY-FILE  ROT CLOSE-FILE  fd CLOSE -> TRUE 'c' 0 -1 }T

\ Names
T{ "pipe" "soft" SYMLINK  "pipe" "hard" LINK  "hard" FILE-STATUS NIP  PAD "soft" PAD 80 READLINK -> 0 0 0 "pipe" }T$
T{ "folder" $1FF =MKDIR  "folder" RMDIR  "folder" RMDIR -> 0 0 -1 }T
T{ "newXXXXXX\0" PAD SWAP MOVE  PAD MKSTEMP CLOSE  PAD DUP STRLEN FILE-STATUS NIP -> 0 0 }T
T{ PAD 4000 GETCWD DUP STRLEN -> PAD 4000 + 4000 GET-DIR }T$

\ The process
T{ PAD 16 ERASE  PAD 8 0 GETRANDOM  PAD CELL+ 8 GETENTROPY  PAD 2@ <> -> 8 0 TRUE }T
T{ "GONE" "1" TRUE SETENV  ENVIRON @ 0<>  "GONE" UNSETENV  "GONE" GETENV NIP -> TRUE 0 0 }T
T{ LC_ALL "C" SETLOCALE DUP STRLEN -> "C" }T$

: status ( xt -- n )  FORK() ?DUP IF  NIP PAD 0 WAITPID ?IOR  PAD L@ 8 RSHIFT  ELSE EXECUTE THEN ;
CREATE arguments  Z" false" , 0 ,
T{ :NONAME 7 EXIT() ; status  :NONAME "false" arguments EXECVP EXIT() ; status -> 7 1 }T

\ What was buffered before the fork is written once.
T{ "once" W/O CREATE-FILE THROW TO fd  "x" fd WRITE-FILE  :NONAME 0 EXIT() ; status  fd CLOSE-FILE -> 0 0 0 }T
T{ "once" SLURP-FILE -> "x" }T$
