\ Files and folders: walking, asking, naming, and saving a file whole or not at all.

BEGIN-LIBRARY
REQUIRE scope.fs
REQUIRE vector.fs
REQUIRE text.fs
REQUIRE sort.fs
REQUIRE support/complaints.fs
REQUIRE support/paths.fs
[DEFINED] C-PLATFORM [IF]  REQUIRE support/stat.fs  [ELSE]  REQUIRE support/plain-stat.fs  [THEN]
PRIVATE

\ ---- Walking

: dots? ( c-addr u -- flag )  2DUP "." STR= -ROT ".." STR= OR ;

: read-names ( v c-addr u -- )
  OPEN-DIR THROW {: names folder :}  folder [: CLOSE-DIR THROW ;] CLEAN-UP  /path TEMP {: name :}
  BEGIN  name DUP /path folder READ-DIR THROW WHILE
    2DUP dots? IF 2DROP ELSE >TEXT names V-PUSH THEN
  REPEAT 2DROP ;

\ The folder is closed again at once, so a deep walk holds no descriptors.
: sorted-names ( c-addr u -- v )
  VECTOR {: D: folder names :}  names ['] TEXTS-FREE CLEAN-UP
  names folder ['] read-names SCOPED  names V-ITEMS ['] TEXT< SORT  names ;

: visit-each ( i*x c-addr u v xt -- j*x )
  {: D: folder names XT: action :}  names V-LENGTH 0 ?DO  folder I names V@ TEXT@ joined-path action  LOOP ;

\ The paths are made, and xt runs, in the scope of the caller.
: visit-names ( i*x c-addr u xt scope -- j*x )
  {: xt scope :}  >TEMP 2DUP sorted-names xt ['] visit-each scope in-scope ;

: each-name ( i*x c-addr u xt -- j*x )  innermost @ ['] visit-names SCOPED ;

: kind? ( c-addr1 u1 c-addr2 u2 -- flag )  2SWAP kind-of STR= ;

: walk ( i*x c-addr u xt -- j*x )
  RECURSIVE [{: xt :}l
    2DUP kind-of {: D: path D: kind :}
    kind "folder" STR= IF path xt walk THEN  kind "file" STR= IF path xt EXECUTE THEN
  ;] each-name ;

\ ---- Saving

\ It is in the same folder, since a file cannot be renamed to another disk.
: draft-name ( c-addr1 u1 -- c-addr2 u2 )
  [: DIRNAME TYPE ." .boreal-" GETPID .integer ." -" NTIME DROP .integer ;] CAPTURED ;

: create-scoped ( c-addr u fam -- fileid )  CREATE-FILE THROW  DUP [: CLOSE-FILE DROP ;] CLEAN-UP ;

: open-draft ( c-addr1 u1 c-addr2 u2 -- fileid )
  {: D: draft D: name :}  name "file" kind? 0= IF draft W/O create-scoped EXIT THEN
  name permissions-of {: permissions :}
  draft W/O permissions +FMODE create-scoped  permissions OVER set-permissions ;

\ If the draft has been renamed, there is nothing left to delete.
: drop-draft ( text -- )  DUP TEXT@ "file" kind? IF DUP TEXT@ DELETE-FILE DROP THEN  FREE THROW ;

: replace-file ( c-addr1 u1 c-addr2 u2 -- )
  2DUP draft-name {: D: text D: name D: draft :}
  draft name open-draft {: file :}  draft >TEXT ['] drop-draft CLEAN-UP
  text file WRITE-FILE THROW  file SYNC-FILE THROW  draft name RENAME-FILE THROW ;

: write-in-place ( c-addr1 u1 c-addr2 u2 -- )
  W/O create-scoped {: file :}  file WRITE-FILE THROW  file FLUSH-FILE THROW ;

\ A link stays, and its file is replaced.
: behind-link ( c-addr1 u1 -- c-addr2 u2 )
  {: D: name :}  name "link" kind? 0= IF name EXIT THEN
  name real-path {: D: target :}  target "file" kind? IF target ELSE name THEN ;

\ A device or a pipe cannot be replaced.
: save ( c-addr1 u1 c-addr2 u2 -- )
  behind-link {: D: text D: name :}
  name "file" kind?  name "" kind? OR IF text name replace-file ELSE text name write-in-place THEN ;

\ The system's own message would name the draft. Its error numbers are thrown as -512 and below.
: ?not-saved ( c-addr u n -- )
  {: D: name code :}  code -767 -512 WITHIN IF
    -512 code - name [: ." cannot save " TYPE ." : " STRERROR TYPE ;] code complain
  THEN  code THROW ;

PUBLIC

\ Run xt ( c-addr u -- ) on the path of each ordinary file beneath a folder, in the order of the names.
\ It follows no link.
: EACH-FILE ( i*x c-addr u xt -- j*x )  walk ;

\ Run xt ( c-addr u -- ) on the path of each thing that is right in a folder, in the order of the names.
: EACH-IN-FOLDER ( i*x c-addr u xt -- j*x )  each-name ;

\ What a path names: file, folder, link or other. The string is empty if it does not exist.
: PATH-KIND ( c-addr1 u1 -- c-addr2 u2 )  kind-of ;

\ The size in bytes of the file at a path.
: PATH-SIZE ( c-addr u -- u2 )  size-of ;

\ When the file at a path was last modified, in seconds since 1970.
: PATH-TIME ( c-addr u -- seconds )  time-of ;

\ Join a folder and a name with one slash. A name that starts with a slash stands alone.
: PATH-JOIN ( c-addr1 u1 c-addr2 u2 -- c-addr3 u3 )  joined-path ;

\ The end of a file's name from its last dot on, such as .txt. Dots at the start of the name do not count.
: PATH-EXTENSION ( c-addr1 u1 -- c-addr2 u2 )
  BASENAME '.' SKIP {: name u :}  name u '.' SCAN-BACK NIP {: past-dot :}
  past-dot IF name u past-dot 1- /STRING ELSE name u + 0 THEN ;

\ All of the file of this name, as a string that the innermost scope frees.
: FILE-CONTENTS ( c-addr1 u1 -- c-addr2 u2 )  SLURP-FILE SWAP this-scope adopt SWAP ;

\ Make a string the contents of the file with the second name. If that fails, the old file is still whole.
: SAVE-FILE ( c-addr1 u1 c-addr2 u2 -- )
  {: D: text D: name :}  text name ['] save ['] SCOPED CATCH {: code :}  name code ?not-saved ;

END-LIBRARY
