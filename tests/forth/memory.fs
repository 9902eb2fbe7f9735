\ The Memory-Allocation word set.

0 VALUE block1

T{ 100 ALLOCATE SWAP TO block1  block1 7 AND -> 0 0 }T
T{ "abc" block1 SWAP MOVE  block1 1000000 RESIZE SWAP TO block1  block1 3 -> 0 "abc" }T$
T{ 7 block1 999999 + C!  block1 2 RESIZE SWAP TO block1  block1 2 -> 0 "ab" }T$
T{ block1 -1 RESIZE  block1 2 -> block1 -61 "ab" }T$
T{ block1 1+ FREE  block1 FREE  block1 FREE  HERE FREE  0 FREE -> -60 0 -60 -60 0 }T
T{ block1 8 RESIZE NIP -> -61 }T
T{ -1 ALLOCATE NIP -> -59 }T
T{ 0 ALLOCATE SWAP FREE  0 8 RESIZE SWAP FREE -> 0 0 0 0 }T
T{ HERE 8 ALLOCATE THROW FREE THROW HERE = -> TRUE }T

\ Small blocks that were freed stay at hand, and are still told from live ones.
CREATE blocks 20 CELLS ALLOT
: allocate-all ( -- )  20 0 DO  24 ALLOCATE THROW  I OVER !  blocks I CELLS + !  LOOP ;
: intact ( -- n )  0 20 0 DO  blocks I CELLS + @ @ I = -  LOOP ;
: refusals ( -- n )  0 20 0 DO  blocks 19 I - CELLS + @ FREE 0<> -  LOOP ;
T{ allocate-all intact refusals refusals  allocate-all intact refusals refusals -> 20 0 20 20 0 20 }T
T{ 24 ALLOCATE THROW  DUP FREE  OVER FREE  ROT 30 RESIZE NIP -> 0 -60 -61 }T
T{ : large-again ( u -- ior1 ior2 )  ALLOCATE THROW  DUP FREE SWAP FREE ;  300000 large-again  70000000 large-again -> 0 -60 0 -60 }T

\ HEAP-USED counts the bytes that were asked for, whatever room a block has to spare.
HEAP-USED CONSTANT used-before
: used ( -- u )  HEAP-USED used-before - ;
: while-live ( u1 -- u2 )  ALLOCATE THROW  used SWAP FREE THROW ;
: once-resized ( u1 u2 -- u3 )  SWAP ALLOCATE THROW  SWAP RESIZE THROW  used SWAP FREE THROW ;
T{ 0 while-live  1 while-live  100 while-live  97 while-live  1024 while-live -> 0 1 100 97 1024 }T
T{ 4097 while-live  200000 while-live  3000001 while-live  used -> 4097 200000 3000001 0 }T
T{ 60 1 once-resized  1000 600 once-resized  1000 1100 once-resized -> 1 600 1100 }T
T{ 900000 500000 once-resized  900000 10 once-resized  used -> 500000 10 0 }T
