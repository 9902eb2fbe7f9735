\ Floats: data, stack, arithmetic and conversion to and from integers.

\ Data
T{ FLOAT  3 FLOATS  8 FLOAT+  9 FALIGNED -> 8 24 16 16 }T
T{ 3 DFLOATS  8 DFLOAT+  9 DFALIGNED  3 SFLOATS  8 SFLOAT+  9 SFALIGNED -> 24 16 16 12 12 12 }T
T{ 1 C, FALIGN HERE  1 C, SFALIGN HERE OVER -  SWAP DFALIGN HERE SWAP - -> 4 8 }T
T{ FVARIABLE x  x F@  1.5e x F!  x DF@  2.5e x DF!  x F@ -> 0e 1.5e 2.5e }T
T{ 0.1e x SF!  x SF@ -> 0.100000001490116119384765625e }T
T{ HERE 3e F, F@ -> 3e }T
T{ 2e FCONSTANT two  : four [ 4e ] FLITERAL ;  two four -> 2e 4e }T
T{ 1e FVALUE fv  fv  2e TO fv  fv  : bump 0.5e +TO fv ; bump fv -> 1e 2e 2.5e }T
T{ "1e TO two" THROWS -> -32 }T

\ The stack
T{ 1e 2e FDUP FDEPTH -> 1e 2e 2e 3 }T
T{ 1e 2e 3e FDROP FSWAP FOVER -> 2e 1e 2e }T
T{ 1e 2e 3e FROT  4e F-ROT -> 2e 4e 3e 1e }T
T{ 1e 2e FNIP 3e FTUCK -> 3e 2e 3e }T
T{ 1e 2e 3e FTHIRD FFOURTH  0 FPICK 4 FPICK -> 1e 2e 3e 1e 1e 1e 2e }T
T{ : aside F>R 1e FR@ FR> ;  -0e aside -> 1e -0e -0e }T
T{ 1e FP@ 2e 3e FP! -> 1e }T
T{ "1e 1 FPICK" THROWS  "1e -1 FPICK" THROWS  "FTAN" THROWS  "0 FP!" THROWS  "FP@ 1- FP!" THROWS -> -45 -45 -45 -9 -9 }T

\ Arithmetic
T{ 1e 2e F+  1e 2e F-  3e 2e F*  1e 4e F/ -> 3e -1e 6e 0.25e }T
T{ 3e F2*  3e F2/  4e 1/F  0e FNEGATE  -2e FABS -> 6e 1.5e 0.25e -0e 2e }T
T{ 1e 2e FMIN  1e 2e FMAX  2e -0e FCOPYSIGN  -2e 1e FCOPYSIGN -> 1e 2e -2e 2e }T
T{ -1.5e FLOOR  -1.5e FTRUNC  2.5e FROUND  3.5e FROUND  -0.4e FTRUNC -> -2e -1e 2e 4e -0e }T
T{ 1e 0e F/  -1e 0e F/  0e 0e F/  -1e FSQRT -> INFINITY -INFINITY NAN NAN }T
T{ INF -INF -> 1e999 -1e999 }T
T{ 2e 10e F**  9e FSQRT  3e FALOG  1000e FLOG -> 1024e 3e 1000e 3e }T
T{ 1e FEXP  2e FLN  1e-20 FEXPM1  1e-20 FLNP1 -> 2.718281828459e 0.69314718056e 1e-20 1e-20 ~}T
T{ PI  1e FSIN  1e FCOS  1e FTAN -> 3.14159265359e 0.841470984808e 0.540302305868e 1.557407724655e ~}T
T{ 1e FSINCOS -> 1e FSIN 1e FCOS }T
T{ 0.5e FASIN  0.5e FACOS  1e FATAN  1e -1e FATAN2 -> PI 6e F/  PI 3e F/  PI 4e F/  PI 0.75e F* ~}T
T{ 1e FSINH  1e FCOSH  1e FTANH -> 1.175201193644e 1.543080634815e 0.761594155956e ~}T
T{ 2e FSINH FASINH  2e FCOSH FACOSH  2e FTANH FATANH -> 2e 2e 2e ~}T

CREATE vector 1e F, 2e F, 3e F, 4e F,
T{ vector 8 vector FLOAT+ 16 2 V*  0 0 0 0 0 V* -> 10e 0e }T
T{ 10e vector 8 vector 16 + 8 2 FAXPY  vector 16 + F@  vector 24 + F@ -> 13e 24e }T

\ Comparisons
: compared ( -- lt le eq ne ge gt ) ( F: r1 r2 -- )
  {: F: a F: b :}  a b F<  a b F<=  a b F=  a b F<>  a b F>=  a b F> ;
T{ 1e 2e compared -> -1 -1 0 -1 0 0 }T
T{ 0e -0e compared -> 0 -1 -1 0 -1 0 }T
T{ NAN NAN compared -> 0 0 0 -1 0 0 }T
: with-zero ( -- lt le eq ne ge gt ) ( F: r -- )  {: F: a :}  a F0<  a F0<=  a F0=  a F0<>  a F0>=  a F0> ;
T{ -0e with-zero -> 0 -1 -1 0 -1 0 }T
T{ 5e-324 with-zero -> 0 0 0 -1 -1 -1 }T
T{ -INF with-zero -> -1 -1 0 -1 0 0 }T
T{ NAN with-zero -> 0 0 0 -1 0 0 }T
T{ 1e 1.5e 0.6e F~  1e 1.5e 0.5e F~  1e 1.5e 0.6e F~ABS -> TRUE FALSE TRUE }T
T{ 99e 101e -0.011e F~  99e 101e -0.009e F~  99e 101e 0.011e F~REL -> TRUE FALSE TRUE }T
T{ 1e 1e 0e F~  0e -0e 0e F~  NAN NAN 0e F~  NAN NAN 1e F~ -> TRUE FALSE TRUE FALSE }T

\ Integers
T{ -3 S>F  -3.9e F>S  -3. D>F  -3.9e F>D -> -3e -3 -3e -3. }T
T{ 0 1 D>F  1e30 F>D -> 18446744073709551616e 1000000000000000019884624838656. }T
T{ 1e40 F>D  NAN F>D -> 0 1 63 LSHIFT 2DUP }T

\ The bit that decides this rounding lies in the low cell.
T{ 1 $20000000000001 D>F  0 $20000000000001 D>F -> 0 $20000000000002 D>F  0 $20000000000000 D>F }T
