\ Sums the amounts of each account, from lines such as "food,12".

require map.fs
require text.fs

map constant totals
variable rejected

: reject ( c-addr u -- )  ." bad line: " type cr  1 rejected +! ;

: amount ( c-addr u -- n )  trim >integer 0= abort" not a number" ;

: entry ( c-addr u -- )
  "," text-cut 0= abort" no comma"  amount  -rot trim totals map+! ;

: line ( c-addr u -- )
  dup 0= if 2drop exit then
  over c@ '#' = if 2drop exit then
  2dup ['] entry catch if 2drop reject else 2drop then ;

: balance ( c-addr u -- n )  totals map@ 0= if 0 then ;
: known? ( c-addr u -- flag )  totals map@ dup if nip then ;

: grand-total ( -- n )  0 totals [: drop drop + ;] map-each ;
: widest ( -- u )  0 totals [: nip nip max ;] map-each ;

: .row {: n d: name width -- :}  name type  width name nip - spaces  n 8 .r cr ;

: report ( -- )
  totals ['] > map-sort-values
  widest totals [: 3 pick .row ;] map-each drop
  grand-total dup 0< if ." overdrawn by " negate else ." in hand " then . cr ;

: share ( c-addr u -- percent )  balance 100 * grand-total dup if / else nip then ;

: sample ( -- )
  "food,12\nrent, 400\n# none\nfood,x\nfood,8" "\n" ['] line each-field  report ;

sample "food" share . "tax" known? . cr
