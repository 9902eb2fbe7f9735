\ Words with two semantics: each way of reaching one gives the right one, whatever STATE is.

: now ( i*x "name" -- j*x )  PARSE-NAME FIND-NAME NAME>INTERPRET EXECUTE ; IMMEDIATE
: later ( i*x "name" -- j*x )  PARSE-NAME FIND-NAME NAME>COMPILE EXECUTE ;
0 VALUE v  DEFER d

T{ : t now S" ab" SLITERAL ;  t -> "ab" }T$
T{ : t now S\" a\tb" SLITERAL ;  t -> "a\tb" }T$
T{ : t now C" ab" [ COUNT ] SLITERAL ;  t -> "ab" }T$
T{ ": t now .\" ab\" now .\\\" c\" ;" OUTPUT -> "abc" }T$
T{ ": t [ 1 ] now ABORT\" x\" ;" THROWS -> -2 }T
T{ : t [ 5 ] now TO v [ 2 ] now +TO v ;  v -> 7 }T
T{ : t [ ' DUP ] now IS d now ACTION-OF d LITERAL now ADDR v LITERAL ;  t @ -> ' DUP 7 }T
T{ : t [ 3 ] now VAR three ;  three -> 3 }T
T{ : t now DP @ LITERAL ;  t -> HERE }T

T{ : t [ later S" ab" ] ;  t -> "ab" }T$
T{ : t [ later S\" a\tb" ] ;  t -> "a\tb" }T$
T{ : t [ later C" ab" ] ;  t COUNT -> "ab" }T$
T{ ": t [ later .\" ab\" later .\\\" c\" ] ;" OUTPUT -> "" }T$
T{ "t" OUTPUT -> "abc" }T$
T{ : t [ later ABORT" x" ] ;  "1 t" THROWS "0 t" THROWS -> -2 0 }T
T{ : t [ later TO v ] 1 [ later +TO v ] ;  v  20 t v -> 7 21 }T
T{ : t [ later IS d later ACTION-OF d later ADDR v ] ;  ' DROP t @ -> ' DROP 21 }T
T{ : t [ later VAR x ] x x ;  4 t -> 4 4 }T
T{ : t [ 2 1 ] [DO] [ later [I] ] [LOOP] ;  t -> 1 }T
T{ 2 1 [DO] : t INT-[I] ; t [LOOP] -> 1 }T

: string, ( "text<quote>" -- )  POSTPONE S" ;
: to, ( "name" -- )  [COMPILE] TO ;
T{ : t [ string, ab" ] ;  t -> "ab" }T$
T{ : t [ to, v ] ;  9 t v -> 9 }T
T{ "string, ab\"" THROWS -> -14 }T
T{ : t [ COMP' TO EXECUTE v ] ;  8 t v -> 8 }T

\ A program's own outer loop, with FIND or SEARCH-WORDLIST.
: found ( "name" -- )  BL WORD FIND DROP EXECUTE ; IMMEDIATE
: searched ( "name" -- )  PARSE-NAME FORTH-WORDLIST SEARCH-WORDLIST DROP EXECUTE ; IMMEDIATE
T{ : t found TO v searched +TO v ;  1 2 t v  4 found TO v v -> 3 4 }T

\ A second name has both semantics.
SYNONYM set TO
' TO ALIAS put IMMEDIATE
T{ : t set v ;  1 t v  2 set v v  : t put v ;  3 t v  4 put v v -> 1 2 3 4 }T

:NONAME 1 ;  :NONAME 2 POSTPONE LITERAL ;  INTERPRET/COMPILE: both
SYNONYM twin both
T{ both twin  : t both twin ; t  ' both EXECUTE -> 1 1 2 2 1 }T
T{ : t now both LITERAL [ later both ] ; t -> 1 2 }T
T{ : p POSTPONE both ;  : t [ p ] ; t -> 2 }T

: a 1 ;  COMPSEM: 2 LIT, ;
: b 2 LIT, ;  INTSEM: 1 ;
: c 1 ;  [: 2 LIT, ;] ' c MAKE-LATEST SET-COMPSEM
T{ a b c  : t a b c ; t -> 1 1 1 2 2 2 }T
T{ : e 1 ; COMPSEM: 2 ; IMMEDIATE  : t e LITERAL ; t -> 1 }T
T{ "' DUP MAKE-LATEST IMMEDIATE" THROWS -> -21 }T

: kind ( x "name" -- )
  CREATE-INTERPRET/COMPILE ,  INTERPRETATION> @ <INTERPRETATION  COMPILATION> @ 1+ LIT, <COMPILATION ;
T{ 5 kind five  five  : t five ; t -> 5 6 }T

T{ ": q POSTPONE .\" ; SEE q" OUTPUT "POSTPONE .\"" SEARCH NIP NIP -> TRUE }T
T{ "SEE a" OUTPUT "COMPSEM: 2 LIT, ;" SEARCH NIP NIP -> TRUE }T

T{ :NONAME ; DUP >NAME SWAP DUP XT>NAME = -> 0 TRUE }T
T{ "-9223372036854775809" THROWS  "$-8000000000000001" THROWS  "-9223372036854775808" THROWS -> -11 -11 0 }T
T{ "-170141183460469231731687303715884105729." THROWS -> -11 }T
T{ -170141183460469231731687303715884105728. -> 0 1 63 LSHIFT }T
T{ ' DUP >DOES-CODE  CREATE x ' @ SET-DOES> ' x >DOES-CODE -> 0 ' @ }T
