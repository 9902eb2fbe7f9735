\ Conway's game of life, on a board that wraps round.

require vector.fs

8 constant side

: board ( "name" -- )  create here side dup * dup allot erase  does> ( x y -- c-addr ) swap side mod side * + swap side mod + ;
board now
board next

defer rule ( alive? neighbours -- alive? )
:noname  dup 3 = if drop drop true else 2 = and then ; is rule

: alive? ( x y -- flag )  now c@ 0<> ;
: born  1 -rot now c! ;

: neighbours {: x y :}
  0  2 -1 do  2 -1 do  x i + y j + alive? -  loop loop  x y alive? + ;

: each-square ( xt -- )  side 0 do  side 0 do  i j 2 pick execute  loop loop drop ;

: advance ( x y -- )  over over alive?  2 pick 2 pick neighbours rule  1 and -rot next c! ;
: generation ( -- )  ['] advance each-square  0 0 next 0 0 now side dup * move ;

: population ( -- n )  0 side 0 do side 0 do i j alive? if 1+ then loop loop ;
: .board ( -- )  [: over swap alive? if '#' else '.' then emit  side 1- = if cr then ;] each-square ;

: history ( n -- v )  vector swap 0 ?do  population over v-push  generation  loop ;

: steady? ( v -- flag )
  dup v-length 2 < if drop false exit then
  dup v-last true rot [: 2 pick = and ;] v-each nip ;

: glider ( -- )  1 0 born  2 1 born  0 2 born  1 2 born  2 2 born ;
: demo ( -- )  glider  4 history dup steady? . v-free  cr .board ;

demo
