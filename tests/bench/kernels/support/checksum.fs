\ A running checksum that depends on every result and on their order.

variable checksum  0 checksum !

: mix ( x -- )  checksum @ 31 * +  checksum ! ;

: .checksum ( -- )  checksum @ u. cr ;
