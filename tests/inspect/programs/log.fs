\ Counts the requests of a web server's log by their status, and finds the slowest.

require map.fs
require regex.fs
require text.fs

map constant by-status
variable slowest
2variable slowest-path

"^(\\S+) (\\d+) (\\S+)$" regex constant request

: group>integer ( n -- n true | false )  regex-group >integer ;

: fields ( c-addr u -- status ms true | false )
  request regex-match? 0= if false exit then
  2 group>integer 0= abort" no status"  3 group>integer if true else drop false then ;

: note-time ( ms -- )
  dup slowest @ > if  slowest !  1 regex-group >temp slowest-path 2!  else drop then ;

: note-line ( bad c-addr u -- bad )
  dup 0= if drop drop exit then
  fields if  note-time  1 swap by-status map-int+!  else 1+ then ;

: read-log ( c-addr u -- bad )  0 -rot "\n" ['] note-line each-field ;

: error? ( status -- flag )  dup 400 >= swap 600 < and ;
: errors ( -- n )  0 by-status [: error? if + else drop then ;] map-int-each ;
: requests ( -- n )  0 by-status [: drop + ;] map-int-each ;
: percent ( part whole -- )  dup 0= if nip else swap 100 * swap / then  0 .r ." %" ;

: bar ( n -- )  begin dup while '*' emit 1- repeat drop ;
: .statuses ( -- )  by-status dup map-int-sort-keys [: . dup . bar cr ;] map-int-each ;

: paths ( c-addr u -- u2 )  0 -rot "/\\w+" regex [: nip 0<> - ;] each-match ;

: summary {: d: text -- :}
  text read-log dup if . ." bad lines" cr else drop then
  .statuses  errors requests percent cr  text paths .  slowest-path 2@ type cr ;

"/a 200 12\n/b 404 3\n/a 200 x\n/c 200 80\n" summary
