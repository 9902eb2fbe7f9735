\ Choosing which text is read.

T{ 2 [IF] 1 [ELSE] 2 [THEN]  0 [IF] 3 [ELSE] 4 [THEN]  0 [IF] 5 [THEN] -> 1 4 }T
T{ 0 [IF] 1 [if] junk [else] junk [then]
     more junk
   [ELSE] 0 [IF] 1 [ELSE] 2 [THEN] [THEN] -> 2 }T
T{ 1 [IF] 1 [ELSE] 2 [ELSE] 3 [THEN] -> 1 3 }T
T{ : chosen [ 0 ] [IF] 1 [ELSE] 2 [ENDIF] ;  chosen -> 2 }T
T{ "0 [IF] 1 [ELSE] 2 [THEN]" EVALUATE -> 2 }T
T{ "0 [IF] 1" THROWS -> -58 }T

T{ [DEFINED] dup  [DEFINED] nonesuch  [UNDEFINED] dup  [UNDEFINED] nonesuch -> TRUE FALSE FALSE TRUE }T
T{ [IFDEF] dup 1 [THEN]  [IFDEF] nonesuch 2 [THEN]  [IFUNDEF] dup 3 [ELSE] 4 [THEN] -> 1 4 }T
T{ 0 [IF] [IFDEF] a [ENDIF] [IFUNDEF] b [THEN] 1 [THEN] -> }T
T{ : sees-local VAR x [DEFINED] x LITERAL ;  0 sees-local -> TRUE }T

GET-CURRENT BRACKET-FLOW-WL SET-CURRENT
: [STOP] ( level -- 0 )  DROP 0 ;
SET-CURRENT
T{ 0 [IF] [IF] [IF] 1 [STOP] 2 [THEN] -> 2 }T
