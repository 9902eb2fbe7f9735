\ Objects: a signal chain whose stages are children of CREATE ... DOES> words.

include support/checksum.fs

: array ( n "name" -- )
  create  here swap cells dup allot erase
  does> ( i -- a-addr )  swap cells + ;

: counter ( "name" -- )
  create  0 ,
  does> ( -- n )  1 over +!  @ ;

\ A sawtooth of 16 bits.
: oscillator ( step "name" -- )
  create  0 , ,
  does> ( -- x )  dup 2@ + 65535 and  dup rot ! ;

\ Multiplies by a number of 256ths.
: gain ( factor "name" -- )
  create  ,
  does> ( x -- x' )  @ * 8 rshift ;

: limiter ( low high "name" -- )
  create  , ,
  does> ( x -- x' )  2@ >r max r> min ;

: smoother ( "name" -- )
  create  0 ,
  does> ( x -- x' )  tuck @ 3 * + 2 rshift  dup rot ! ;

\ Gives back what it was given 64 calls ago.
: delay ( "name" -- )
  create  0 ,  64 0 do  0 ,  loop
  does> ( x -- x' )  dup @ 1+ 63 and  2dup swap !  1+ cells +  dup @ rot rot ! ;

  440 oscillator bass
 1237 oscillator tenor
 5003 oscillator treble
  200 gain loud
   90 gain soft
 9000 60000 limiter clip
smoother mellow
smoother level
delay echo
counter tick
256 array histogram

: voices ( -- x )  bass loud  tenor soft +  treble mellow soft + ;
: sample ( -- x )  voices  dup echo soft +  clip level ;
: record ( x -- )  tick swap 8 rshift histogram +! ;

: main ( -- )
  36000000 0 do  sample record  loop
  256 0 do  i histogram @ mix  loop  .checksum ;
