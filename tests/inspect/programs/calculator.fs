\ A calculator in reverse Polish notation, with named values and a stack of its own.

require map.fs
require text.fs

vector constant values
map constant names
map constant operators

: push ( n -- )  values v-push ;
: pop ( -- n )  values v-length 0= abort" too few values"  values v-pop ;

: binary ( xt -- )  >r pop pop swap r> execute push ;
: divide ( a b -- n )  dup 0= abort" division by zero" / ;
: power ( a b -- n )  1 swap 0 ?do over * loop nip ;
: gcd ( a b -- n )  begin dup while swap over mod repeat drop ;

: operate ( char -- flag )
  case
    '+' of ['] + binary true endof
    '-' of ['] - binary true endof
    '/' of ['] divide binary true endof
    '^' of ['] power binary true endof
    'g' of ['] gcd binary true endof
    'd' of pop dup push push true endof
    'x' of pop drop true endof
    false swap
  endcase ;

: operator? ( c-addr u -- flag )  1 = if c@ operate else drop false then ;

: assignment? ( c-addr u -- flag )
  over c@ '=' = over 1 > and if  1 /string pop -rot names map! true  else 2drop false then ;

: value-of ( c-addr u -- n true | false )
  2dup >integer if nip nip true exit then  names map@ ;

: token {: d: text -- :}
  text value-of if push exit then
  text operator? if exit then
  text assignment? 0= abort" unknown word" ;

: calculate ( c-addr u -- n 0 | code )
  values v-clear  [: ['] token each-word pop ;] catch dup if nip nip then ;

: show ( c-addr u -- )  calculate ?dup if ." error " . else . then cr ;

: largest ( -- n )  0 values [: over over < if nip else drop then ;] v-each ;

"2 10 ^ d =k 24 g k +" show  "1 0 /" show  largest . cr
