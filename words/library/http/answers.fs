\ Writing the answer to a request.

BEGIN-LIBRARY
REQUIRE ../scope.fs
REQUIRE ../support/complaints.fs
REQUIRE connections.fs
REQUIRE requests.fs
PRIVATE

\ A client must go by the number, so an unusual one needs no phrase.
: phrase ( status -- c-addr u )
  CASE
    200 OF "OK" ENDOF                   201 OF "Created" ENDOF              202 OF "Accepted" ENDOF
    204 OF "No Content" ENDOF           301 OF "Moved Permanently" ENDOF    302 OF "Found" ENDOF
    303 OF "See Other" ENDOF            304 OF "Not Modified" ENDOF         400 OF "Bad Request" ENDOF
    401 OF "Unauthorized" ENDOF         403 OF "Forbidden" ENDOF            404 OF "Not Found" ENDOF
    405 OF "Method Not Allowed" ENDOF   408 OF "Request Timeout" ENDOF      409 OF "Conflict" ENDOF
    413 OF "Content Too Large" ENDOF    414 OF "URI Too Long" ENDOF         501 OF "Not Implemented" ENDOF
    500 OF "Internal Server Error" ENDOF
    431 OF "Request Header Fields Too Large" ENDOF
    "" ROT
  ENDCASE ;

: framing? ( c-addr u -- flag )
  {: D: name :}  name "Content-Length" CAPSCOMPARE 0=  name "Transfer-Encoding" CAPSCOMPARE 0= OR ;

: add-answer-header ( value u1 name u2 -- )
  {: D: value D: name :}
  name token? 0= IF  name [: .quoted ."  cannot be the name of a header" ;] refuse  THEN
  value has-controls? IF "a header's value cannot hold a line break or another control character" reject THEN
  name framing? IF "the server works out the length of an answer itself" -21 FAIL THEN
  WHEN
    name "Content-Type" CAPSCOMPARE 0= DO value kept request >type 2! ;
    name "Connection" CAPSCOMPARE 0= DO value says-close? request >closing OR! ;
    value kept name kept request >answer-headers add-pair
  ; ;

: content-type ( -- c-addr u )  request >type 2@  DUP 0= IF 2DROP "text/plain; charset=utf-8" THEN ;

: .crlf ( -- )  "\r\n" TYPE ;

: .headers ( pair|0 -- )
  {: pair :}  pair IF  pair >older @ RECURSE  pair >name 2@ TYPE ." : " pair >value 2@ TYPE .crlf  THEN ;

: has-content? ( -- flag )  request >status @ DUP 204 <> SWAP 304 <> AND ;

: .answer ( c-addr u -- )
  request >status @ {: D: body status :}  ." HTTP/1.1 " status .integer SPACE status phrase TYPE .crlf
  request >answer-headers @ .headers
  has-content? IF
    ." Content-Type: " content-type TYPE .crlf  ." Content-Length: " body NIP .integer .crlf
  THEN
  request >closing @ IF ." Connection: close" .crlf THEN  .crlf
  has-content?  request >method 2@ "HEAD" STR= 0= AND IF body TYPE THEN ;

: send-answer ( c-addr u -- )  ['] .answer CAPTURED send ;

END-LIBRARY
