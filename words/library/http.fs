\ An HTTP server. Each connection has a cooperative task, so the words that answer need no locks.

BEGIN-LIBRARY
REQUIRE tasker.fs
REQUIRE support/tasks.fs
REQUIRE unix/socket.fs
REQUIRE scope.fs
REQUIRE vector.fs
REQUIRE json.fs
REQUIRE support/complaints.fs
REQUIRE http/connections.fs
REQUIRE http/requests.fs
REQUIRE http/answers.fs
REQUIRE http/routes.fs

\ The most bytes that the HTTP server takes as a request's body. It starts as 1 MiB.
1048576 VALUE HTTP-BODY-LIMIT ( -- u )

\ The milliseconds that an HTTP client has to start a request, to send it, and to take its answer.
10000 VALUE HTTP-TIME-LIMIT ( -- u )

PRIVATE

4096 CONSTANT most-connections
262144 CONSTANT /stack

VARIABLE serving  VARIABLE stopping  VARIABLE interrupted
VARIABLE callers-scope

\ ---- One request

: run-handler ( route -- )
  {: route :}  DEPTH FDEPTH {: D: depths :}
  route >handler @  route >scoped @ IF ['] SCOPED ELSE ['] EXECUTE THEN  callers-scope @ in-scope
  DEPTH FDEPTH depths D= 0= IF "the word of a route must leave the stacks as they were" -22 FAIL THEN ;

: .page ( -- )  request >query 2@ add-parameters  find-route run-handler ;

: log-error ( n -- )
  [: request >method 2@ TYPE SPACE request >path 2@ TYPE ." : " .MESSAGE CR ;] STDERR OUTFILE-EXECUTE ;

: meant? ( n -- flag )  given-up SWAP - 200 600 WITHIN ;

: status-of ( n -- status|0 )
  {: code :}  WHEN  code BAD-INPUT = DO 400 ;  code meant? DO given-up code - ;  0 ; ;

\ The client learns what it has done wrong, but of the server's own error only the log does. Headers stay
\ only where the error was meant.
: error-page ( n -- c-addr u )
  {: code :}  code given-up =  code -28 = OR IF code THROW THEN
  0 0 request >type 2!  code meant? 0= IF request >answer-headers OFF THEN
  code status-of IF  code status-of request >status !  code [: .MESSAGE CR ;] CAPTURED
  ELSE  code log-error  500 request >status !  "the server has failed\n"  THEN ;

