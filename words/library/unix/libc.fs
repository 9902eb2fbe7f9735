\ Common calls of the C library, under Gforth's names. A name of a file is a Forth string, and a result of -1
\ stands for the error in ERRNO. A call that blocks holds up all cooperative tasks.

BEGIN-LIBRARY
REQUIRE ../c.fs
PRIVATE

EXTERN: int open(const char *, int, ..., mode_t) AS c-open;
EXTERN: ssize_t read(int, void *, size_t) AS c-read;
EXTERN: ssize_t write(int, const void *, size_t) AS c-write;
EXTERN: int close(int) AS c-close;
EXTERN: int fcntl(int, int, ..., long) AS c-fcntl;
EXTERN: int ioctl(int, unsigned long, ..., void *) AS c-ioctl;
EXTERN: int poll(void *, unsigned long, int) AS c-poll;
EXTERN: int epoll_create(int) AS c-epoll-create;
EXTERN: int epoll_ctl(int, int, int, void *) AS c-epoll-ctl;
EXTERN: int epoll_wait(int, void *, int, int) AS c-epoll-wait;
EXTERN: int symlink(const char *, const char *) AS c-symlink;
EXTERN: int link(const char *, const char *) AS c-link;
EXTERN: ssize_t readlink(const char *, char *, size_t) AS c-readlink;
EXTERN: int rmdir(const char *) AS c-rmdir;
EXTERN: int mknod(const char *, mode_t, unsigned long) AS c-mknod;
EXTERN: int mkstemp(char *) AS c-mkstemp;
EXTERN: char *getcwd(char *, size_t) AS c-getcwd;
EXTERN: size_t strlen(const char *) AS c-strlen;
EXTERN: ssize_t getrandom(void *, size_t, unsigned) AS c-getrandom;
EXTERN: int getentropy(void *, size_t) AS c-getentropy;
EXTERN: int unsetenv(const char *) AS c-unsetenv;
EXTERN: char *setlocale(int, const char *) AS c-setlocale;
EXTERN: pid_t fork(void) AS c-fork;
EXTERN: int execvp(const char *, char *const *) AS c-execvp;
EXTERN: pid_t waitpid(pid_t, int *, int) AS c-waitpid;
EXTERN: char **environ AS 'environ;

: errno>ior ( n -- ior )  -512 SWAP - ;
: two-names ( c-addr1 u1 c-addr2 u2 -- z-addr1 z-addr2 )  >Z -ROT >Z SWAP ;

PUBLIC

\ Set ERRNO. [gforth]
: ->ERRNO ( n -- )  ERRNO! ;

\ Throw the ior of a C error number, unless that is 0. [gforth]
: ERRNO-THROW ( n -- )  ?DUP IF errno>ior THROW THEN ;

\ Throw the ior of ERRNO if flag is true. [gforth]
: ?ERRNO-THROW ( flag -- )  IF ERRNO ERRNO-THROW THEN ;

\ Throw the ior of ERRNO if a call's result is -1. [gforth]
: ?IOR ( n -- )  -1 = ?ERRNO-THROW ;

\ The descriptor of a file, or -1. [gforth]
: FILENO ( fileid -- fd )  FILE>DESCRIPTOR ;

\ Make a file of a descriptor. Closing the file closes the descriptor. [gforth]
: FD>FILE ( fd -- fileid )  "a descriptor" DESCRIPTOR>FILE THROW ;

\ Open a file, with the flags and permissions of open(2). [gforth]
: OPEN ( c-addr u flags mode -- fd )  2>R >Z 2R> c-open ;

\ Read at most u bytes, and leave how many came. [gforth]
: READ ( fd c-addr u -- n )  c-read ;

\ Write at most u bytes, and leave how many went. [gforth]
: WRITE ( fd c-addr u -- n )  c-write ;

\ Close a descriptor. [gforth]
: CLOSE ( fd -- n )  c-close ;

\ Call fcntl(2). [gforth]
: FCNTL ( fd command x -- n )  c-fcntl ;

\ Call ioctl(2). [gforth]
: IOCTL ( fd request addr -- n )  c-ioctl ;

\ The request of IOCTL that stores, in 32 bits, how many bytes can be read. [gforth]
$541B CONSTANT FIONREAD ( -- request )

