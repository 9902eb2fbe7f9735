\ For the tests of words that leave a text on the heap.

$VARIABLE freed-text

\ Free the block of a text, and leave a copy that lasts until the next.
: freed ( c-addr1 u -- c-addr2 u )  OVER >R freed-text $!  R> FREE THROW  freed-text $@ ;
