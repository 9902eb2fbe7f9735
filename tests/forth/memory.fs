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
