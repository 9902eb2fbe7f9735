\ CATCH, THROW and ABORT.

: fine ( -- 1 2 )  1 2 0 THROW ;
T{ ' fine CATCH -> 1 2 0 }T

\ The depths of the stacks come back, whether the word took items or left some.
: leaves ( -- )  1 2 3e 4 >R 9 THROW ;
T{ 7 ' leaves CATCH -> 7 9 }T
: takes ( a b -- )  2DROP -9999 THROW ;
T{ 7 1 2 ' takes CATCH NIP NIP -> 7 -9999 }T
T{ $7FFFFFFFFFFFFFFF ' THROW CATCH NIP -> $7FFFFFFFFFFFFFFF }T

: deep ( n -- )  ?DUP IF 1- RECURSE ELSE 3 THROW THEN  ABORT ;
T{ 1000 ' deep CATCH NIP -> 3 }T
: passes-on ( -- )  ['] leaves CATCH 1+ THROW ;
T{ ' passes-on CATCH -> 10 }T
: in-loop ( -- )  5 0 DO I 2 = THROW LOOP ;
: loop-goes-on ( -- i*x )  2 0 DO ['] in-loop CATCH I LOOP ;
T{ loop-goes-on -> -1 0 -1 1 }T
: keeps-local ( x -- n x )  VAR x  ['] leaves CATCH x ;
T{ 4 keeps-local -> 9 4 }T

T{ ' ABORT CATCH -> -1 }T
: picky ( flag -- 1 )  ABORT" never shown" 1 ;
T{ 0 ' picky CATCH -> 1 0 }T
T{ 5 ' picky CATCH NIP -> -2 }T
T{ "\"why\" 77 FAIL" THROWS  "\"why\" 0 FAIL" THROWS -> 77 -24 }T
T{ "one" EXCEPTION "two" EXCEPTION  2DUP <>  -ROT MAX -4095 < -> TRUE TRUE }T

\ The input, the parser and CS come back too.
: nested ( -- )  "\"1 nonesuch 2\" EVALUATE 3" EVALUATE ;
T{ ' nested CATCH 5 -> -13 5 }T
T{ ": half 1 IF [ 6 THROW" THROWS  STATE @  CS NIP  [DEFINED] half -> 6 0 0 FALSE }T
: try-inside ( -- )  "nonesuch" ['] EVALUATE CATCH NIP NIP POSTPONE LITERAL ; IMMEDIATE
T{ : survivor 1 IF try-inside THEN ;  survivor -> -13 }T

T{ 0 ' EXECUTE CATCH NIP -> -9 }T
T{ "BEGIN 1 AGAIN" THROWS -> -3 }T
T{ ": endless RECURSE 1 ; endless" THROWS -> -5 }T

\ A copy of an item that is not there is not printed.
: show-top ( x -- x )  DUP . ;
T{ "show-top" THROWS -> -4 }T
