\ vector.fs

REQUIRE vector.fs

: items ( v -- i*x )  ['] NOOP V-EACH ;
VECTOR CONSTANT v

T{ v V-LENGTH  v V-ITEMS NIP  v items -> 0 0 }T
T{ 10 v V-PUSH  20 v V-PUSH  30 v V-PUSH  v V-LENGTH  v items -> 3 10 20 30 }T
T{ 0 v V@  2 v V@  v V-LAST -> 10 30 30 }T
T{ 21 1 v V!  4 1 v V+!  v V-ITEMS SWAP CELL+ @ -> 3 25 }T
T{ v V-POP  v items -> 30 10 25 }T
T{ 1 0 v V-INSERT  2 2 v V-INSERT  3 4 v V-INSERT  v items -> 1 10 2 25 3 }T
T{ 4 v V-REMOVE  0 v V-REMOVE  1 v V-REMOVE  v items -> 3 1 2 10 25 }T
T{ 1 v V-RESIZE  4 v V-RESIZE  v items -> 10 0 0 0 }T
T{ 1 v V-CELL  "4 v V-CELL" THROWS -> v V-ITEMS DROP CELL+ -24 }T
T{ 5 v ' + V-EACH -> 15 }T

\ A mistake changes nothing.
T{ "4 v V@" THROWS  "-1 v V@" THROWS  "7 4 v V!" THROWS  "7 4 v V+!" THROWS -> -24 -24 -24 -24 }T
T{ "7 5 v V-INSERT" THROWS  "7 -1 v V-INSERT" THROWS  "4 v V-REMOVE" THROWS -> -24 -24 -24 }T
T{ "-1 v V-RESIZE" THROWS  "1 61 LSHIFT v V-RESIZE" THROWS  v items -> -61 -61 10 0 0 0 }T
T{ v V-CLEAR  v V-LENGTH  "v V-POP" THROWS  "v V-LAST" THROWS  v V-LENGTH -> 0 -24 -24 0 }T

\ The walk sees a vector that grows or shrinks under it.
T{ 5 v V-PUSH  v :NONAME ?DUP IF 1- v V-PUSH THEN ; V-EACH  v items -> 5 4 3 2 1 0 }T
T{ v :NONAME v V-POP DROP ; V-EACH -> 5 4 3 }T

\ A freed vector stays so when its memory is used again.
v V-FREE  VECTOR CONSTANT w
T{ "v V-LENGTH" THROWS  "1 v V-PUSH" THROWS  "v V-FREE" THROWS  w V-LENGTH -> -9 -9 -9 0 }T
T{ "0 V-LENGTH" THROWS  "-1 V-LENGTH" THROWS  "PAD V-LENGTH" THROWS -> -9 -9 -9 }T
T{ 1 w V-PUSH  "w :NONAME DROP w V-FREE ; V-EACH" THROWS -> -9 }T

REQUIRE priority.fs
VECTOR CONSTANT q
: push ( x -- )  q ['] < PRIORITY-PUSH ;
: pop ( -- x )  q ['] < PRIORITY-POP ;
T{ 5 push 1 push 4 push 1 push  0 q V@  pop pop 3 push pop pop pop  "pop" THROWS -> 1 1 1 3 4 5 -24 }T
