\ The command line, the shell and the clock.

\ Argument u of those that are left, or 0 0. Argument 0 is the program's name. [gforth]
: ARG ( u1 -- c-addr u2 )
  DUP ARGC @ U< IF  ARGV @ SWAP TH@  0 BEGIN 2DUP + C@ WHILE 1+ REPEAT  ELSE DROP 0 0 THEN ;

\ Remove argument 1, so that the later ones move up. [gforth]
: SHIFT-ARGS ( -- )  NEXT-ARG 2DROP ;

\ Run the rest of the line as a shell command. [gforth]
: SH ( "text" -- )  10 PARSE SYSTEM ;

PRIVATE

VARIABLE command-output

PUBLIC

\ Run a shell command, and leave its output, which lasts until the next SH-GET. [gforth]
: SH-GET ( c-addr1 u1 -- c-addr2 u2 )
  R/O OPEN-PIPE THROW DUP >R read-all R> CLOSE-PIPE 2DROP or-free  OVER command-output !@ FREE DROP ;

\ Wait u milliseconds. [facility-ext]
: MS ( u -- )  1000000 M* NS ;

\ The local time and date. [facility-ext]
: TIME&DATE ( -- sec min hour day month year )  UTIME 1000000 UM/MOD NIP 0 >TIME&DATE&TZ 2DROP 2DROP ;
