#!/usr/bin/env boreal
\ A small HTTP server, with a task for each connection.
\ usage: http-server.fs [PORT]     It listens on 127.0.0.1, and port 0 picks a free one.

require tasker.fs
require unix/socket.fs

4096 constant /line     \ the longest line of a request
100 constant #headers   \ and the most headers
variable answered

\ Each task has its own user variables.
user client   user line   user closing   user head-only

\ Answering

: send ( c-addr u -- )  client @ write-file throw ;
: u>text ( u -- c-addr u2 )  0 <# #s #> ;

\ The answer stays in the socket's buffer until the task waits for the next request.
: answer { body u status v -- }
  "HTTP/1.1 " send  status v send
  "\r\nContent-Type: text/plain\r\nContent-Length: " send  u u>text send
  closing @ if "\r\nConnection: close" send then  "\r\n\r\n" send
  head-only @ 0= if body u send then  1 answered +! ;

: refuse ( c-addr u -- )  closing on  "" 2swap answer ;

\ A page is a word of this list, under its path. It leaves its text.
table constant pages
get-current  pages set-current
: / ( -- c-addr u )  "Hello from Boreal\n" ;
: /count ( -- c-addr u )  answered @ u>text line @ place  line @ count ;
set-current

: show ( xt|0 -- )  ?dup if execute "200 OK" else "No such page\n" "404 Not Found" then answer ;

\ Reading a request

"the request is too long" exception constant too-long
"the client has left" exception constant gone

: next-line ( -- c-addr u )
  line @ dup /line client @ read-line throw 0= gone and throw  dup /line = too-long and throw ;

: starts? ( c-addr1 u1 c-addr2 u2 -- flag )  rot over min -rot capscompare 0= ;

\ This server reads no body, so after a request with one it could not find the next.
: note-header ( c-addr u -- )
  2dup "Connection: close" starts?  >r  2dup "Content-Length:" starts?  >r  "Transfer-Encoding:" starts?
  r> or r> or if closing on then ;

: read-headers ( -- )
  #headers 1+ 0 do  next-line dup 0= if 2drop unloop exit then  note-header  loop  too-long throw ;

: page ( c-addr u -- xt|0 )  '?' $split 2drop  pages search-wordlist 0= if 0 then ;

: request ( -- )
  head-only off  next-line  bl $split  bl $split  { method m path p version v }
  version v "HTTP/1." string-prefix? 0= if "400 Bad Request" refuse exit then
  version v "HTTP/1.0" str= closing !  method m "HEAD" str= head-only !
  method m "GET" str= head-only @ or  path p page  read-headers
  swap if show else drop "501 Not Implemented" refuse then ;

\ Serving

: requests ( -- )  begin request closing @ 0= while pause repeat ;

\ To close with bytes unread would reset the connection, and the client might miss its answer.
: linger ( -- )  client @ shutdown-socket  256 0 do  client @ line @ /line read-socket nip 0= ?leave  loop ;

: converse ( -- )
  ['] requests catch  dup too-long = if drop "431 Request Header Fields Too Large" refuse else throw then
  linger ;

\ Whatever goes wrong ends only this connection.
: attend ( socket task -- )
  1 swap pass  client !  closing off
  /line allocate 0= if  line !  ['] converse catch drop  line @ free drop  else drop then
  client @ close-file drop ;

\ With too many files open, a connection must wait until another has ended.
: serve ( server -- )
  begin
    dup ['] accept-socket catch  dup -28 = if throw then
    if drop 50 ms else 16384 newtask attend then
  again ;

: port ( -- u )  next-arg dup if s>number? 0= abort" the port must be a number" drop else 2drop 8080 then ;

"127.0.0.1" port listen-on  .( http://127.0.0.1:) dup socket-port 0 .r .( /) cr  serve