\ After a request that cannot be read, nobody knows where the next one starts.
: page ( -- c-addr u )
  HTTP-BODY-LIMIT ['] read-request CATCH ?DUP IF  NIP request >closing ON  error-page EXIT  THEN
  ['] .page ['] CAPTURED CATCH ?DUP IF NIP error-page THEN ;

: exchange ( -- closing? )
  open-request  HTTP-TIME-LIMIT allow  page
  stopping @ IF request >closing ON THEN  HTTP-TIME-LIMIT allow  send-answer  request >closing @ ;

\ ---- One connection

: await-request ( -- )
  unread NIP ?EXIT  connection >idle ON  stopping @ IF connection end-if-idle THEN
  HTTP-TIME-LIMIT allow  receive-more  connection >idle OFF ;

: converse ( -- )  BEGIN  await-request ['] exchange SCOPED 0= WHILE  PAUSE  REPEAT  linger ;

\ Whatever goes wrong ends only this connection.
: attend ( socket -- )
  {: socket :}  socket FILE>DESCRIPTOR connection >descriptor !  connection >buffer 0 connection >unread 2!
  ['] converse CATCH  connection >idle OFF  socket CLOSE-FILE DROP
  -28 = IF  stopping ON  interrupted ON  THEN ;

\ ---- The workers. A task's memory is never freed, so each serves one connection after another.

VECTOR CONSTANT workers  VECTOR CONSTANT connections
0 VALUE sockets
VARIABLE #free

: work ( connection task -- )
  1 SWAP PASS  this-connection !  BEGIN sockets CHANNEL> ?DUP WHILE  attend  1 #free +!  REPEAT ;

: hire ( -- )
  /connection ALLOCATE THROW {: new :}  new >idle OFF  new connections V-PUSH
  connections V-LENGTH workers V-LENGTH > IF /stack NEWTASK workers V-PUSH THEN
  new connections V-LENGTH 1- workers V@ work  1 #free +! ;

: room? ( -- flag )  #free @ 0>  connections V-LENGTH most-connections < OR ;

\ With too many files open, a client must wait until another has left.
: admit ( server -- )
  ['] ACCEPT-SOCKET CATCH {: code :}  code -28 = IF code THROW THEN  code IF DROP 50 MS EXIT THEN
  #free @ 0= IF hire THEN  -1 #free +!  sockets >CHANNEL ;

: knocking? ( server milliseconds -- flag )  >R FILE>DESCRIPTOR readable R> AWAIT-DESCRIPTOR ;

\ The wait is cut into pieces, so that STOP-SERVING need only set a flag.
: admit-all ( server -- )
  {: server :}  BEGIN stopping @ 0= WHILE
    room? IF  server 200 knocking? IF server admit THEN  ELSE 10 MS THEN
  REPEAT
  most-connections 0 DO  room? server 0 knocking? AND 0= ?LEAVE  server admit  LOOP ;

\ A zero in place of a socket tells a worker to end.
: dismiss-all ( -- )
  stopping ON  connections ['] end-if-idle V-EACH
  connections V-LENGTH 0 ?DO  0 sockets >CHANNEL  LOOP
  connections V-LENGTH 0 ?DO  I workers V@ JOIN  I connections V@ FREE THROW  LOOP
  connections V-CLEAR  #free OFF  sockets CHANNEL-FREE ;

PUBLIC

\ Let xt ( -- ) answer the HTTP requests of a method and path, such as GET /notes/:id, by writing the page.
: ROUTE ( xt c-addr u -- )  FALSE add-route ;

\ As ROUTE, but xt ( -- ) runs in a scope of its own, which frees all that it makes.
: SCOPED-ROUTE ( xt c-addr u -- )  TRUE add-route ;

\ Answer HTTP requests at a server from LISTEN-ON, until STOP-SERVING. Then close it, and finish those that
\ have begun.
: SERVE ( server -- )
  {: server :}  serving @ IF "a program can run one SERVE at a time" -21 FAIL THEN
  server SOCKET-PORT DROP  serving ON  this-scope callers-scope !  most-connections CHANNEL TO sockets
  server ['] admit-all CATCH {: code :}  code IF DROP THEN  server CLOSE-FILE DROP
  dismiss-all  stopping OFF  serving OFF  code THROW  FALSE interrupted !@ IF -28 THROW THEN ;

\ Make SERVE take no more connections, and return when its requests are answered.
: STOP-SERVING ( -- )  stopping ON ;

\ The method of the HTTP request, such as GET.
: REQUEST-METHOD ( -- c-addr u )  request >method 2@ ;

\ The path of the HTTP request, decoded and without its query.
: REQUEST-PATH ( -- c-addr u )  request >path 2@ '+' url-decoded ;

\ The value of a :name in the route's path or of a name in the HTTP request's query, or 0 0.
: REQUEST-PARAMETER ( c-addr1 u1 -- c-addr2 u2 )  request >parameters ['] COMPARE find-pair pair-value ;

\ The value of a header of the HTTP request, or 0 0.
: REQUEST-HEADER ( c-addr1 u1 -- c-addr2 u2 )  header ;

\ The body of the HTTP request.
: REQUEST-BODY ( -- c-addr u )  request >body $@ ;

\ Give the HTTP answer this status in place of 200.
: REPLY-STATUS ( n -- )
  DUP 200 600 WITHIN 0= IF "the status of an answer is from 200 to 599" -24 FAIL THEN  request >status ! ;

\ Add a header to the HTTP answer. The second string is its name. The value can hold no line break.
: REPLY-HEADER ( c-addr1 u1 c-addr2 u2 -- )  add-answer-header ;

\ Write a JSON value as the HTTP answer, with its Content-Type.
: REPLY-JSON ( json -- )
  request >type @ 0= IF "application/json" request >type 2! THEN  .JSON ;

\ Leave the route's word, and answer with this message and status in place of all that it has written.
: REPLY-ERROR ( c-addr u n -- )  DUP REPLY-STATUS give-up ;

END-LIBRARY
