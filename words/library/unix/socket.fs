\ TCP and UDP, over IPv4 and IPv6. Every socket is a fileid. docs/sockets.md describes these words.

BEGIN-LIBRARY
REQUIRE libc.fs
REQUIRE ../c.fs
REQUIRE ../c/phrases.fs
REQUIRE ../support/ranges.fs
REQUIRE ../support/runs.fs
PRIVATE

STRUCT: addrinfo {
  int flags, family, type, protocol;  socklen_t size;  void *address;  char *name;  void *next;
};

EXTERN: void freeaddrinfo(void *) AS c-freeaddrinfo;
EXTERN: const char *gai_strerror(int) AS c-gai-strerror;
EXTERN: char *strerror(int) AS c-strerror;
EXTERN: int gethostname(char *, size_t) AS c-gethostname;
EXTERN: int socket(int, int, int) AS c-socket;
EXTERN: int bind(int, const void *, socklen_t) AS c-bind;
EXTERN: int listen(int, int) AS c-listen;
EXTERN: int connect(int, const void *, socklen_t) AS c-connect;
EXTERN: int shutdown(int, int) AS c-shutdown;
EXTERN: int getsockname(int, void *, void *) AS c-getsockname;
EXTERN: int getsockopt(int, int, int, void *, void *) AS c-getsockopt;
EXTERN: int setsockopt(int, int, int, const void *, socklen_t) AS c-setsockopt;
EXTERN: ssize_t recvfrom(int, void *, size_t, int, void *, void *) AS c-recvfrom;
EXTERN: ssize_t sendto(int, const void *, size_t, int, const void *, socklen_t) AS c-sendto;

\ Linux's numbers.
0 CONSTANT any-family  2 CONSTANT ipv4  10 CONSTANT ipv6  1 CONSTANT tcp  2 CONSTANT udp
$80000 CONSTANT close-on-exec  $800 CONSTANT non-blocking  $40 CONSTANT dont-wait  $4000 CONSTANT no-signal
1 CONSTANT socket-level  2 CONSTANT reuse-address  3 CONSTANT type-option  4 CONSTANT error-option
6 CONSTANT tcp-level  1 CONSTANT no-delay  41 CONSTANT ipv6-level  26 CONSTANT ipv6-only
3 CONSTANT get-flags  4 CONSTANT set-flags
4 CONSTANT eintr  11 CONSTANT eagain  64 CONSTANT enonet  71 CONSTANT eproto  89 CONSTANT edestaddrreq
92 CONSTANT enoprotoopt  95 CONSTANT eopnotsupp  100 CONSTANT enetdown  101 CONSTANT enetunreach
103 CONSTANT econnaborted  112 CONSTANT ehostdown  113 CONSTANT ehostunreach  115 CONSTANT einprogress
32 CONSTANT /address

\ Each task has its own. What is in the first two does not outlast a wait.
/address UALLOT CONSTANT scratch-offset
: scratch ( -- addr )  UP@ scratch-offset + ;
USER outcome
\ Who sent the datagram that this task read last, and in which run.
/address UALLOT CONSTANT sender-offset
: sender ( -- addr )  UP@ sender-offset + ;
USER sender-size
USER sender-run
: sender? ( -- flag )  sender-size @ 0<>  sender-run @ this-run = AND ;

CREATE host-name 256 ALLOT

\ In microseconds, or negative for none.
-1 VALUE read-timeout

: refusal ( c-addr1 u1 c-addr2 u2 z-addr -- c-addr3 u3 )
  >R 2>R  "cannot " 2SWAP joined " " joined  2R> joined ": " joined  R> ZCOUNT joined ;
: refuse ( c-addr1 u1 c-addr2 u2 errno -- )  DUP >R c-strerror refusal  R> errno>ior FAIL ;
: ?refuse ( n c-addr u -- )  ROT -1 = IF "the socket" ERRNO refuse THEN 2DROP ;

: port-text ( port -- c-addr u )  BASE @ DECIMAL SWAP  0 <<# #S #> TRANSIENT #>>  ROT BASE ! ;
: endpoint ( c-addr1 u1 port -- c-addr2 u2 )  >R " port " joined R> port-text joined ;

: option@ ( socket option -- n )
  >R FILENO socket-level R> scratch  4 outcome ! outcome c-getsockopt "use" ?refuse  scratch SL@ ;
: option! ( n socket level option -- )  3 ROLL scratch L!  2>R FILENO 2R> scratch 4 c-setsockopt DROP ;
: datagrams? ( socket -- flag )  type-option option@ udp = ;

: block! ( flag socket -- )
  FILENO TUCK get-flags 0 FCNTL non-blocking OR  SWAP IF non-blocking XOR THEN
  set-flags SWAP FCNTL "use" ?refuse ;

: await ( socket events -- )  -1 AWAIT-FILE DROP ;
: must-wait? ( n -- flag )  -1 = IF  ERRNO eagain = ERRNO eintr = OR  ELSE FALSE THEN ;

