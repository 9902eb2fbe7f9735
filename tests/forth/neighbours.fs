\ What lies beside a block or a word's data. The standard promises none of this, but old programs rely on it.
\ unchecked: each of these is a mistake that --check-memory is there to find.

\ A program may read the cell beside a block, even the first block of its size.
: peek-beside ( u -- )  DUP ALLOCATE THROW  DUP CELL- @ DROP  + @ DROP ;
T{ 3072 peek-beside  40 0 DO 65536 peek-beside LOOP -> }T

\ A definition pads the data before it with spaces.
T{ HERE 'b' C, CREATE padded 8 -> "b       " }T$

\ Colon definitions and fields take no data space.
T{ 8 BUFFER: text  : text> text 8 ;  HERE text - -> 8 }T
T{ HERE 0 FIELD: no-space DROP HERE - -> 0 }T
