\ WHEN, the guarded CASE and IFX, and VAR.

: sign-w ( n1 -- n2 )  WHEN DUP 0 LT DO -1 ; DUP 0 GT DO 1 ; 0 ; NIP ;
: sign-c ( n1 -- n2 )  CASE DUP 0 LT OF -1 ; DUP 0 GT OF 1 ; 0 ; NIP ;
: sign-x ( n1 -- n2 )  IFX DUP 0 LT THENX -1 ELIFX DUP 0 GT THENX 1 ELSEX 0 ENDIFX NIP ;
T{ -5 sign-w 0 sign-w 5 sign-w -> -1 0 1 }T
T{ -5 sign-c 0 sign-c 5 sign-c -> -1 0 1 }T
T{ -5 sign-x 0 sign-x 5 sign-x -> -1 0 1 }T

T{ WHEN 0 DO 1 ;
        2 DO 3 ;
        4 DO 5 ; ; -> 3 }T
T{ 1 IF 2 ELSE 3 ;  0 IF 2 ELSE 3 ; -> 2 3 }T
T{ WHEN 1 DO "a b" ; ; -> "a b" }T$

\ Through POSTPONE.
: {{ ( -- )  POSTPONE WHEN ; IMMEDIATE
: => ( -- )  POSTPONE DO ; IMMEDIATE
: }} ( -- )  POSTPONE ; ; IMMEDIATE
: parity ( n -- char )  {{ 1 AND => 'o' }} 'e' }} }}
T{ 3 parity 4 parity  {{ 1 => 7 }} }} -> 'o' 'e' 7 }T
: abs, ( -- )
  POSTPONE IFX  POSTPONE DUP POSTPONE 0<  POSTPONE THENX POSTPONE NEGATE  POSTPONE ELIFX  POSTPONE FALSE
  POSTPONE THENX  POSTPONE ELSEX  POSTPONE ENDIFX ; IMMEDIATE
: zero?, ( -- )  POSTPONE CASE  POSTPONE OF POSTPONE FALSE POSTPONE ;  POSTPONE TRUE POSTPONE ; ; IMMEDIATE
T{ : distance - abs, ;  3 8 distance -> 5 }T
T{ : zero? zero?, ;  0 zero? 2 zero? -> TRUE FALSE }T

: gcd ( a b -- c )  WHEN ?DUP DO TUCK MOD RECURSE ; ; ;
T{ 84 36 gcd -> 12 }T
: three-leaves ( n -- i*x )
  VAR n  9 0 DO
    WHEN n 1 EQ DO LEAVE ; n 2 EQ DO CASE I 1 EQ OF LEAVE ; ; ; IFX I 2 EQ THENX LEAVE ENDIFX ;  I
  LOOP ;
T{ 1 three-leaves 2 three-leaves 3 three-leaves -> 0 0 1 }T

\ The closer decides what a DO is, even directly in a WHEN.
: both ( -- i*x )  WHEN 2 0 DO I LOOP DO 7 ; 8 ; ;
T{ both -> 0 7 }T

T{ 10 VAR ten  ten  11 TO ten  ten -> 10 11 }T
: running-sums ( -- i*x )  0 VAR sum  4 1 DO  I DUP * VAR square  square +TO sum  sum  LOOP ;
T{ running-sums -> 1 5 14 }T
: shadowed ( flag -- i*x )  1 VAR ten  WHEN DO 2 VAR ten ten ; ; ten ;
T{ TRUE shadowed FALSE shadowed -> 2 1 1 }T
T{ 1 IF 5 VAR passing passing THEN  [DEFINED] passing -> 5 FALSE }T
T{ ": x WHEN 1 DO 2 VAR inner ; ; inner ;" THROWS -> -13 }T
: own-copy ( n -- n ... 1 )  VAR n  n IF n 1- RECURSE n THEN ;
T{ 3 own-copy -> 1 2 3 }T
: local ( "name" -- )  PARSE-NAME (LOCAL) 0 0 (LOCAL) ; IMMEDIATE
T{ : doubled local x  x x + ;  4 doubled -> 8 }T
: stops ( -- n )  1 VAR x  x EXIT UNREACHABLE ;
T{ stops -> 1 }T
