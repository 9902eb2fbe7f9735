\ TRY and its relatives, warnings and assertions.
\ stderr: warning: mind the gap

: handled ( n -- i*x )  TRY  DUP THROW 10  IFERROR 20 THEN  30 ENDTRY ;
T{ 0 handled -> 0 10 30 }T
T{ 5 handled -> 5 5 20 30 }T

: restored ( xt -- n )  BASE @ {: old :}  TRY  HEX DUP EXECUTE 0  RESTORE  old BASE !  ENDTRY NIP ;
T{ ' NOOP restored BASE @ -> 0 10 }T
T{ ' ABORT restored BASE @ -> -1 10 }T

\ The handler of RESTORE is itself guarded, and that of ENDTRY-IFERROR is not.
: retried ( -- n )  0 {: tries :}  TRY 0 RESTORE  DROP 1 +TO tries  tries 3 < THROW  ENDTRY tries ;
T{ retried -> 3 }T
: passed-on ( n -- )  TRY DUP THROW ENDTRY-IFERROR 1+ THROW THEN DROP ;
T{ "0 passed-on" THROWS  "4 passed-on" THROWS -> 0 5 }T
: after-try  TRY 0 RESTORE ENDTRY DROP  7 THROW ;
T{ ' after-try CATCH NOTHROW -> 7 }T

: inner-and-outer  TRY  TRY 1 THROW ENDTRY-IFERROR 10 * THROW THEN  ENDTRY-IFERROR 1+ THEN ;
T{ inner-and-outer -> 11 }T
: deep {: n :}  1e n IF n 1- RECURSE ELSE 1 0 / THEN ;
: all-stacks 2e 3 {: a :}  4 >R  TRY 50 deep ENDTRY-IFERROR THEN  a R> ;
T{ all-stacks -> 2e -10 3 4 }T
: in-loop 0 100000 0 DO  TRY I 1 AND THROW ENDTRY-IFERROR + THEN  LOOP ;
T{ in-loop -> 50000 }T
: left-early TRY  IF 1 ENDTRY EXIT THEN 2  RESTORE ENDTRY ;
T{ TRUE left-early FALSE left-early -> 1 2 }T

\ A TRY that is left without ENDTRY does not catch what its callers throw.
: never-ended TRY RESTORE ;
: caller never-ended 8 THROW ;
T{ ' caller CATCH -> 8 }T

T{ ": x TRY ENDTRY ;" THROWS -> -22 }T
T{ ": x RESTORE ;" THROWS -> -22 }T
T{ ": x IF IFERROR ;" THROWS -> -22 }T

"out of cheese" EXCEPTION CONSTANT cheese
T{ cheese -255 <  "other" EXCEPTION cheese <> -> TRUE TRUE }T

: careful WARNING" mind the gap" ;
T{ FALSE careful TRUE careful -> }T

: positive ASSERT( DUP 0> ) ;
T{ 1 positive  "0 positive" THROWS -> 1 -2 }T
VARIABLE checks
: check 1 checks +! TRUE ;
: checks-at ( level -- n )
  ASSERT-LEVEL !  0 checks !
  ":NONAME ASSERT0( check ) ASSERT1( check ) ASSERT2( check ) ASSERT3( check ) ; EXECUTE" EVALUATE  checks @ ;
T{ ASSERT-LEVEL @ -> 1 }T
T{ 0 checks-at 1 checks-at 2 checks-at 3 checks-at -> 1 2 3 4 }T

T{ WARNINGS @  WARNINGS OFF  WARNINGS @  WARNINGS ON -> TRUE FALSE }T
