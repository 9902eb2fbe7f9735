\ Handles, by which a program knows a vector or a map.
\
\ A handle is the address of a record on the heap, with a serial number in its top 16 bits. The record's first
\ cell repeats the handle, mixed with a number for its type. So a freed collection is told from a live one,
\ even when another has got its memory.

BEGIN-LIBRARY
PRIVATE

48 CONSTANT address-bits
VARIABLE #handles

: >record ( handle -- record )  1 address-bits LSHIFT 1- AND ;
: next-serial ( -- u )  1 #handles +!@  $7FFF MOD 1+ ;

\ Make a record of u bytes, which are zero after the first cell.
: new-handle ( u type -- handle )
  {: u type :}  u ALLOCATE THROW {: record :}  record u ERASE
  next-serial address-bits LSHIFT record OR  DUP type XOR record ! ;

: live? ( handle type -- flag )
  OVER address-bits RSHIFT 1- $7FFF U< IF  OVER >record @ XOR =  ELSE 2DROP FALSE THEN ;

: free-record ( record -- )  DUP OFF FREE THROW ;

\ The size of u cells. A size that is too large to compute is too large to allocate.
: safe-cells ( u1 -- u2 )  1 56 LSHIFT UMIN CELLS ;

END-LIBRARY
