\ Common practice for numbers and bits.

\ True if n is at most zero. [gforth]
: 0<= ( n -- flag )  0 <= ;

\ True if n is at least zero. [gforth]
: 0>= ( n -- flag )  0 >= ;

\ The same as = and <>. [gforth]
' = ALIAS U=  ' <> ALIAS U<>

\ -1 for a negative number, 1 for a positive one, and 0 for zero. [gforth]
: SGN ( n1 -- n2 )  DUP 0< SWAP 0> - ;

\ Add n3 to the third item. [gforth]
: UNDER+ ( n1 x n3 -- n4 x )  ROT + SWAP ;

\ Divide unsigned numbers. [gforth]
: U/MOD ( u1 u2 -- remainder quotient )  0 SWAP UM/MOD ;

\ The quotient of unsigned numbers. [gforth]
: U/ ( u1 u2 -- u3 )  U/MOD NIP ;

\ The remainder of unsigned numbers. [gforth]
: UMOD ( u1 u2 -- u3 )  U/MOD DROP ;

\ Multiply u1 by u2 to a double, and divide that by u3. [gforth]
: U*/MOD ( u1 u2 u3 -- remainder quotient )  >R UM* R> UM/MOD ;

\ As U*/MOD, but leave only the quotient. [gforth]
: U*/ ( u1 u2 u3 -- u4 )  U*/MOD NIP ;

\ As /MOD, but rounding towards zero. [gforth]
: /MODS ( n1 n2 -- remainder quotient )  >R S>D R> SM/REM ;

\ As /, but rounding towards zero. [gforth]
: /S ( n1 n2 -- n3 )  /MODS NIP ;

\ As MOD, but with the sign of n1. [gforth]
: MODS ( n1 n2 -- n3 )  ABS /MODS DROP ;

\ As */MOD, but rounding towards zero. [gforth]
: */MODS ( n1 n2 n3 -- remainder quotient )  >R M* R> SM/REM ;

\ As */, but rounding towards zero. [gforth]
: */S ( n1 n2 n3 -- n4 )  */MODS NIP ;

\ /MOD, under a name that says that it rounds down. [gforth]
' /MOD ALIAS /MODF ( n1 n2 -- remainder quotient )

\ /, under a name that says that it rounds down. [gforth]
' / ALIAS /F ( n1 n2 -- n3 )

\ MOD, under a name that says that it rounds down. [gforth]
' MOD ALIAS MODF ( n1 n2 -- n3 )

\ */MOD, under a name that says that it rounds down. [gforth]
' */MOD ALIAS */MODF ( n1 n2 n3 -- remainder quotient )

\ */, under a name that says that it rounds down. [gforth]
' */ ALIAS */F ( n1 n2 n3 -- n4 )

\ Take each bit from x1 where the mask has a one, and from x2 elsewhere. [gforth]
: MUX ( x1 x2 mask -- x3 )  >R TUCK XOR R> AND XOR ;

\ x1 if flag is not zero, or else x2. [gforth]
: SELECT ( x1 x2 flag -- x3 )  0<> MUX ;

\ How many zero bits lie below the lowest one. [gforth]
: CTZ ( x -- u )  DUP 1- SWAP INVERT AND LOG2 1+ ;

\ True if just one bit is set. [gforth]
: POW2? ( u -- flag )  DUP DUP 1- AND 0=  SWAP 0<> AND ;

\ Round up to a power of two. Zero stays, and comes if the power does not fit. [gforth]
: >POW2 ( u1 -- u2 )  1- LOG2 DUP 0< IF NEGATE ELSE 2 SWAP LSHIFT THEN ;

\ Rotate left by u bits. [gforth]
: ROL ( x1 u -- x2 )  2DUP LSHIFT -ROT NEGATE RSHIFT OR ;

\ Rotate right by u bits. [gforth]
: ROR ( x1 u -- x2 )  NEGATE ROL ;

\ Rotate the low 32 bits left by u bits, and clear the others. [gforth]
: LROL ( x1 u -- x2 )  SWAP $FFFFFFFF AND $100000001 * SWAP ROL $FFFFFFFF AND ;

\ Rotate the low 32 bits right by u bits, and clear the others. [gforth]
: LROR ( x1 u -- x2 )  NEGATE LROL ;

\ Rotate the low 16 bits left by u bits, and clear the others. [gforth]
: WROL ( x1 u -- x2 )  SWAP $FFFF AND $10001 * SWAP LROL $FFFF AND ;

\ Rotate the low 16 bits right by u bits, and clear the others. [gforth]
: WROR ( x1 u -- x2 )  NEGATE WROL ;

\ Extend the sign of the low 8 bits. [gforth]
: C>S ( x -- n )  56 LSHIFT 56 ARSHIFT ;

\ Extend the sign of the low 16 bits. [gforth]
: W>S ( x -- n )  48 LSHIFT 48 ARSHIFT ;

\ Extend the sign of the low 32 bits. [gforth]
: L>S ( x -- n )  32 LSHIFT 32 ARSHIFT ;

PRIVATE

VARIABLE random-state

PUBLIC

\ Start the sequence of RND that belongs to x. [gforth]
: SEED! ( x -- )  random-state ! ;

\ The next cell of a pseudo-random sequence, SplitMix64. It is not for secrets. [gforth]
: RND ( -- x )
  $9E3779B97F4A7C15 random-state +!  random-state @
  DUP 30 RSHIFT XOR $BF58476D1CE4E5B9 *  DUP 27 RSHIFT XOR $94D049BB133111EB *  DUP 31 RSHIFT XOR ;

\ A pseudo-random number below u1. [gforth]
: RANDOM ( u1 -- u2 )  RND UM* NIP ;
