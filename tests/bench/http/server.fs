\ One short page, on a free port of this machine.

REQUIRE http.fs

:NONAME ." Hello from Boreal" CR ; "GET /" ROUTE
"127.0.0.1" 0 LISTEN-ON  .( http://127.0.0.1:) DUP SOCKET-PORT 0 .R .( /) CR  SERVE
