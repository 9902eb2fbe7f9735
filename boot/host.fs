\ The command line, the shell and the clock.

\ Wait u milliseconds. [facility-ext]
: MS ( u -- )  1000000 M* NS ;

\ The local time and date. [facility-ext]
: TIME&DATE ( -- sec min hour day month year )  UTIME 1000000 UD/MOD LOCAL-TIME 2DROP 2DROP 6 ROLL DROP ;
