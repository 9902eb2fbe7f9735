\ A connection of the HTTP server: lines and bytes in, bytes out, and never a wait beyond its deadline.

BEGIN-LIBRARY
REQUIRE ../c.fs
REQUIRE ../scope.fs
PRIVATE

EXTERN: ssize_t recv(int, void *, size_t, int) AS c-recv;
EXTERN: ssize_t send(int, const void *, size_t, int) AS c-send;
EXTERN: int shutdown(int, int) AS c-shutdown;

\ Linux's numbers.
$40 CONSTANT dont-wait  $4000 CONSTANT no-signal  4 CONSTANT eintr  11 CONSTANT eagain
1 CONSTANT readable  4 CONSTANT writable  0 CONSTANT reading-side  1 CONSTANT writing-side

\ A request is given up with this code less its status. Less 0, it means that the client has gone.
-3000 CONSTANT given-up

: give-up ( c-addr u status -- )  given-up SWAP -  DUP >R (MESSAGE) R> THROW ABORT ;
: gone ( -- )  "the client has gone" 0 give-up ;

\ The most bytes in the lines of a request's head.
16384 CONSTANT /head

BEGIN-STRUCTURE /connection
  FIELD: >descriptor
  FIELD: >deadline
  FIELD: >idle        \ true while it waits for a request to start
  2FIELD: >unread     \ a part of the buffer
  /head +FIELD >buffer
END-STRUCTURE

\ Each task serves one at a time.
USER this-connection

: connection ( -- connection )  this-connection @ ;
: descriptor ( -- n )  connection >descriptor @ ;
: unread ( -- c-addr u )  connection >unread 2@ ;

: take-unread ( u1 -- c-addr u2 )
  unread ROT MIN {: start size :}  unread size /STRING connection >unread 2!  start size ;

: allow ( milliseconds -- )  1000000 M* DEADLINE-IN connection >deadline ! ;
: time-left ( -- milliseconds )  connection >deadline @ 0. DEADLINE-IN - 1000000 / ;

: check-time ( -- )  time-left 0<= IF "the request took too long" 408 give-up THEN ;

\ After a call that has failed, wait until it is worth another try.
: await ( events -- )
  ERRNO eagain <> ERRNO eintr <> AND IF gone THEN
  check-time  descriptor SWAP time-left 0 MAX AWAIT-DESCRIPTOR DROP ;

: receive ( c-addr u1 -- u2 )
  {: D: room :}  BEGIN  descriptor room dont-wait c-recv DUP 0< WHILE  DROP readable await  REPEAT
  DUP 0= IF gone THEN ;

: receive-more ( -- )
  unread NIP connection >buffer {: kept buffer :}  unread buffer SWAP MOVE  buffer kept connection >unread 2!
  buffer kept  buffer /head kept /STRING receive +  connection >unread 2! ;

\ The size of the next line with its end, or 0 if it does not end in the first u1 bytes that have come.
: line-size ( u1 -- u2 )
  unread ROT MIN {: start size :}  start size #LF SCAN {: end left :}  left IF end start - 1+ ELSE 0 THEN ;

\ The next line without its end, until more is read. One of more than u bytes is refused with this status.
: receive-line ( u status -- c-addr u2 )
  {: limit status :}  BEGIN limit line-size 0= WHILE
    unread NIP limit >= IF "the request's lines are too long" status give-up THEN  receive-more
  REPEAT
  limit line-size take-unread 1-  2DUP "\r" STRING-SUFFIX? IF 1- THEN ;

: receive-bytes ( c-addr u -- )
  {: D: room :}  room NIP take-unread {: D: come :}  come room DROP SWAP MOVE
  room come NIP /STRING BEGIN DUP WHILE  2DUP receive /STRING  REPEAT 2DROP ;

: send ( c-addr u -- )
  BEGIN DUP WHILE
    2DUP descriptor -ROT dont-wait no-signal OR c-send
    DUP 0< IF  DROP writable await  ELSE /STRING THEN
  REPEAT 2DROP ;

\ To close with bytes unread would reset the connection, and the client might miss its answer.
: linger ( -- )
  descriptor writing-side c-shutdown DROP  1000 allow
  BEGIN  connection >buffer /head receive DROP  time-left 0< UNTIL ;

\ A connection that is between requests then finds their end.
: end-if-idle ( connection -- )  DUP >idle @ IF >descriptor @ reading-side c-shutdown THEN DROP ;

END-LIBRARY
