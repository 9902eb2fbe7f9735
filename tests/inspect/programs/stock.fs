\ A shop's stock, kept as records in a map and written as JSON.

require json.fs
require map.fs
require text.fs

begin-structure item  field: item.count  field: item.price  end-structure

map constant shelf

: new-item ( -- item )  item allocate throw  dup item erase ;
: item-for ( c-addr u -- item )  shelf map-cell  dup @ 0= if new-item over ! then @ ;
: deliver ( count price c-addr u -- )  item-for  swap over item.price !  item.count +! ;
: worth ( item -- n )  dup item.count @ swap item.price @ * ;

: sell {: n d: name -- :}
  name shelf map@ 0= abort" no such thing"
  dup item.count @ n < if drop 1 throw then  n negate swap item.count +! ;

: try-sell ( n c-addr u -- )  ['] sell catch ?dup if ." refused: " . 2drop drop then ;

: total ( -- n )  0 shelf [: 2drop worth + ;] map-each ;
: dearest ( -- item|0 )
  0 shelf [: 2drop  over 0= if nip exit then  over item.price @ over item.price @ < if nip else drop then ;]
  map-each ;

: item>json ( item -- json )
  json-object  over item.count @ integer>json over "count" rot json!
  swap item.price @ integer>json over "price" rot json! ;

: shelf>json ( -- json )  json-object shelf [: rot item>json -rot 3 pick json! ;] map-each ;

: member ( c-addr u json -- n )  json@ dup if json>integer then ;
: restock ( json -- )
  dup json-length 0 ?do
    i over json-nth  dup "count" rot member  swap "price" rot member  i 3 pick json-key deliver
  loop drop ;

: report  shelf>json .json cr  total .  dearest dup if worth . else drop then cr ;

: demo ( -- )
  3 20 "nails" deliver  "{\"saws\":{\"count\":2,\"price\":900}}" >json restock
  1 "saws" try-sell  9 "nails" try-sell  ['] report scoped ;

demo
