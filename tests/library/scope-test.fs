\ scope.fs

REQUIRE scope.fs

: later ( n -- )  ['] . CLEAN-UP ;
: caught ( xt -- c-addr u )  CATCH ERROR-MESSAGE ;

T{ 1 2 :NONAME + ; SCOPED -> 3 }T
T{ ":NONAME 1 later [: 2 later 3 later ;] SCOPED 4 later ; SCOPED" OUTPUT -> "3 2 4 1 " }T$
T{ ":NONAME 1 [: . 2 later ;] CLEAN-UP ; SCOPED" OUTPUT -> "1 2 " }T$
T{ :NONAME 3 TEMP DUP C@ SWAP 2 + C@ ; SCOPED -> 0 0 }T
T{ PAD 1 2DUP 'a' FILL >TEMP  'b' PAD C! -> "a" }T$
T{ 5 :NONAME 7 . ; CAPTURED "7 " STR= -> 5 TRUE }T

\ A clean-up may use memory that was got after it was added.
VARIABLE block-address
T{ ":NONAME 0 [: block-address @ + ? ;] CLEAN-UP 8 TEMP 9 OVER ! block-address ! ; SCOPED" OUTPUT -> "9 " }T$

\ Every clean-up runs, and the first error is the one that comes out.
VARIABLE cleaned
: failing ( -- )  cleaned ['] ON CLEAN-UP  0 [: DROP "second" 2 FAIL ;] CLEAN-UP ;
T{ :NONAME ['] failing SCOPED ; caught "second" STR=  cleaned @ -> TRUE TRUE }T
T{ :NONAME [: failing "first" 1 FAIL ;] SCOPED ; caught -> "first" }T$
T{ :NONAME BAD-INPUT THROW ; CATCH -> -4000 }T
