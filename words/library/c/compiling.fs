\ Compiling a piece of C into a shared library, which is kept in the user's cache.

BEGIN-LIBRARY
REQUIRE phrases.fs
REQUIRE records.fs
PRIVATE

\ A library with all that it is made from. Each field but the last is a string variable.
/shared EXTEND-STRUCTURE /unit
  FIELD: unit>title
  FIELD: unit>source
  FIELD: unit>positions   \ a cell for each line of the source: where in the Forth it comes from
  FIELD: unit>headers     \ the text of the program's own headers, which counts for the hash
  FIELD: unit>options     \ for the compiler, quoted for the shell
  FIELD: unit>folders     \ the same, for those that do not count for the hash
  FIELD: unit>libraries   \ the same, for the linker
  FIELD: unit>c++
END-STRUCTURE

: built? ( unit -- flag )  shared>name $@LEN 0<> ;

\ Make a string one argument of a shell command, with a space before it.
: quoted ( c-addr1 u1 -- c-addr2 u2 )
  " '" 2SWAP BEGIN  ''' $SPLIT NOSPLIT? 0= WHILE  2>R joined "'\\''" joined 2R>  REPEAT 2DROP
  joined "'" joined ;

\ FNV-1a. The length keeps the texts apart.
: mix ( hash1 c-addr u -- hash2 )  ROT OVER XOR -ROT  BOUNDS ?DO  I C@ XOR $100000001B3 *  LOOP ;

: hash ( unit -- u )
  {: unit :}  $CBF29CE484222325 unit unit>c++ @ XOR  C-PLATFORM mix
  unit unit>source $@ mix  unit unit>headers $@ mix  unit unit>options $@ mix  unit unit>libraries $@ mix ;

\ Without a home the path is one that cannot exist, and nothing is kept.
: cache-folder ( -- c-addr u )
  "XDG_CACHE_HOME" GETENV 2DUP "/" STRING-PREFIX? 0= IF
    2DROP "HOME" GETENV DUP 0= IF 2DROP "/dev/null" THEN  "/.cache" joined
  THEN  "/boreal" joined ;

: plain-char ( char1 -- char2 )  DUP TOUPPER 'A' '[' WITHIN  OVER '0' ':' WITHIN OR 0= IF DROP '-' THEN ;

: plain-title ( unit -- c-addr u )
  unit>title $@ 60 MIN TRANSIENT  2DUP BOUNDS ?DO  I C@ plain-char I C!  LOOP ;

: cache-file ( unit -- c-addr u )
  >R cache-folder "/" joined  R@ plain-title joined "-" joined  R> hash 16 digits joined ".so" joined ;

: run ( c-addr1 u1 -- c-addr2 u2 flag )  SH-GET TRANSIENT $? 0= ;

\ The work is done in a folder of its own, so that two processes can do it at once.
: make-work-folder ( -- c-addr u )
  cache-folder 448 MKDIR-PARENTS DROP
  "exec 2>/dev/null; mktemp -d" cache-folder "/work.XXXXXX" joined quoted joined " || mktemp -d" joined run
  0= IF "cannot make a folder for the C compiler to work in" -37 FAIL THEN  1- "/" joined ;

: write-text ( c-addr1 u1 c-addr2 u2 -- )
  W/O CREATE-FILE THROW >R  R@ WRITE-FILE  R> CLOSE-FILE  SWAP THROW THROW ;

\ As in make, CC may hold options too.
: command ( unit c-addr1 u1 c-addr2 u2 -- c-addr3 u3 )
  {: unit D: source D: result :}
  unit unit>c++ @ IF "${CXX:-c++} -fpermissive" ELSE
    "${CC:-cc} -Wno-int-conversion -Wno-incompatible-pointer-types -Wno-implicit-function-declaration"
  THEN  "exec 2>&1 </dev/null; LC_ALL=C " 2SWAP joined
  " -shared -fPIC -O2 -w -Wl,-Bsymbolic-functions" joined
  unit unit>options $@ joined  unit unit>folders $@ joined
  " -o" joined result quoted joined  source quoted joined  unit unit>libraries $@ joined ;

: without ( c-addr1 u1 c-addr2 u2 -- c-addr3 u3 )
  {: D: part :}  "" 2SWAP BEGIN  2DUP part SEARCH WHILE
    2DUP part NIP /STRING 2>R  NIP - joined  2R>
  REPEAT 2DROP joined ;

\ The first line that tells of an error, or else an empty string.
: first-error ( c-addr1 u1 -- c-addr2 u2 )
  BEGIN DUP WHILE  #LF $SPLIT 2OVER "error: " contains? IF 2DROP EXIT THEN  2NIP  REPEAT ;

\ Where in the Forth the first line stands that a message names, as in "name.c:12". 0 if it names none.
: blamed ( unit c-addr1 u1 c-addr2 u2 -- position|0 )
  {: unit D: message D: file :}  message BEGIN  file ":" joined SEARCH WHILE
    file NIP 1+ /STRING  0 0 2OVER ['] >NUMBER 10 BASE-EXECUTE 2DROP DROP 1- CELLS
    DUP unit unit>positions $@LEN U< IF  NIP NIP unit unit>positions $@ DROP + @ EXIT  THEN DROP
  REPEAT 2DROP 0 ;

: compiler-failed ( unit c-addr1 u1 c-addr2 u2 -- )
  {: unit D: output D: file :}  output first-error {: D: line :}
  line file STRING-PREFIX? IF
    unit line file blamed  "the C compiler says: " line "error: " SEARCH DROP 7 /STRING
  ELSE
    unit output file blamed  "the C compiler failed:\n" output 2000 MIN  2DUP "\n" STRING-SUFFIX? +
  THEN  joined  THIRD IF -37 FAIL-FROM THEN  -37 FAIL ;

: keep-image ( unit c-addr u -- )  SLURP-FILE 2DUP 4 ROLL shared>image $!  DROP FREE THROW ;

: compile-in ( unit c-addr u -- )
  {: unit D: folder :}  unit plain-title unit unit>c++ @ IF ".cpp" ELSE ".c" THEN joined {: D: file :}
  folder file joined  folder "library.so" joined {: D: source D: result :}
  unit unit>source $@ source write-text
  unit source result command run 0= IF  unit -ROT folder without file compiler-failed  THEN 2DROP
  unit result keep-image  result unit cache-file RENAME-FILE DROP ;

: compile ( unit -- )
  make-work-folder {: unit D: folder :}
  unit folder ['] compile-in CATCH  "rm -rf" folder quoted joined run DROP 2DROP  THROW ;

: open ( unit -- )
  DUP cache-file THIRD shared>name $!  DUP ['] (OPEN-LIBRARY) CATCH ?DUP IF  ROT shared>name $FREE THROW
  THEN DROP ;

: open-cached ( unit -- )  DUP DUP cache-file keep-image  open ;

\ A file in the cache that does not load is made again.
: build ( unit -- )  DUP ['] open-cached CATCH IF  DROP DUP compile open  ELSE DROP THEN ;

END-LIBRARY
