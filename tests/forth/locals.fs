\ Locals: the standard's three syntaxes, Gforth's types, and where a local can be seen.

: reversed {: a b c :}  c b a ;
T{ 1 2 3 reversed -> 3 2 1 }T
: empty-lists {: :} {: | :} {: -- :} {: | -- x :} 7 ;
T{ empty-lists -> 7 }T
: commented {: a -- a a | {: junk :}  a a ;
T{ 4 commented -> 4 4 }T
: braces { a b -- b a }  b a ;
T{ 1 2 braces -> 2 1 }T
: long-list {: a  \ the first
               b  ( the second )
               | c -- sum
            :}  a b + c + ;
T{ 1 2 long-list -> 3 }T

: old-order LOCALS| a b c |  a b c ;
T{ 1 2 3 old-order -> 3 2 1 }T
: local PARSE-NAME (LOCAL) ; IMMEDIATE
: end-locals 0 0 (LOCAL) ; IMMEDIATE
: home-made local a local b end-locals  a b ;
T{ 1 2 home-made -> 2 1 }T

\ Those behind the bar start as zero on every entry.
: fresh {: a | b D: d F: r W^ w :}  b d r w @  a TO b  1. TO d  1e TO r  a w ! ;
T{ 5 fresh 6 fresh -> 0 0. 0e 0  0 0. 0e 0 }T

: changed {: a b :}  a 1+ TO b  10 +TO a  a b ;
T{ 1 0 changed -> 11 2 }T

\ A local hides words, numbers and earlier locals, but only in its own definition.
: hiding {: DUP 12 :}  dup 12 ;
T{ 1 2 hiding 12 DUP -> 1 2 12 12 }T
: twice-named {: a :}  a 1+ {: a :}  a ;
T{ 1 twice-named -> 2 }T

: factorial {: n :}  n 0= IF 1 EXIT THEN  n 1- RECURSE n * ;
T{ 10 factorial -> 3628800 }T
: with-return-stack {: a :}  5 >R a R@ + {: b :}  R> b ;
T{ 1 with-return-stack -> 5 6 }T
: adder {: n :}  CREATE n ,  DOES> {: x body :}  body @ x + ;
3 adder three+
T{ 4 three+ -> 7 }T
: thrower {: a b :}  a THROW b ;
: catcher {: a b :}  b a ['] thrower CATCH NIP NIP  a b ;
T{ 1 2 catcher -> 2 1 2 }T

\ Types.
: typed { W: n D: d F: r C: c XT: action }  n d r c action ;
T{ 1 2. 3e 300 ' NEGATE typed -> 1 2. 3e -44 }T
: retyped { D: d F: r XT: action }  -1 0 +TO d  0.5e +TO r  ['] 2* IS action  d r 4 action ACTION-OF action ;
T{ 1. 1e ' 1+ retyped -> 0 1 1.5e 8 ' 2* }T
: two-floats { F: x a F: y b }  x y F- a b - ;
T{ 5e 2e 7 1 two-floats -> 3e 6 }T
: narrowed { C: c }  257 TO c  c  255 +TO c  c ;
T{ 0 narrowed -> 1 0 }T
: addresses { W^ w D^ d F^ f C^ c }  1 w +!  w @ d 2@ f F@ c C@ ;
T{ 1 2 3 4e 5 addresses -> 2 2 3 4e 5 }T
: bump ( a-addr -- )  1 SWAP +! ;
: escaping {: ADDRESSABLE: a :}  100 0 DO  ADDR a bump  LOOP  a ;
T{ 5 escaping -> 105 }T
ADDRESSABLE: 5 VALUE five
T{ ADDR five bump five -> 6 }T
: five-address ADDR five ;
T{ five-address @ -> 6 }T

\ Buffers.
: copied {: text[ 2 3 + ] after :}  'J' text[ C!  text[ 5 "Jello" COMPARE after ;
T{ "hello" OVER 9 copied 2SWAP "hello" COMPARE -> 0 9 0 }T
: neighbours {: a | buffer[ 20 ] b :}  7 TO b  buffer[ 20 255 FILL  a b buffer[ 19 + C@ ;
T{ 3 neighbours -> 3 7 255 }T
: nested-buffers {: n | cell[ 1 CELLS ] :}  n cell[ !  n IF n 1- RECURSE THEN  cell[ @ ;
T{ 3 nested-buffers -> 0 1 2 3 }T

\ A local can be seen wherever every path has come through its declaration.
-1 CONSTANT v
: in-branch IF 1 {: v :} v ELSE v THEN v ;
T{ TRUE in-branch FALSE in-branch -> 1 -1 -1 -1 }T
: after-until BEGIN {: v :} v 1- DUP 0= UNTIL v ;
T{ 3 after-until -> 0 1 }T
: after-while BEGIN {: v :} v WHILE v 1- {: w :} w REPEAT v ;
T{ 3 after-while -> 0 }T
: after-exit IF 5 {: v :} ELSE 0 EXIT THEN v ;
T{ TRUE after-exit FALSE after-exit -> 5 0 }T
: after-throw IF 5 {: v :} ELSE 1 THROW UNREACHABLE THEN v ;
T{ TRUE after-throw -> 5 }T
: after-?do 2 0 ?DO I {: v :} v LOOP v ;
T{ after-?do -> 0 1 -1 }T
: in-clause CASE 1 OF 10 {: v :} v ENDOF v SWAP ENDCASE v ;
T{ 1 in-clause 2 in-clause -> 10 -1 -1 -1 }T
: scoped 1 {: a :} SCOPE 2 3 {: a v :} a v ENDSCOPE a v ;
T{ scoped -> 2 3 1 -1 }T
: entered-late IF 3 {: v :} AHEAD ASSUME-LIVE BEGIN v [ 1 CS-ROLL ] THEN DEPTH 2 = UNTIL THEN ;
T{ TRUE entered-late -> 3 3 }T

\ A local that is postponed compiles the value that it has then.
: bake { n D: d F: r C: c XT: action }  POSTPONE n  ]] d r c action [[  0 TO n ;
: baked [ 1 2. 3e 4 ' NEGATE bake ] ;
T{ baked -> 1 2. 3e -4 }T

\ Mistakes.
T{ ": x {: a b" THROWS -> -22 }T
T{ ": x { F:" THROWS -> -22 }T
T{ ": x LOCALS| a" THROWS -> -22 }T
T{ "1 {: a :}" THROWS -> -14 }T
T{ ": x {: a :} [ a ] ;" THROWS -> -14 }T
T{ ": x {: W^ a :} 1 TO a ;" THROWS -> -32 }T
T{ ": x {: W^ a :} POSTPONE a ;" THROWS -> -32 }T
T{ ": x {: XT: a :} 1 +TO a ;" THROWS -> -32 }T
T{ "ADDR DUP" THROWS -> -32 }T
T{ ": x {: | b[ ] :} ;" THROWS -> -22 }T
T{ ": x {: | b[ -1 ] :} ;" THROWS -> -24 }T
T{ ": x {: | b[ 1000000 ] :} ;" THROWS -> -8 }T
T{ ": x SCOPE ;" THROWS -> -22 }T
T{ ": x IF ENDSCOPE ;" THROWS -> -22 }T
T{ ": x IF {: only-here :} THEN only-here ;" THROWS -> -13 }T
T{ ": x {: outer :} [: outer ;] ;" THROWS -> -13 }T
