\ test/ttester.fs and test/tester.fs. They take the runner's names, which go on here with a prefix.

KEEP-TESTER OFF
' T{ ALIAS h{  ' -> ALIAS h->  ' }T ALIAS }h  ' }T$ ALIAS }h$
REQUIRE test/ttester.fs

: complaint ( c-addr u -- c-addr2 u2 )  OUTPUT ':' $SPLIT 2DROP ;

h{ 9 9e "T{ 1 2e -> 1 2e }T" OUTPUT h-> 9 9e "" }h$
h{ 9 "T{ 1 2 -> 1 3 }T" OUTPUT h-> 9 "INCORRECT RESULT: T{ 1 2 -> 1 3 }T\n" }h$
h{ #ERRORS @ h-> 1 }h
h{ "T{ 1 -> 1 2 }T" complaint h-> "WRONG NUMBER OF RESULTS" }h$
h{ 9 "T{ DROP -> 1 }T" complaint h-> 1 "WRONG NUMBER OF RESULTS" }h$
h{ "T{ 0e -> -0e }T" complaint h-> "INCORRECT FP RESULT" }h$
h{ "T{ -> 1e }T" complaint h-> "WRONG NUMBER OF FP RESULTS" }h$
h{ "F{ 1e F-> 2e F}" complaint h-> "INCORRECT FP RESULT" }h$
h{ "T{ 1 1e -> 2 1e XR}T" complaint h-> "INCORRECT CELL RESULT" }h$
h{ "T{ 1 1e -> 1 2e XR}T" complaint h-> "INCORRECT FP RESULT" }h$
h{ "T{ 1 1e -> 1 1e R}T" complaint 14 MIN h-> "NUMBER OF CELL" }h$
h{ "T{ 1 1e -> 1 1e X}T" complaint 15 MIN h-> "NUMBER OF FLOAT" }h$

h{ EXACT?  1e 1.0000000000001e F2DUP FCONF= F2DUP FEXACTLY= F2DUP FREL= F2DUP FABS= FNEARLY= h->
   TRUE FALSE FALSE TRUE FALSE TRUE }h
h{ SET-NEAR  1e-3 REL-NEAR F!  1e-6 ABS-NEAR F!  "T{ 1e 0e -> 1.001e 1e-7 }T" OUTPUT h-> "" }h$
h{ "T{ 1e -> 1.01e }T" complaint  SET-EXACT  1e 2e F2DROP h-> "INCORRECT FP RESULT" }h$
h{ "TESTING a" OUTPUT NIP  VERBOSE ON  "TESTING b" OUTPUT h-> 0 "TESTING b\n" }h$
h{ HAS-FLOATING HAS-FLOATING-STACK h-> TRUE TRUE }h
h{ 7 T{ 1 2 3e -> 4 5e EMPTY-FSTACK EMPTY-STACK  ACTUAL-RESULTS @ ACTUAL-FRESULTS F@ h-> 7 2 3e }h
h{ ACTUAL-DEPTH @ START-DEPTH @ -  ACTUAL-FDEPTH @ START-FDEPTH @ - h-> 2 1 }h

VARIABLE failures
:NONAME ( c-addr u -- )  2DROP 1 failures +!  EMPTY-STACK ; ERROR-XT !
h{ T{ 1 -> 2 }T  "own" ERROR  0 failures !@ h-> 2 }h

T{ 1 -> 1 X}T  T{ 1e -> 1e R}T  T{ 1 2 -> 1 2 XX}T  T{ 1 2e -> 1 2e XR}T  T{ 1e 2 -> 1e 2 RX}T
T{ 1e 2e -> 1e 2e RR}T  T{ 1 2 3 -> 1 2 3 XXX}T  T{ 1 2 3e -> 1 2 3e XXR}T  T{ 1 2e 3 -> 1 2e 3 XRX}T
T{ 1 2e 3e -> 1 2e 3e XRR}T  T{ 1e 2 3 -> 1e 2 3 RXX}T  T{ 1e 2 3e -> 1e 2 3e RXR}T
T{ 1e 2e 3 -> 1e 2e 3 RRX}T  T{ 1e 2e 3e -> 1e 2e 3e RRR}T  T{ 1 2 3 4 -> 1 2 3 4 XXXX}T
T{ 1 2 3 4e -> 1 2 3 4e XXXR}T  T{ 1 2 3e 4 -> 1 2 3e 4 XXRX}T  T{ 1 2 3e 4e -> 1 2 3e 4e XXRR}T
T{ 1 2e 3 4 -> 1 2e 3 4 XRXX}T  T{ 1 2e 3 4e -> 1 2e 3 4e XRXR}T  T{ 1 2e 3e 4 -> 1 2e 3e 4 XRRX}T
T{ 1 2e 3e 4e -> 1 2e 3e 4e XRRR}T  T{ 1e 2 3 4 -> 1e 2 3 4 RXXX}T  T{ 1e 2 3 4e -> 1e 2 3 4e RXXR}T
T{ 1e 2 3e 4 -> 1e 2 3e 4 RXRX}T  T{ 1e 2 3e 4e -> 1e 2 3e 4e RXRR}T  T{ 1e 2e 3 4 -> 1e 2e 3 4 RRXX}T
T{ 1e 2e 3 4e -> 1e 2e 3 4e RRXR}T  T{ 1e 2e 3e 4 -> 1e 2e 3e 4 RRRX}T
T{ 1e 2e 3e 4e -> 1e 2e 3e 4e RRRR}T
h{ failures @ h-> 0 }h

' ERROR1 ERROR-XT !
h{ REQUIRE test/tester.fs  BASE @ DECIMAL  "{ 1 -> 2 }" complaint h-> 16 "INCORRECT RESULT" }h$
h{ { 1 -> 1 } h-> }h
