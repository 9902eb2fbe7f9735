\ A THROW that passes through the library leaves no block behind.

REQUIRE map.fs  REQUIRE sort.fs  REQUIRE priority.fs  REQUIRE text.fs  REQUIRE objects.fs

\ The code that xt throws, and the bytes that it leaves on the heap.
: lost ( xt -- n u )  HEAP-USED >R  CATCH  HEAP-USED R> - ;
: refuse ( -- )  99 THROW ;

VECTOR CONSTANT numbers  3 numbers V-PUSH  1 numbers V-PUSH  2 numbers V-PUSH
MAP CONSTANT names  1 "one" names MAP!  2 "two" names MAP!  names MAP-SORT-KEYS
"lines" W/O CREATE-FILE THROW  "a,b" THIRD WRITE-LINE THROW  CLOSE-FILE THROW

T{ :NONAME numbers ['] refuse V-EACH ; lost -> 99 0 }T
T{ :NONAME numbers V-ITEMS ['] refuse SORT ; lost -> 99 0 }T
T{ :NONAME numbers ['] refuse PRIORITY-POP ; lost -> 99 0 }T
T{ :NONAME names ['] refuse MAP-EACH ; lost -> 99 0 }T
T{ :NONAME names ['] refuse MAP-SORT-VALUES ; lost -> 99 0 }T
T{ :NONAME names MAP-INT-SORT-KEYS ; lost -> -12 0 }T
T{ :NONAME "lines" ['] refuse EACH-FILE-LINE ; lost -> 99 0 }T
T{ :NONAME "lines" ['] refuse READ-CSV ; lost -> 99 0 }T
T{ :NONAME "." SLURP-FILE ; lost -> -533 0 }T
T{ :NONAME [: ." some" refuse ;] >STRING-EXECUTE ; lost -> 99 0 }T

OBJECT CLASS  :NONAME ( object -- )  refuse ; OVERRIDES CONSTRUCT  END-CLASS unwilling
T{ :NONAME unwilling HEAP-NEW ; lost -> 99 0 }T

\ A bad string is refused before memory is taken for it.
: nowhere ( -- c-addr u )  0 1000000 ;
$VARIABLE text
T{ :NONAME nowhere SAVE-MEM ; lost  :NONAME "a" nowhere S+ ; lost -> -9 0 -9 0 }T
T{ :NONAME nowhere text $! ; lost  :NONAME nowhere >TEXT ; lost -> -9 0 -9 0 }T
T{ :NONAME nowhere TEXT-WORDS ; lost  :NONAME nowhere "," TEXT-SPLIT ; lost -> -9 0 -9 0 }T
T{ :NONAME "a b" " " nowhere TEXT-REPLACE ; lost -> -9 0 }T

\ So is a short one, also once the words are hot.
: stray ( -- c-addr u )  8 5 ;
: all-lost ( xt -- n u )  0 0 {: xt code bytes :}  2000 0 DO  xt lost +TO bytes TO code  LOOP  code bytes ;
T{ :NONAME stray SAVE-MEM ; all-lost  :NONAME "a" stray S+ ; all-lost -> -9 0 -9 0 }T
T{ :NONAME stray text $! ; all-lost  :NONAME stray text $+! ; all-lost -> -9 0 -9 0 }T
T{ :NONAME stray TEXT-WORDS ; all-lost  :NONAME "a b" " " stray TEXT-REPLACE ; all-lost -> -9 0 -9 0 }T

"a b" TEXT-WORDS CONSTANT pieces  0 pieces V-PUSH
T{ :NONAME pieces "," TEXT-JOIN ; lost -> -9 0 }T
