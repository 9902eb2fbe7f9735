\ Words and habits from older Forths.

T{ DP @ -> HERE }T
T{ HERE 16 DP +! HERE OVER -  SWAP DP !  HERE 8 + DUP DP ! HERE = -> 16 TRUE }T
: give-back ( addr -- )  DP ! ;
T{ HERE 5 , DUP give-back HERE = -> TRUE }T
T{ "0 DP !" THROWS  "DP DUP" THROWS  "1 CURRENT +!" THROWS -> -8 -21 -21 }T

WORDLIST CONSTANT other
T{ CURRENT @ other CURRENT ! GET-CURRENT  OVER CURRENT ! -> FORTH-WORDLIST other }T
: first-list CONTEXT @ ;
T{ ALSO other CONTEXT ! first-list PREVIOUS -> other }T
T{ : newest ; LAST @ LASTCFA @ LASTXT -> LATEST ' newest DUP }T
T{ ' newest >HEAD  ' newest LOOK  5 LOOK -> LATEST DUP TRUE 0 FALSE }T

T{ NIL -> 0 }T
: known? DEFINED ;
T{ known? DUP  known? no-such-word -> TRUE FALSE }T

CREATE counted 16 ALLOT
: >counted counted PLACE counted ;
T{ "12" >counted NUMBER?  "x" >counted NUMBER?  "1.5" >counted NUMBER? 0> -> 12 -1  counted 0  15. TRUE }T
T{ "-12" >counted NUMBER  "1.5" >counted NUMBER -> -12. 15. }T
T{ "C\" x\" NUMBER" THROWS -> -2 }T
T{ "ab" >counted DROP "cd" counted +PLACE counted COUNT -> "abcd" }T$

T{ 1 \G 2
     #! 3
   -> 1 }T

DEFER action
: set-any <IS> ;
: set-action [IS] action ;
T{ ' DUP set-any action WHAT'S action  ' DROP set-action WHAT'S action -> ' DUP ' DROP }T

: own-else POSTPONE AHEAD POSTPONE BUT POSTPONE THEN ; IMMEDIATE
T{ :NONAME IF 1 own-else 2 THEN ; FALSE SWAP EXECUTE -> 2 }T
: odd-ones BEGIN 1- DUP 1 AND YET UNTIL DUP DUP 1 = UNTIL DROP ;
T{ 6 odd-ones -> 5 3 1 }T
: symmetric {: step :}  DO I step S+LOOP ;
T{ 0 4 -2 symmetric  4 0 2 symmetric  0 3 -2 symmetric -> 4 2  0 2  3 1 }T

T{ 1 ALLOT CFALIGN HERE 7 AND  1 ALLOT MAXALIGN HERE 7 AND  9 MAXALIGNED -> 0 0 16 }T
T{ ALIGN HERE 'a' C, ALIGN 8 -> "a       " }T$
AVARIABLE place-of  5 ACONSTANT five  6 AVALUE six  CREATE table-of 7 A,
T{ place-of @ five six table-of @  :NONAME [ 8 ] ALITERAL ; EXECUTE -> 0 5 6 7 8 }T

\ IS redirects TYPE and EMIT, and with them everything that prints, even in words that are already compiled.
: report ." n=" 12 . CR ;
$VARIABLE captured
: redirected ( xt -- c-addr u )
  captured $FREE  [: captured $+! ;] IS TYPE  [: captured C$+! ;] IS EMIT
  CATCH  ['] (TYPE) IS TYPE  ['] (EMIT) ['] EMIT DEFER!  THROW captured $@ ;
T{ ACTION-OF TYPE  ' EMIT DEFER@ -> ' (TYPE) ' (EMIT) }T
T{ ' report redirected -> "n=12 \n" }T$
T{ "report" OUTPUT -> "n=12 \n" }T$
: shout TOUPPER DEFERS EMIT ;
T{ "' shout ' EMIT [: 'a' EMIT ;] WRAP-XT 'b' EMIT" OUTPUT -> "Ab" }T$
T{ "' DROP ' TYPE ' report WRAP-XT" THROWS -> -21 }T
T{ "' TYPE ' TYPE ' report WRAP-XT" THROWS 0<> -> TRUE }T

T{ "FPATH= /one|/two FPATH+ /three .FPATH" OUTPUT -> "FPATH PATH= /one|/two|/three .FPATH" OUTPUT }T$
T{ ".FPATH" OUTPUT "/three" SEARCH NIP NIP -> TRUE }T

T{ INCLUDE sources/skipped-tail.fs -> 1 }T
