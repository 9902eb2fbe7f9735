\ Reading and writing floats.

VARIABLE cell-buffer
: bits ( -- x ) ( F: r -- )  cell-buffer F! cell-buffer @ ;
: unbits ( x -- ) ( F: -- r )  cell-buffer ! cell-buffer F@ ;

\ Reading
T{ "1" >FLOAT  "-.5" >FLOAT  "1.5d2" >FLOAT  "1+2" >FLOAT  "1e" >FLOAT -> -1 -1 -1 -1 -1 1e -0.5e 150e 100e 1e }T
T{ "" >FLOAT  "  " >FLOAT -> -1 -1 0e 0e }T
T{ "." >FLOAT  "e" >FLOAT  " 1" >FLOAT  "1 " >FLOAT  "1e1x" >FLOAT  "0x1" >FLOAT  "inf" >FLOAT -> 0 0 0 0 0 0 0 }T

\ A tie goes to the even float, and any digit behind it, however far, breaks the tie.
T{ 9007199254740993e bits  9007199254740995e bits -> $4340000000000000 $4340000000000002 }T
T{ 9007199254740993.00000000000000000000000000001e bits -> $4340000000000001 }T
T{ 2.2250738585072011e-308 bits  1e23 bits -> $000FFFFFFFFFFFFF $44B52D02C7E14AF6 }T
T{ 2.4703282292062327e-324 bits  2.4703282292062328e-324 bits -> 0 1 }T

\ REPRESENT
: digits ( u -- n negative? finite? c-addr u ) ( F: r -- )  PAD SWAP 2DUP 2>R REPRESENT 2R> ;
T{ -0.0125e 2 digits -> -1 TRUE TRUE "13" }T$
T{ 0.125e 2 digits -> 0 FALSE TRUE "12" }T$
T{ 9.996e 3 digits -> 2 FALSE TRUE "100" }T$
T{ -0e 3 digits -> 1 TRUE TRUE "000" }T$
T{ 0.1e 25 digits -> 0 FALSE TRUE "1000000000000000055511151" }T$
T{ 5e-324 1000 digits 746 /STRING DROP 8 -> -323 FALSE TRUE "65625000" }T$
T{ -INF 10 digits -> 0 TRUE FALSE "-infinity " }T$
T{ NAN 2 digits -> 0 FALSE FALSE "Na" }T$
T{ 'x' PAD C!  12e 0 digits 1+ -> 2 FALSE TRUE "x" }T$
T{ "1e 0 5 REPRESENT" THROWS  "1e PAD -1 REPRESENT" THROWS -> -9 -9 }T

\ Writing
T{ PRECISION -> 15 }T
T{ "1e F. -0e F. 0.5e F. 1e-5 F. 1e20 F. 1e 3e F/ F." OUTPUT -> "1. -0. 0.5 0.00001 100000000000000000000. 0.333333333333333 " }T$
T{ "INF F. -INF FS. NAN FE." OUTPUT -> "infinity -infinity NaN " }T$
T{ 0 SET-PRECISION PRECISION  1000 SET-PRECISION PRECISION  3 SET-PRECISION PRECISION -> 1 255 3 }T
T{ "12345e F. 9.996e F. -1.25e F." OUTPUT -> "12300. 10. -1.25 " }T$
T{ "12345e FS. 0e FS. -0.0009996e FS." OUTPUT -> "1.23E4 0.00E0 -1.00E-3 " }T$
T{ "12345e FE. 0.5e FE. 999.6e FE. 0e FE." OUTPUT -> "12.3E3 500.E-3 1.00E3 0.00E0 " }T$
T{ "1 SET-PRECISION 123456e FE. 1234e FS." OUTPUT -> "100.E3 1.E3 " }T$
T{ "1e20 HEX FS. BASE @ DECIMAL" OUTPUT -> 16 "1.E20 " }T$
T{ "1e -2.5e 0.1e 1e15 1e16 1.5e-6 0e F.S" OUTPUT
   -> 1e -2.5e 0.1e 1e15 1e16 1.5e-6 0e "<7> 1e -2.5e .1e 1000000000000000e 1e16 1.5e-6 0e " }T$

\ Any finite float comes back from E., and from FS. with 17 digits.
: survives? ( xt -- flag ) ( F: r -- )
  FDUP >STRING-EXECUTE 2DUP -TRAILING >FLOAT IF bits bits = ELSE FDROP FALSE THEN  NIP SWAP FREE THROW ;
: random-float ( F: -- r )  BEGIN  RND DUP 52 RSHIFT $7FF AND $7FF = WHILE DROP REPEAT unbits ;
: all-survive? ( xt -- flag )
  TRUE 1000 0 DO  random-float OVER survives? AND  RND S>F I 30 MOD NEGATE S>F FALOG F* OVER survives? AND  LOOP NIP ;
T{ 1 SEED!  ' E. all-survive?  17 SET-PRECISION ' FS. all-survive?  ' FE. all-survive?  ' F. all-survive? -> -1 -1 -1 -1 }T

\ Fields
T{ -12.3456e 8 3 1 F>STR-RDP -> " -12.346" }T$
T{ -123.456e 7 3 1 F>STR-RDP -> "-1.23E2" }T$
T{ -1234.56e 7 0 2 F>STR-RDP -> " -1235." }T$
T{ -0.0123456e 7 5 1 F>STR-RDP -> "-.01235" }T$
T{ -0.0123456e 7 3 4 F>STR-RDP -> "-1.2E-2" }T$
T{ -1e-6 7 3 0 F>STR-RDP -> " -0.000" }T$
T{ 0.0006e 7 3 0 F>STR-RDP -> "  0.001" }T$
T{ 9.9996e 5 3 1 F>STR-RDP -> "1.0E1" }T$
T{ -12e 4 2 1 F>STR-RDP -> "-1E1" }T$
T{ -1e-6 4 2 1 F>STR-RDP -> "****" }T$
T{ 1e 0 0 0 F>STR-RDP -> "" }T$
T{ "INF 10 2 1 F.RDP 2.5e 5 2 1 F.RDP" OUTPUT -> "infinity   2.50" }T$
T{ 1e PAD 6 1 1 F>BUF-RDP  PAD 6 -> "   1.0" }T$
T{ "1e 5 -1 1 F.RDP" THROWS  "1e -5 1 1 F.RDP" THROWS  "1e 5000 1 1 F.RDP" THROWS -> -24 -9 -17 }T
