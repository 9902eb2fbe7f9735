\ Complex numbers, under Gforth's names. A z is two floats, with the imaginary part on top.
\
\ A function with many values gives the principal one.

BEGIN-LIBRARY

\ The size of n1 complex numbers in bytes.
: COMPLEX' ( n1 -- n2 )  2* FLOATS ;

\ The address of the next complex number.
: COMPLEX+ ( z-addr1 -- z-addr2 )  2 FLOATS + ;

\ Copy the top complex number.
: ZDUP ( F: z -- z z )  FOVER FOVER ;

\ Drop the top complex number.
: ZDROP ( F: z -- )  FDROP FDROP ;

\ Copy the second complex number.
: ZOVER ( F: z1 z2 -- z1 z2 z1 )  {: F: a F: b F: c F: d :}  a b c d a b ;

\ Exchange the top two complex numbers.
: ZSWAP ( F: z1 z2 -- z2 z1 )  {: F: a F: b F: c F: d :}  c d a b ;

\ Bring the third complex number to the top.
: ZROT ( F: z1 z2 z3 -- z2 z3 z1 )  {: F: a F: b :}  ZSWAP a b ZSWAP ;

\ Put the top complex number third.
: Z-ROT ( F: z1 z2 z3 -- z3 z1 z2 )  ZROT ZROT ;

\ Copy complex number u. The top one is 0.
: ZPICK ( u -- ) ( F: zu ... z0 -- zu ... z0 zu )  2* 1+ DUP FPICK FPICK ;

\ The number of complex numbers on the float stack.
: ZDEPTH ( -- u )  FDEPTH 2/ ;

