\ Blocks.

REQUIRE included/freed.fs

: block! ( c-addr u1 u2 -- )  BUFFER DUP 1024 BLANK SWAP MOVE UPDATE ;
: block@ ( u -- c-addr u2 )  BLOCK 1024 -TRAILING ;
: on-disk ( u -- c-addr u2 )  1024 * "blocks.fb" SLURP-FILE freed ROT /STRING 0 MAX 1024 MIN -TRAILING ;

\ No file is made until a block is wanted.
T{ UPDATE FLUSH 1 UPDATED?  "blocks.fb" FILE-STATUS NIP -> FALSE -514 }T
T{ 5 block@ NIP  5 BLOCK 7 AND  5 BLOCK 5 BUFFER =  GET-BLOCK-FID FILE-SIZE -> 0 0 TRUE 0. 0 }T

\ Block u lies at u times 1024.
T{ "two" 2 block!  2 UPDATED?  5 UPDATED?  2 on-disk -> TRUE FALSE "" }T$
T{ 2 BLOCK SAVE-BUFFERS 2 BLOCK =  2 UPDATED?  2 on-disk -> TRUE FALSE "two" }T$
T{ GET-BLOCK-FID FILE-SIZE -> 3072. 0 }T
T{ "lost" 2 block!  EMPTY-BUFFERS  2 block@ -> "two" }T$
T{ 'x' 2 BLOCK C!  FLUSH  2 block@ -> "two" }T$
T{ "zero" 0 block!  FLUSH  0 on-disk -> "zero" }T$
T{ 10 BLOCK-OFFSET !  "9 BLOCK" THROWS  12 block@ "two" COMPARE  FLUSH BLOCK-OFFSET OFF -> -35 0 }T
T{ "-1 BLOCK" THROWS  "0 LOAD" THROWS  "-->" THROWS -> -35 -35 -35 }T

\ There are more blocks than buffers, and the oldest is written when its buffer is wanted.
: number-all ( -- )  110 10 DO  I I BLOCK ! UPDATE  LOOP ;
: all-numbered? ( -- flag )  TRUE 110 10 DO  I BLOCK @ I = AND  LOOP ;
T{ number-all  77 UPDATED?  78 UPDATED?  all-numbered? -> FALSE TRUE TRUE }T
: use-others ( -- )  41 10 DO I BLOCK DROP LOOP ;
T{ 2 BLOCK use-others 3 -> "two" }T$

\ Loading
"BLK @ 2 +LOAD BLK @" 1 block!  "20 --> skipped" 2 block!  "30" 3 block!  "-2 -1 +THRU" 4 block!
T{ 1 LOAD BLK @ -> 1 30 1 0 }T
T{ 2 3 THRU  3 2 THRU  4 LOAD -> 20 30 30  20 30 30 }T
T{ "1 \\ comment" 5 block!  '2' 5 BLOCK 64 + C!  5 LOAD -> 1 2 }T
T{ "1 FLUSH number-all 2" 5 block!  5 LOAD -> 1 2 }T
T{ "unknown-word" 5 block!  "5 LOAD" THROWS  BLK @ -> -13 0 }T

\ UPDATE in a block that is being loaded marks the block that the program used.
T{ "FLUSH 6 BLOCK DROP UPDATE 5 UPDATED? 6 UPDATED?" 5 block!  5 LOAD -> FALSE TRUE }T

T{ "FLUSH 3 LIST" OUTPUT DROP 27  SCR @ -ROT -> 3 "Screen 3 not modified\n 0 30" }T$
T{ "UPDATE 3 LIST" OUTPUT NIP -> "Screen 3 modified\n" NIP 16 68 * + }T

\ Other files
T{ "changed" 3 block!  USE other.fb  3 on-disk -> "changed" }T$
T{ 3 block@ NIP  "40" 1 block!  "blocks.fb" OPEN-BLOCKS  3 block@ -> 0 "changed" }T$
T{ S\" \"other.fb\" BLOCK-INCLUDED 41" 5 block!  5 LOAD  3 block@ -> 40 41 "changed" }T$
T{ S\" \"missing.fb\" BLOCK-INCLUDED" THROWS  "USE no/folder.fb" THROWS  3 block@ -> -514 -514 "changed" }T$

\ A block that cannot be written stays updated.
USE /dev/full
T{ "kept" 1 block!  "FLUSH" THROWS  "SAVE-BUFFERS" THROWS  "number-all" THROWS  1 UPDATED? -> -540 -540 -540 TRUE }T
T{ 1 block@ -> "kept" }T$
T{ EMPTY-BUFFERS "FLUSH" THROWS -> 0 }T
