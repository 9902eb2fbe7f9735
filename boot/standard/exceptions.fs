\ Catching and throwing.

\ Run xt. Leave 0 if it ends normally, or else the code that it threw, with the stacks as deep as before. [exception]
: CATCH ( i*x xt -- j*x n )
  [ HOLE, ] (TRY)  EXECUTE (ENDTRY) 0 EXIT
  [ FILL-HOLE ] (ENDTRY) NIP ;

\ Throw -1. [core]
: ABORT ( -- )  -1 THROW ;

PRIVATE

: (abort") ( c-addr u -- )  -2 (MESSAGE)  -2 THROW ;

PUBLIC

\ If flag is not zero, throw -2 with the message up to the next quote. [core]
: ABORT" ( flag "text<quote>" -- )  '"' PARSE ROT IF (abort") THEN 2DROP ;
COMPSEM: '"' PARSE  :IF POSTPONE SLITERAL POSTPONE (abort") :THEN ;
