\ Finding a bad string early: before memory is taken for it, or before C gets it, which nothing checks.

BEGIN-LIBRARY
PRIVATE

\ COMPARE checks the range of a long string, and under --check-memory of any. A short one otherwise faults
\ only when it is read, so its first byte is compared with its last.
: check-range ( c-addr u -- )
  DUP 0= IF 2DROP EXIT THEN  2DUP 0 0 COMPARE DROP  OVER + 1-  1 TUCK COMPARE DROP ;

END-LIBRARY
