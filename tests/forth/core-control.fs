\ The standard's control structures.

: choose ( flag -- n )  IF 1 ELSE 2 THEN ;
T{ -1 choose  256 choose  0 choose -> 1 1 2 }T
: maybe ( flag -- 1 | )  IF 1 THEN ;
T{ 0 maybe 1 maybe -> 1 }T
: two-elses ( flag -- i*x )  IF 1 ELSE 2 ELSE 3 THEN ;
T{ 1 two-elses 0 two-elses -> 1 3 2 }T
: skip ( -- 2 )  AHEAD 1 THEN 2 ;
T{ skip -> 2 }T

: down ( n -- n ... 0 )  BEGIN DUP 1- DUP 0= UNTIL ;
T{ 3 down -> 3 2 1 0 }T
: halvings ( n -- u )  0 SWAP BEGIN DUP WHILE  2/ SWAP 1+ SWAP  REPEAT DROP ;
T{ 0 halvings 8 halvings -> 0 4 }T
: past-100 ( n1 -- n2 )  BEGIN DUP 100 > IF EXIT THEN 2* AGAIN ;
T{ 3 past-100 -> 192 }T
: two-exits ( n1 -- n2 why )  BEGIN DUP 5 MOD WHILE DUP 7 MOD WHILE 1+ REPEAT 7 ELSE 5 THEN ;
T{ 1 two-exits 6 two-exits -> 5 5 7 7 }T
: if-repeat ( n1 -- n2 )  DUP IF BEGIN 1+ DUP 9 = IF EXIT THEN REPEAT 100 + ;
T{ 0 if-repeat 1 if-repeat -> 100 9 }T

: indices ( limit n -- i*x )  DO I LOOP ;
T{ 3 0 indices -> 0 1 2 }T
T{ 1 -2 indices -> -2 -1 0 }T
T{ $8000000000000001 $7FFFFFFFFFFFFFFF indices -> $7FFFFFFFFFFFFFFF $8000000000000000 }T
: ?indices ( limit n -- i*x )  ?DO I LOOP ;
T{ 4 4 ?indices  2 0 ?indices -> 0 1 }T

VARIABLE step
: stepped ( limit n step -- i*x )  step !  DO I step @ +LOOP ;
T{ 6 0 3 stepped -> 0 3 }T
T{ 7 0 3 stepped -> 0 3 6 }T
T{ 0 6 -3 stepped -> 6 3 0 }T
T{ 0 0 -1 stepped -> 0 }T
T{ -1 0 $4000000000000000 stepped -> 0 $4000000000000000 $8000000000000000 $C000000000000000 }T

: grid ( -- i*x )  3 1 DO  5 3 DO  6 5 DO  K J I I'  LOOP LOOP LOOP ;
T{ grid -> 1 3 5 6  1 4 5 6  2 3 5 6  2 4 5 6 }T
: leaves ( n -- i*x )  9 0 DO  DUP I = IF LEAVE THEN  I 2 = IF LEAVE THEN  I SWAP  LOOP DROP ;
T{ 1 leaves 7 leaves -> 0 0 1 }T
: inner-leave ( -- i*x )  2 0 DO  9 5 DO I LEAVE LOOP  I LOOP ;
T{ inner-leave -> 5 0 5 1 }T
: factors ( n -- a b | n )  9 2 DO  9 2 DO  I J * OVER = IF DROP J I UNLOOP UNLOOP EXIT THEN  LOOP LOOP ;
T{ 35 factors 11 factors -> 5 7 11 }T

: spell ( n1 -- n2 )  CASE 1 OF 10 ENDOF  1 1+ OF 20 ENDOF  DUP NEGATE SWAP ENDCASE ;
T{ 1 spell 2 spell 3 spell -> 10 20 -3 }T
: no-clauses ( x -- )  CASE ENDCASE ;
T{ 1 no-clauses -> }T

: factorial ( u1 -- u2 )  DUP 2 < IF DROP 1 ELSE DUP 1- RECURSE * THEN ;
T{ 0 factorial 20 factorial -> 1 2432902008176640000 }T
T{ 4 :NONAME DUP IF DUP 1- RECURSE + THEN ; EXECUTE -> 10 }T

\ Origs and dests can be copied and moved.
: ?back ( C: dest -- dest )  0 CS-PICK POSTPONE UNTIL ; IMMEDIATE
: multiple-of-6 ( n1 -- n2 )  BEGIN 1+  DUP 2 MOD 0= ?back  DUP 3 MOD 0= UNTIL ;
T{ 6 multiple-of-6 -> 12 }T
: crossed ( f2 f1 -- i*x )  IF IF 1 [ 1 CS-ROLL ] THEN 2 THEN 3 ;
T{ 1 1 crossed -> 1 2 3 }T
T{ 0 1 crossed -> 3 }T
T{ 9 0 crossed -> 9 2 3 }T
T{ : no-loop BEGIN [ CS-DROP ] 1 ; no-loop -> 1 }T
T{ ": x [ 0 CS-PICK" THROWS  ": x IF [ 1 CS-ROLL" THROWS  ": x [ CS-DROP" THROWS -> -22 -22 -22 }T