\ Move a complex number to the return stack.
: Z>R ( F: z -- ) ( R: -- z )  ]] F>R F>R [[ ; IMMEDIATE COMPILE-ONLY

\ Move a complex number from the return stack.
: ZR> ( F: -- z ) ( R: z -- )  ]] FR> FR> [[ ; IMMEDIATE COMPILE-ONLY

\ Fetch a complex number.
: Z@ ( z-addr -- ) ( F: -- z )  DUP F@ FLOAT+ F@ ;

\ Store a complex number.
: Z! ( z-addr -- ) ( F: z -- )  DUP FLOAT+ F! F! ;

\ The sum.
: Z+ ( F: z1 z2 -- z3 )  {: F: a F: b F: c F: d :}  a c F+  b d F+ ;

\ z1 less z2.
: Z- ( F: z1 z2 -- z3 )  {: F: a F: b F: c F: d :}  a c F-  b d F- ;

\ z2 less z1.
: ZR- ( F: z1 z2 -- z3 )  ZSWAP Z- ;

\ Add to a complex number in memory.
: Z+! ( z-addr -- ) ( F: z -- )  DUP Z@ Z+ Z! ;

\ Add a real number.
: X+ ( F: z1 r -- z2 )  FROT F+ FSWAP ;

\ Subtract a real number.
: X- ( F: z1 r -- z2 )  FNEGATE X+ ;

\ The product.
: Z* ( F: z1 z2 -- z3 )  {: F: a F: b F: c F: d :}  a c F* b d F* F-  a d F* b c F* F+ ;

\ Multiply by a real number.
: ZSCALE ( F: z1 r -- z2 )  {: F: a F: b F: r :}  a r F*  b r F* ;

\ Double.
: Z2* ( F: z1 -- z2 )  2e ZSCALE ;

\ Halve.
: Z2/ ( F: z1 -- z2 )  0.5e ZSCALE ;

\ The negative.
: ZNEGATE ( F: z1 -- z2 )  -1e ZSCALE ;

\ The conjugate.
: ZCONJ ( F: z1 -- z2 )  FNEGATE ;

\ Multiply by i.
: Z*I ( F: z1 -- z2 )  FNEGATE FSWAP ;

\ Divide by i.
: Z/I ( F: z1 -- z2 )  FSWAP FNEGATE ;

\ z1 divided by z2.
: Z/ ( F: z1 z2 -- z3 )
  \ Dividing through by the larger part of z2 keeps the products in range.
  FOVER FABS FOVER FABS F< IF  Z/I ZSWAP Z/I ZSWAP  THEN  {: F: a F: b F: c F: d :}
  d c F/  FDUP d F* c F+ {: F: ratio F: divisor :}
  a b ratio F* F+ divisor F/  b a ratio F* F- divisor F/ ;

\ The reciprocal.
: 1/Z ( F: z1 -- z2 )  1e 0e ZSWAP Z/ ;

\ The square of the magnitude.
: ZSQABS ( F: z -- r )  FDUP F* FSWAP FDUP F* F+ ;

PRIVATE

\ A power of two that brings the square of r into range.
: safe-scale ( F: r -- scale )
  FDUP 1e150 F> IF  FDROP [ 2e -600e F** ] FLITERAL EXIT  THEN
  1e-150 F< IF [ 2e 600e F** ] FLITERAL ELSE 1e THEN ;

PUBLIC

\ The magnitude.
: |Z| ( F: z -- r )
  FOVER FABS FOVER FABS FMAX safe-scale {: F: scale :}  scale ZSCALE ZSQABS FSQRT scale F/ ;

\ The magnitude, as a complex number.
: ZABS ( F: z1 -- z2 )  |Z| 0e ;

\ True if both parts are zero.
: Z0= ( -- flag ) ( F: z -- )  F0= F0= AND ;

\ The real part.
: REAL ( F: z -- r )  FDROP ;

\ The imaginary part.
: IMAG ( F: z -- r )  FNIP ;

\ The real part, as a complex number.
: RE ( F: z1 -- z2 )  REAL 0e ;

\ The imaginary part, as the real part of a complex number.
: IM ( F: z1 -- z2 )  IMAG 0e ;

\ The magnitude and the angle.
: >POLAR ( F: z -- r angle )  ZDUP |Z| F-ROT FSWAP FATAN2 ;

\ The complex number of this magnitude and angle.
: POLAR> ( F: r angle -- z )  FSINCOS FSWAP FROT ZSCALE ;

\ The exponential.
: ZEXP ( F: z1 -- z2 )  FSWAP FEXP FSWAP POLAR> ;

\ The natural logarithm.
: ZLN ( F: z1 -- z2 )  >POLAR FSWAP FLN FSWAP ;

\ Another name for ZLN.
' ZLN ALIAS PLN ( F: z1 -- z2 )

\ The square root.
: ZSQRT ( F: z1 -- z2 )
  ZDUP Z0= ?EXIT  {: F: a F: b :}  a b |Z| F2/ a FABS F2/ F+ FSQRT {: F: larger :}
  b FABS larger F2* F/  larger  a F0< 0= IF FSWAP THEN  b FCOPYSIGN ;

\ z1 to the power z2.
: Z** ( F: z1 z2 -- z3 )
  ZDUP Z0= IF  ZDROP ZDROP 1e 0e EXIT  THEN
  ZOVER Z0= FOVER F0> AND IF ZDROP ELSE ZSWAP ZLN Z* ZEXP THEN ;

\ The Fibonacci function, by Binet's formula.
: ZFIB ( F: z1 -- z2 )
  5e FSQRT {: F: a F: b F: root :}
  1e root F+ F2/ 0e a b Z**  1e root F- F2/ 0e a b Z**  Z- root 1/F ZSCALE ;

\ The hyperbolic sine.
: ZSINH ( F: z1 -- z2 )  {: F: a F: b :}  a FSINH b FCOS F*  a FCOSH b FSIN F* ;

\ The hyperbolic cosine.
: ZCOSH ( F: z1 -- z2 )  {: F: a F: b :}  a FCOSH b FCOS F*  a FSINH b FSIN F* ;

\ The hyperbolic tangent.
: ZTANH ( F: z1 -- z2 )  {: F: a F: b :}  a FTANH b FTAN  1e a FTANH b FTAN F*  Z/ ;

\ The sine.
: ZSIN ( F: z1 -- z2 )  Z*I ZSINH Z/I ;

\ The cosine.
: ZCOS ( F: z1 -- z2 )  Z*I ZCOSH ;

\ The tangent.
: ZTAN ( F: z1 -- z2 )  Z*I ZTANH Z/I ;

\ Half of pi.
PI F2/ FCONSTANT PI/2 ( F: -- r )

PRIVATE

\ The square roots of 1 - z and 1 + z. Formulas in these lose no digits near the cuts, as Kahan has shown.
: roots ( F: z -- z1 z2 )  ZDUP ZNEGATE 1e X+ ZSQRT  ZSWAP 1e X+ ZSQRT ;

PUBLIC

\ The inverse sine.
: ZASIN ( F: z1 -- z2 )
  FOVER F-ROT roots {: F: x F: a F: b F: c F: d :}  x a c F* b d F* F- FATAN2  a d F* b c F* F- FASINH ;

\ The inverse cosine.
: ZACOS ( F: z1 -- z2 )  roots {: F: a F: b F: c F: d :}  a c FATAN2 F2*  c b F* d a F* F- FASINH ;

\ The inverse hyperbolic sine.
: ZASINH ( F: z1 -- z2 )  Z*I ZASIN Z/I ;

\ The inverse hyperbolic cosine.
: ZACOSH ( F: z1 -- z2 )  FDUP {: F: side :}  ZACOS FABS FSWAP side FCOPYSIGN ;

\ The inverse hyperbolic tangent.
: ZATANH ( F: z1 -- z2 )
  {: F: a F: b :}  4e a F*  1e a F- b ZSQABS F/ FLNP1 4e F/
  b F2*  1e a F- 1e a F+ F* b b F* F-  FATAN2 F2/ ;

\ The inverse hyperbolic cotangent.
: ZACOTH ( F: z1 -- z2 )  1/Z ZATANH ;

\ The inverse tangent.
: ZATAN ( F: z1 -- z2 )  Z*I ZATANH Z/I ;

\ The inverse cotangent.
: ZACOT ( F: z1 -- z2 )  ZDUP Z0= IF ZDROP PI/2 0e ELSE 1/Z ZATAN THEN ;

\ Writes each part for Z. At first it is F.
DEFER FC. ( F: r -- )  ' F. IS FC.

\ Write a complex number, without a part that is zero.
: Z. ( F: z -- )
  ZDUP Z0= IF  ZDROP ." 0 " EXIT  THEN  {: F: a F: b :}
  a F0<> IF  a FC.  b F0> IF ." +" THEN  THEN  b F0<> IF  b FC. ." i "  THEN ;

\ Write the complex numbers of the float stack, the top one first.
: Z.S ( -- )  ZDEPTH 0 ?DO  I ZPICK Z.  LOOP ;

\ Compile a complex number.
: ZLITERAL ( F: z -- )  FSWAP FLIT, FLIT, ; IMMEDIATE COMPILE-ONLY

\ Define name to push the address of a complex number, which starts as 0.
: ZVARIABLE ( "name" -- )  CREATE 0e F, 0e F, ;

PRIVATE

CREATE complex-storers  ' Z! ,  ' Z+! ,

PUBLIC

\ Define name to push z, until TO or +TO changes it.
: ZVALUE ( "name" -- ) ( F: z -- )  CREATE FSWAP F, F,  complex-storers SET-STORERS  DOES> Z@ ;

END-LIBRARY
