\ Clause chains: a dense CASE in a byte-code machine, and sparse ones in a scanner.

include support/checksum.fs
include support/random.fs

64 constant /program
create program  /program allot

variable register  0 register !

: assemble ( -- )  /program 0 do  10 below program i + c!  loop ;
: operate ( x opcode -- x' )
  case
    0 of  1+  endof
    1 of  2*  endof
    2 of  2/  endof
    3 of  register @ +  endof
    4 of  register @ xor  endof
    5 of  dup register !  endof
    6 of  5 *  endof
    7 of  65535 and  endof
    8 of  register @ swap register !  endof
    swap 77 + swap
  endcase ;
: run ( x -- x' )  /program 0 do  program i + c@ operate  loop  1048575 and ;

128 constant /text
create text  /text allot

0 constant blank-kind   1 constant open-kind    2 constant close-kind
3 constant sign-kind    4 constant quote-kind   5 constant other-kind

: compose ( -- )  /text 0 do  16 below bl + text i + c!  loop ;
: kind ( char -- kind )
  case
    bl       of  blank-kind  endof
    [char] ( of  open-kind   endof
    [char] ) of  close-kind  endof
    [char] + of  sign-kind   endof
    [char] - of  sign-kind   endof
    [char] " of  quote-kind  endof
    other-kind swap
  endcase ;
: score ( n kind -- n' )
  case
    open-kind  of  2*      endof
    close-kind of  2/      endof
    sign-kind  of  7 xor   endof
    quote-kind of  100 +   endof
    other-kind of  1+      endof
  endcase ;
: scan-text ( n -- n' )  /text 0 do  text i + c@ kind score  loop ;

: main ( -- )
  2500 0 do
    assemble  300 0 do  i run mix  0 register !  loop
    compose  100 0 do  i scan-text mix  loop
  loop  .checksum ;
