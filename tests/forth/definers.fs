\ Defining words beyond the standard's.

T{ NONAME 5 CONSTANT LATESTXT EXECUTE -> 5 }T
T{ NONAME : 6 ; LATESTXT EXECUTE -> 6 }T
T{ NONAME CREATE 7 , LATESTXT EXECUTE @ -> 7 }T
T{ "chosen" NEXTNAME 8 CONSTANT chosen -> 8 }T
T{ ' + ALIAS plus  1 2 plus -> 3 }T
T{ USER mine  9 mine ! mine @ -> 9 }T
: inside-only ; COMPILE-ONLY
: also-inside ; RESTRICT
T{ "inside-only" THROWS  "also-inside" THROWS  "also-inside" FIND-NAME COMPILE-ONLY? -> -14 -14 TRUE }T

: curry+ 1 0 CONST-DOES> + ;
3 curry+ three+  4 curry+ four+
T{ 10 three+ four+ -> 17 }T
: snapshot 3 2 CONST-DOES> {: a b c :} a b c F2* ;
1 2 3 4e 5e snapshot kept
T{ kept -> 1 2 3 4e 10e }T
T{ ": x IF CONST-DOES> THEN ;" THROWS -> -22 }T

:NONAME 1 ; :NONAME 2 POSTPONE LITERAL ; INTERPRET/COMPILE: two-faced
T{ two-faced :NONAME two-faced ; EXECUTE -> 1 2 }T

DEFER speech
:IS speech 1 ;
:IS speech 0 DEFERS speech 2 ;
T{ speech -> 0 1 2 }T
: reset PRESERVE speech ;
T{ ' TRUE IS speech speech reset speech -> TRUE 0 1 2 }T
T{ ' FALSE ' speech ' speech WRAP-XT speech -> FALSE 0 1 2 }T
T{ "' ABORT ' speech ' speech WRAP-XT" THROWS speech -> -1 0 1 2 }T
T{ ":IS DUP ;" THROWS  ": x DEFERS DUP ;" THROWS -> -32 -32 }T

FORWARD odd?
: even? DUP IF 1- odd? ELSE 0= THEN ;
T{ "1 even?" THROWS -> -13 }T
: ODD? DUP IF 1- even? THEN ;
: odd? ABORT ;
T{ 10 even? 7 even? -> TRUE FALSE }T