\ The list is C's to free. With no host, the addresses are those that stand for all of this machine's.
: look-up { host u port family type -- list }
  port 65536 U< 0= IF "invalid numeric argument: a port is from 0 to 65535" -24 FAIL THEN
  host u port family type FIND-ADDRESSES
  ?DUP IF  >R "find" host u R> c-gai-strerror refusal  ehostunreach errno>ior FAIL  THEN ;

: address ( entry -- addr u )  DUP addrinfo.address@ SWAP addrinfo.size@ ;

\ Make a socket for one address, and hand it to xt ( socket entry -- errno ).
: try-address { entry name u xt -- socket 0 | errno }
  entry addrinfo.family@  entry addrinfo.type@ close-on-exec OR  0 c-socket  DUP 0< IF DROP ERRNO EXIT THEN
  name u DESCRIPTOR>FILE THROW { socket }
  socket entry xt CATCH ?DUP IF  socket CLOSE-FILE DROP THROW  THEN
  DUP IF socket CLOSE-FILE DROP ELSE socket SWAP THEN ;

: try-addresses { entry name u xt -- socket 0 | errno }
  BEGIN  entry name u xt try-address  entry addrinfo.next@ TO entry  DUP 0<> entry 0<> AND WHILE DROP REPEAT ;

\ The first address of the host with which xt succeeds makes the socket.
: new-socket { host u port family type xt action action-u -- socket }
  host u port family type look-up { list }
  list  host u port endpoint  xt ['] try-addresses CATCH  list c-freeaddrinfo THROW
  ?DUP IF  >R action action-u  host u port endpoint  R> refuse  THEN ;

\ Output is buffered here, so the system need not hold it back too.
: send-at-once ( socket -- )  1 SWAP tcp-level no-delay option! ;

: connect-to { socket entry -- errno }
  FALSE socket block!  socket send-at-once
  socket FILENO entry address c-connect IF
    ERRNO DUP einprogress <> IF EXIT THEN DROP
    socket POLLOUT await  socket error-option option@ ?DUP IF EXIT THEN
  THEN  TRUE socket block!  0 ;

: bind-to { socket entry -- errno }
  entry addrinfo.type@ tcp = IF  1 socket socket-level reuse-address option!  FALSE socket block!  THEN
  socket FILENO entry address c-bind IF ERRNO ELSE 0 THEN ;
: bind-ipv6 ( socket entry -- errno )  1 THIRD ipv6-level ipv6-only option! bind-to ;
: bind-both ( socket entry -- errno )  0 THIRD ipv6-level ipv6-only option! bind-to ;

: new-server ( c-addr u port family type xt -- server )  "listen on" new-socket ;
: everywhere ( port family type xt -- server )  2>R 2>R "" 2R> 2R> new-server ;

\ False if the time of SET-SOCKET-TIMEOUT is up.
: in-time? ( socket -- flag )
  POLLIN  read-timeout 0< IF -1 ELSE read-timeout 999 + 1000 / THEN  AWAIT-FILE ;

\ No connection has come yet, or the one that came has failed already. accept(2) lists these.
CREATE passing-errors
  eagain C,  eintr C,  econnaborted C,  enetdown C,  eproto C,  enoprotoopt C,  ehostdown C,  enonet C,
  ehostunreach C,  eopnotsupp C,  enetunreach C,
HERE passing-errors - CONSTANT #passing-errors

\ A server of datagrams gives one of them too, and would for ever.
: try-again? ( server errno -- flag )
  DUP eopnotsupp = IF  DROP type-option option@ tcp = EXIT  THEN
  NIP passing-errors #passing-errors one-of? ;

: read-datagram { socket buffer size -- u }
  buffer size check-range
  this-run sender-run !  BEGIN
    /address sender-size !  socket FILENO buffer size dont-wait sender sender-size c-recvfrom
    DUP 0< IF sender-size OFF THEN
  DUP must-wait? WHILE
    DROP  socket in-time? 0= IF 0 EXIT THEN
  REPEAT  DUP "read" ?refuse ;

: read-bytes { socket buffer size -- u }
  read-timeout 0< 0= IF  socket KEY?-FILE 0= IF  socket in-time? 0= IF 0 EXIT THEN  THEN  THEN
  buffer size socket READ-SOME THROW ;

: write-datagram { text u socket to to-size -- }
  text u check-range
  BEGIN  socket FILENO text u dont-wait no-signal OR to to-size c-sendto  DUP must-wait? WHILE
    DROP  socket POLLOUT await
  REPEAT "write to" ?refuse ;

PUBLIC

\ Connect to a port of the host with this name or address, by TCP. [gforth]
: OPEN-SOCKET ( c-addr u port -- socket )  any-family tcp ['] connect-to "connect to" new-socket ;

\ As OPEN-SOCKET. [gforth]
' OPEN-SOCKET ALIAS OPEN-SERVICE ( c-addr u port -- socket )

\ Make a socket that exchanges datagrams with a port of the host with this name or address. [gforth]
: OPEN-UDP-SOCKET ( c-addr u port -- socket )  any-family udp ['] connect-to "connect to" new-socket ;

\ Let so many connections wait for ACCEPT-SOCKET. [gforth]
: LISTEN ( server u -- )  SWAP FILENO SWAP c-listen "listen on" ?refuse ;

\ Take TCP connections at one address of this machine. Port 0 picks a free one.
: LISTEN-ON ( c-addr u port -- server )  any-family tcp ['] bind-to new-server  DUP 4096 LISTEN ;

\ Take datagrams at one address of this machine. Port 0 picks a free one.
: LISTEN-ON-UDP ( c-addr u port -- server )  any-family udp ['] bind-to new-server ;

\ Take a TCP port at every IPv4 address of this machine. LISTEN must follow. [gforth]
: CREATE-SERVER ( port -- server )  ipv4 tcp ['] bind-to everywhere ;

\ As CREATE-SERVER, for IPv6. [gforth]
: CREATE-SERVER6 ( port -- server )  ipv6 tcp ['] bind-ipv6 everywhere ;

\ Take datagrams at every IPv4 address of this machine. [gforth]
: CREATE-UDP-SERVER ( port -- server )  ipv4 udp ['] bind-to everywhere ;

\ As CREATE-UDP-SERVER, for IPv6. [gforth]
: CREATE-UDP-SERVER6 ( port -- server )  ipv6 udp ['] bind-ipv6 everywhere ;

\ As CREATE-UDP-SERVER, for both IPv4 and IPv6. [gforth]
: CREATE-UDP-SERVER46 ( port -- server )  ipv6 udp ['] bind-both everywhere ;

\ The port of this end of a socket.
: SOCKET-PORT ( server -- port )
  FILENO scratch  /address outcome ! outcome c-getsockname "use" ?refuse
  scratch 2 + C@ 8 LSHIFT scratch 3 + C@ OR ;

\ Wait for the next connection. [gforth]
: ACCEPT-SOCKET ( server -- socket )
  BEGIN  DUP ACCEPT-NOW DUP 0< WHILE
    NEGATE  2DUP try-again? 0= IF  >R "accept a connection on" "the socket" R> refuse  THEN
    DROP  DUP POLLIN await
  REPEAT NIP  "a connection" DESCRIPTOR>FILE THROW  DUP send-at-once ;

\ Wait for some bytes, or for one datagram. None come only at the end, or when the time is up. [gforth]
: READ-SOCKET ( socket c-addr u1 -- c-addr u2 )
  OVER >R  THIRD datagrams? IF read-datagram ELSE read-bytes THEN  R> SWAP ;

\ As READ-SOCKET. [gforth]
' READ-SOCKET ALIAS READ-SOCKET-FROM ( socket c-addr u1 -- c-addr u2 )

\ Send a string now. By UDP it is one datagram. [gforth]
: WRITE-SOCKET ( c-addr u socket -- )
  DUP datagrams? IF  0 0 write-datagram  ELSE  DUP >R WRITE-FILE THROW  R> FLUSH-FILE THROW  THEN ;

\ Send a datagram to whoever sent the one that this task read last.
: REPLY-SOCKET ( c-addr u socket -- )
  sender? 0= IF "reply to" "a datagram" edestaddrreq refuse THEN  sender sender-size @ write-datagram ;

\ Send what is buffered, and tell the other end that no more will come. The socket can still be read.
: SHUTDOWN-SOCKET ( socket -- )  DUP FLUSH-FILE THROW  FILENO 1 c-shutdown "shut down" ?refuse ;

\ Send what is buffered, and close a socket. [gforth]
: CLOSE-SOCKET ( socket -- )  CLOSE-FILE THROW ;

\ Close a server. Its connections stay open. [gforth]
' CLOSE-SOCKET ALIAS CLOSE-SERVER ( server -- )

\ Let READ-SOCKET wait n microseconds at most. With a negative n, as at first, it has no limit. [gforth]
: SET-SOCKET-TIMEOUT ( n -- )  TO read-timeout ;

\ What SET-SOCKET-TIMEOUT has set. [gforth]
: GET-SOCKET-TIMEOUT ( -- n )  read-timeout ;

\ Choose whether C's calls on the socket's descriptor wait. The words of this file always do. [gforth]
: BLOCKING-MODE ( socket flag -- )  SWAP block! ;

\ Set an option of a socket, as setsockopt(2) does. The result is -1 if that fails. [gforth]
: SETSOCKOPT ( socket level option addr u -- n )  2>R 2>R FILENO 2R> 2R> c-setsockopt ;

\ The name of this machine. [gforth]
: HOSTNAME ( -- c-addr u )  host-name 256 c-gethostname ?IOR  host-name ZCOUNT ;

\ A string with CR and LF behind it, in a block that FREE gives back. [gforth]
: +CR ( c-addr1 u1 -- c-addr2 u2 )  "\r\n" S+ ;

END-LIBRARY