\ The size of an entry for POLL. [gforth]
8 CONSTANT POLLFD ( -- u )

\ Where POLL has put the 16 bits of an entry's events. [gforth]
: REVENTS ( addr1 -- addr2 )  6 + ;

\ The event that a read would not block. [gforth]
1 CONSTANT POLLIN ( -- events )

\ The event that a write would not block. [gforth]
4 CONSTANT POLLOUT ( -- events )

\ The event that the other end has gone. [gforth]
16 CONSTANT POLLHUP ( -- events )

\ Fill in an entry for POLL, and leave the address of the next. [gforth]
: FDS!+ ( fd events addr1 -- addr2 )  TUCK 4 + L!  TUCK L!  POLLFD + ;

\ Fill in entry u of an array for POLL. [gforth]
: FDS[]! ( fd events addr u -- )  POLLFD * + FDS!+ DROP ;

\ Wait for an event of one of u entries, and leave how many have one. [gforth]
: POLL ( addr u milliseconds -- n )  c-poll ;

\ Call epoll_create(2). [gforth]
: EPOLL_CREATE ( n -- fd )  c-epoll-create ;

\ Call epoll_ctl(2). [gforth]
: EPOLL_CTL ( fd1 operation fd2 addr -- n )  c-epoll-ctl ;

\ Call epoll_wait(2). [gforth]
: EPOLL_WAIT ( fd addr u milliseconds -- n )  c-epoll-wait ;

\ Make a symbolic link with the second name, which leads to the first. [gforth]
: SYMLINK ( c-addr1 u1 c-addr2 u2 -- n )  two-names c-symlink ;

\ Give the file with the first name the second too. [gforth]
: LINK ( c-addr1 u1 c-addr2 u2 -- n )  two-names c-link ;

\ Put where a symbolic link leads into a buffer, and leave the length. [gforth]
: READLINK ( c-addr1 u1 c-addr2 u2 -- n )  2>R >Z 2R> c-readlink ;

\ Remove an empty folder. [gforth]
: RMDIR ( c-addr u -- n )  >Z c-rmdir ;

\ Make a named pipe or a device, as mknod(2) does. [gforth]
: MKNOD ( c-addr u mode device -- n )  2>R >Z 2R> c-mknod ;

\ Make and open a new file. The XXXXXX at the end of the C string becomes the rest of its name. [gforth]
: MKSTEMP ( z-addr -- fd )  c-mkstemp ;

\ Put the name of the current folder into a buffer, as a C string. 0 if it does not fit. [gforth]
: GETCWD ( c-addr u -- z-addr|0 )  c-getcwd ;

\ The length of a C string. [gforth]
: STRLEN ( z-addr -- u )  c-strlen ;

\ Fill a buffer with the system's random bytes, and leave how many came. [gforth]
: GETRANDOM ( c-addr u flags -- n )  c-getrandom ;

\ Fill a buffer of at most 256 bytes with the system's random bytes. [gforth]
: GETENTROPY ( c-addr u -- n )  c-getentropy ;

\ Remove an environment variable. [gforth]
: UNSETENV ( c-addr u -- n )  >Z c-unsetenv ;

\ The environment: an array of C strings, with 0 behind the last. [gforth]
: ENVIRON ( -- a-addr )  'environ @ ;

\ The category of SETLOCALE that stands for all. [gforth]
6 CONSTANT LC_ALL ( -- category )

\ Choose the locale of C functions, and leave its name as a C string, or 0. [gforth]
: SETLOCALE ( category c-addr u -- z-addr|0 )  >Z c-setlocale ;

\ Write out all buffers, and then copy the process. The child gets 0. [gforth]
: FORK() ( -- pid )  FLUSH-ALL c-fork  DUP 0= IF DROP-OUTPUT THEN ;

\ Write out all buffers, and become another program. The arguments are C strings, and then 0. [gforth]
: EXECVP ( c-addr u a-addr -- n )  FLUSH-ALL >R >Z R> c-execvp ;

\ Wait for a child, and store its status in 32 bits.
: WAITPID ( pid addr options -- n )  c-waitpid ;

\ Leave with this status. [gforth]
: EXIT() ( n -- )  (BYE) ;

END-LIBRARY
