\ Threads get hot and fault while the first task defines words. It prints one number, 0 if all went well.

REQUIRE unix/pthread.fs

VARIABLE mistakes
: expect ( x1 x2 -- )  <> IF 1 mistakes ATOMIC+!@ DROP THEN ;

DEFER step  ' 1+ IS step
: plus-one ( n1 -- n2 )  1+ ;
: sum ( u -- n )  0 SWAP 0 DO I step + LOOP ;
: wild ( -- )  0 @ DROP ;
: overrun ( -- )  BEGIN 1 AGAIN ;
: early ( flag -- )  IF R> DROP THEN ;
: leaves ( -- n )  1 TRUE early 1+ ;
VARIABLE newest  ' plus-one newest !

: work ( -- )
  40 0 DO
    200 sum 20100 expect  ['] wild CATCH -9 expect  ['] overrun CATCH -3 expect  leaves 1 expect
    100 0 DO  I newest ATOMIC@ EXECUTE I 1+ expect  LOOP
    I 100 * ALLOCATE THROW FREE THROW  I 0 <# #S #> EVALUATE I expect
  LOOP ;

: define ( -- )
  200 0 DO
    ": next-one 1+ ;  ' next-one newest ATOMIC!  : maker CREATE DOES> DROP 1+ ;  maker made" EVALUATE
    ": broken [: 1 ;] nonesuch ;" ['] EVALUATE CATCH NIP NIP -13 expect
    I 1 AND IF ['] 1+ ELSE ['] plus-one THEN IS step  50 sum 1275 expect
  LOOP ;

: worker ( -- task )  16384 NEWTASK ['] work OVER INITIATE ;
worker worker worker  define  JOIN JOIN JOIN  mistakes ?
