\ Quotations, and words that compile.

: twice ( x xt -- x' )  DUP >R EXECUTE R> EXECUTE ;
: add-two [: 1+ ;] twice ;
T{ 5 add-two -> 7 }T
: nested [: 1 [: 2 ;] 3 ;] ;
T{ nested EXECUTE SWAP EXECUTE -> 1 3 2 }T
T{ [: 4 ;] EXECUTE -> 4 }T
: in-structures {: a :}  2 0 DO  I IF  a [: {: b :} b 0< IF 0 EXIT THEN b 2* ;] EXECUTE a  THEN  LOOP ;
T{ 5 in-structures -> 10 5 }T
: own-recursion [: DUP IF DUP 1- RECURSE + THEN ;] EXECUTE ;
T{ 4 own-recursion -> 10 }T
: outer-recursion  DUP IF [: 1- ;] EXECUTE RECURSE THEN ;
T{ 4 outer-recursion -> 0 }T
: still-latest [: ;] DROP 6 ; IMMEDIATE
T{ : uses-it still-latest LITERAL ; uses-it -> 6 }T
: bracketed [ [: 8 ;] EXECUTE ] LITERAL ;
T{ bracketed -> 8 }T
: definer [: CREATE , DOES> @ 1+ ;] EXECUTE ;
T{ 1 definer two two -> 2 }T
T{ 1 IF [: 9 ;] THEN EXECUTE -> 9 }T

T{ ": x [: ; ;" THROWS -> -22 }T
T{ ": x ;] ;" THROWS -> -22 }T
T{ ";]" THROWS -> -22 }T
T{ ": x [: IF ;] THEN ;" THROWS -> -22 }T
T{ ": x IF [: THEN ;] ;" THROWS -> -22 }T

: literals, 1 LIT, 2 3 2LIT, 4e FLIT, "five" SLIT, ; IMMEDIATE
: literals literals, ;
T{ literals -> 1 2 3 4e "five" }T$
: folded [ 6 7 * ]L ;
T{ folded -> 42 }T
T{ IN-COLON-DEF? -> FALSE }T
T{ : inside [ IN-COLON-DEF? ]L ; inside -> TRUE }T

: unless ]] 0= IF [[ ; IMMEDIATE
: zero? unless 1 ELSE 0 THEN ;
T{ 0 zero? 5 zero? -> 1 0 }T
: all-kinds ]] 1 -2. 3e 'a'
  "b c" [[ ; IMMEDIATE
: kinds all-kinds ;
T{ kinds -> 1 -2. 3e 97 "b c" }T$
: power, ( u -- )  ]] 1 [[ 0 ?DO ]] OVER * [[ LOOP ]] NIP [[ ;
: cube [ 3 power, ] ;
T{ 5 cube -> 125 }T
: note( ]] ( [[ ; IMMEDIATE
T{ :NONAME 1 note( 2 ) 3 ; EXECUTE -> 1 3 }T
T{ ": x ]] no-such-word [[ ;" THROWS  1 2 + -> -13 3 }T

INLINE: sum-of-three ]] + + [[ ;INLINE
T{ 1 2 3 sum-of-three -> 6 }T
T{ :NONAME 1 2 3 sum-of-three ; EXECUTE -> 6 }T
