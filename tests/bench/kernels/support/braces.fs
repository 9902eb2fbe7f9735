\ {: a b :} for older systems, which spell it { a b }. Their own locals do the work.

create declaration 256 allot

: append ( end c-addr u -- end' )  >r over r@ move  r> + ;

: {: ( "names :}" -- )
  declaration  s" { " append  [char] : parse append  s" }" append
  [char] } parse 2drop
  declaration tuck - evaluate ; immediate
