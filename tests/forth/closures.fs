\ Closures.

: adder ( n -- xt )  [{: n :}d n + ;] ;
T{ 10 3 adder EXECUTE  3 adder 4 adder 10 SWAP EXECUTE SWAP EXECUTE -> 13 17 }T
T{ 5 adder  : t 1 [ COMPILE, ] ;  t -> 6 }T
T{ 5 [{: n :}d n ;] EXECUTE  6 [N:L ;] EXECUTE -> 5 6 }T
T{ : t [{: :}d 7 ;] ;  t EXECUTE -> 7 }T

: all-types ( n d c xt -- xt ) ( F: r -- )  [{: n D: d F: r C: c XT: x | z -- comment :}h n d r c x z ;] ;
T{ 1 2. 3e 260 ' 1+ all-types DUP EXECUTE 5 ROLL FREE-CLOSURE -> 1 2. 3e 5 0 }T

\ Each run starts from the values of the time when the closure was made.
: stepper ( n -- xt )  [{: n :}d 1 +TO n n ;] ;
T{ 1 stepper DUP EXECUTE SWAP EXECUTE -> 2 2 }T
T{ : t [{: a :}d a [{: b :}d b 2* ;] ;] ;  4 t EXECUTE EXECUTE -> 8 }T
T{ : t [{: a :}xt a ;] ;  9 [: ALLOCATE THROW ;] t DUP EXECUTE SWAP FREE-CLOSURE -> 9 }T
T{ : t [{: a :}h1 a ;] ;  9 t EXECUTE -> 9 }T

: sum ( n xt -- n )  0 ROT 0 DO OVER I SWAP EXECUTE + LOOP NIP ;
: scaled ( n -- n )  4 SWAP [{: k :}l k * ;] sum ;
: nested ( n -- n )  DUP IF  DUP [N:L ;] SWAP 1- RECURSE SWAP EXECUTE +  THEN ;
T{ 10 scaled 100 scaled 5 nested -> 60 600 15 }T

: run-free ( xt -- i*x )  DUP >R EXECUTE R> FREE-CLOSURE ;
T{ : t 1 [N:D ;] EXECUTE 2 [N:H ;] run-free 3 [N:H1 ;] EXECUTE 4 [N:L ;] EXECUTE ; t -> 1 2 3 4 }T
T{ : t 1. [D:D ;] EXECUTE 2. [D:H ;] run-free 3. [D:H1 ;] EXECUTE 4. [D:L ;] EXECUTE ; t -> 1. 2. 3. 4. }T
T{ : t 1e [F:D ;] EXECUTE 2e [F:H ;] run-free 3e [F:H1 ;] EXECUTE 4e [F:L ;] EXECUTE ; t -> 1e 2e 3e 4e }T

\ Closures that come and go use no data space, leave the latest word alone, and never run out of headers.
DEFER action
: churn ( -- n )
  0 20000 0 DO
    I 1 AND IF I [N:H + ;] ELSE I [N:H - ;] THEN  DUP IS action  SWAP action SWAP FREE-CLOSURE
  LOOP ;
T{ HERE LATESTXT churn -ROT LATESTXT = SWAP HERE = -> 10000 TRUE TRUE }T
: made ( -- xt )  1 [N:H ;] DUP FREE-CLOSURE ;
T{ :NONAME 0 5000 0 DO made MAX LOOP ; EXECUTE made - 5000 64 * 2/ < -> TRUE }T

T{ "' DUP FREE-CLOSURE" THROWS  "1 adder FREE-CLOSURE" THROWS -> -32 -60 }T
T{ ": t [{: a :} ;] ;" THROWS  ": t [N:D ;" THROWS  ": t [N:D IF ;] ;" THROWS  ": t IF ;] ;" THROWS -> -22 -22 -22 -22 }T
T{ ": t {: a :} 1 [N:D a ;] ;" THROWS -> -13 }T
