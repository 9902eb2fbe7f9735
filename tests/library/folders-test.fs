\ folders.fs

REQUIRE folders.fs

: .path ( c-addr u -- )  TYPE SPACE ;
: listing ( c-addr1 u1 xt -- c-addr2 u2 )  ['] .path SWAP CAPTURED ;
: shell ( c-addr u -- )  SYSTEM $? THROW ;

"mkdir -p d/b d/empty && touch d/.z d/b/x && ln -s .. d/up && ln -s c d/link && mkfifo d/pipe" shell
"old" "d/c" SAVE-FILE
T{ "d/" ' EACH-FILE listing -> "d/.z d/b/x d/c " }T$
T{ "d" ' EACH-IN-FOLDER listing -> "d/.z d/b d/c d/empty d/link d/pipe d/up " }T$
T{ "d" ' NOOP EACH-FILE 2DROP 2DROP -> "d/.z" }T$
T{ "\"absent\" ' 2DROP EACH-FILE" THROWS  "\"absent\" PATH-SIZE" THROWS -> -514 -514 }T

T{ "d" :NONAME [: PATH-KIND .path ;] EACH-IN-FOLDER ; CAPTURED
   -> "file folder file folder link other link " }T$
T{ "absent" PATH-KIND NIP  "d/c/x" PATH-KIND NIP  "d/link" PATH-SIZE -> 0 0 3 }T
T{ "touch -d @1000000000 d/c" shell  "d/c" PATH-TIME -> 1000000000 }T

T{ "a/" "b" PATH-JOIN -> "a/b" }T$
T{ "a" "/b" PATH-JOIN -> "/b" }T$
T{ "a.b/c.tar.gz" PATH-EXTENSION -> ".gz" }T$
T{ "a.b/c" PATH-EXTENSION NIP  ".profile" PATH-EXTENSION NIP -> 0 0 }T

\ Saving keeps a link and the permissions, and leaves no draft.
"chmod 764 d/c" shell  "new" "d/link" SAVE-FILE
T{ "d/c" FILE-CONTENTS -> "new" }T$
T{ "stat -c %a d/c" SH-GET -> "764\n" }T$
T{ "0 5 \"d/c\" SAVE-FILE" THROWS  "d/c" FILE-CONTENTS "new" STR= -> -9 TRUE }T
T{ "d" ' EACH-IN-FOLDER listing -> "d/.z d/b d/c d/empty d/link d/pipe d/up " }T$
T{ "\"x\" \"d/b\" SAVE-FILE" THROWS -> -533 }T
T{ :NONAME "x" "absent/x" SAVE-FILE ; CATCH ERROR-MESSAGE -> "cannot save absent/x: No such file or directory" }T$
