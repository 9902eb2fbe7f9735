\ A hot loop round a function in a shared library.

require c.fs
library: ./libadd.so
extern: long add(long a, long b);

: main ( -- )  0  50000000 0 do  i add  loop  . ;
