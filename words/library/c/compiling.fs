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

\ The lines and options that a new unit starts with.
/unit new-shared VALUE settings

\ Make a string one argument of a shell command, with a space before it.
: quoted ( c-addr1 u1 -- c-addr2 u2 )
  " '" 2SWAP BEGIN  ''' $SPLIT NOSPLIT? 0= WHILE  2>R joined "'\\''" joined 2R>  REPEAT 2DROP
  joined "'" joined ;

\ FNV-1a. The length keeps the texts apart.
: mix ( hash1 c-addr u -- hash2 )  ROT OVER XOR -ROT  BOUNDS ?DO  I C@ XOR $100000001B3 *  LOOP ;

\ This changes with the way in which a library is compiled, so that those of earlier releases are made again.
2 CONSTANT recipe

: hash ( unit -- u )
  {: unit :}  $CBF29CE484222325 recipe XOR unit unit>c++ @ XOR  C-PLATFORM mix
  unit unit>source $@ mix  unit unit>headers $@ mix  unit unit>options $@ mix  unit unit>libraries $@ mix ;

\ Without a home the path is one that cannot exist, and nothing is kept.
: cache-folder ( -- c-addr u )
  "XDG_CACHE_HOME" GETENV 2DUP "/" STRING-PREFIX? 0= IF
    2DROP "HOME" GETENV DUP 0= IF 2DROP "/dev/null" THEN  "/.cache" joined
  THEN  "/boreal" joined ;

: plain-char ( char1 -- char2 )  DUP TOUPPER 'A' '[' WITHIN  OVER '0' ':' WITHIN OR 0= IF DROP '-' THEN ;

: c-name? ( c-addr u -- flag )  TRUE -ROT BOUNDS ?DO  I C@ plain-char '-' <> I C@ '_' = OR AND  LOOP ;

: plain-title ( unit -- c-addr u )
  unit>title $@ 60 MIN TRANSIENT  2DUP BOUNDS ?DO  I C@ plain-char I C!  LOOP ;

: cache-name ( unit hash c-addr1 u1 -- c-addr2 u2 )
  {: unit code D: ending :}
  cache-folder "/" joined unit plain-title joined "-" joined code 16 digits joined ending joined ;

: cache-file ( unit -- c-addr u )  DUP hash ".so" cache-name ;

: run ( c-addr1 u1 -- c-addr2 u2 flag )  SH-GET TRANSIENT $? 0= ;

: compiler-of ( unit -- c-addr u )  unit>c++ @ IF "${CXX:-c++}" ELSE "${CC:-cc}" THEN ;

: require-compiler ( unit -- )
  {: unit :}  "set -- " unit compiler-of joined "; printf %s \"$1\"; command -v \"$1\" >/dev/null" joined run
  IF 2DROP EXIT THEN  "cannot find the C compiler " 2SWAP joined
  unit unit>c++ @
  IF ": install g++, or name one in CXX" ELSE ": install gcc and libc6-dev, or name one in CC" THEN
  -37 complain ;

\ The work is done in a folder of its own, so that two processes can do it at once.
$VARIABLE work-folder

: work-file ( c-addr1 u1 -- c-addr2 u2 )  work-folder $@ 2SWAP joined ;

: make-work-folder ( -- )
  cache-folder 448 MKDIR-PARENTS DROP
  "exec 2>/dev/null; mktemp -d" cache-folder "/work.XXXXXX" joined quoted joined " || mktemp -d" joined run
  0= IF "cannot make a folder for the C compiler to work in" -37 FAIL THEN  1- "/" joined work-folder $! ;

: in-work-folder ( i*x xt -- j*x )
  make-work-folder CATCH  "rm -rf" work-folder $@ quoted joined run DROP 2DROP  THROW ;

: write-text ( c-addr1 u1 c-addr2 u2 -- )
  W/O CREATE-FILE THROW >R  R@ WRITE-FILE  R> CLOSE-FILE  SWAP THROW THROW ;

\ As in make, CC may hold options too. A function that is not declared would give only half of a pointer.
: command ( unit c-addr1 u1 -- c-addr2 u2 )
  {: unit D: files :}  "exec 2>&1 </dev/null; LC_ALL=C " unit compiler-of joined
  " -shared -fPIC -O2 -Wl,-Bsymbolic-functions -Wl,-z,lazy" joined
  unit unit>options $@ joined  unit unit>folders $@ joined
  unit unit>c++ @ IF " -fpermissive -w" ELSE
    " -Wno-error -Wno-int-conversion -Wno-incompatible-pointer-types -Werror=implicit-function-declaration"
  THEN joined
  " -o" joined "library.so" work-file quoted joined  files joined  unit unit>libraries $@ joined ;

\ Gforth includes two headers before all else, but a program's own lines may first choose their features.
: usual-headers ( unit -- c-addr u )
  "" ROT unit>source $@ BEGIN DUP WHILE
    #LF $SPLIT {: D: line D: rest :}  line BL SKIP {: D: text :}
    text "#define _" STRING-PREFIX?  text "_SOURCE" contains? text "_BITS" contains? OR AND
    IF text joined "\n" joined THEN  rest
  REPEAT 2DROP  "#include <stdlib.h>\n#include <string.h>\n" joined ;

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

: source-name ( unit -- c-addr u )  DUP plain-title ROT unit>c++ @ IF ".cpp" ELSE ".c" THEN joined ;

\ The first string has more options, and the second is what the compiler says.
: attempt ( unit c-addr1 u1 -- c-addr2 u2 flag )  THIRD source-name work-file quoted joined command run ;

\ The same, with the first string in front of the source.
: attempt-behind ( unit c-addr1 u1 c-addr2 u2 -- c-addr3 u3 flag )
  2SWAP "first.h" work-file write-text  " -include" joined "first.h" work-file quoted joined attempt ;

\ True if the compiler's messages say so of a function whose name starts with the second string.
: undeclared? ( c-addr1 u1 c-addr2 u2 -- flag )
  {: D: messages D: name :}  messages "declaration of function '" name joined contains?
  messages "undeclared function '" name joined contains? OR ;

\ With these options, the linker tells of each symbol that no library has.
: strict-link ( -- c-addr u )  " -w -Wno-implicit-function-declaration -Wl,--no-undefined" ;

\ The names of those symbols in its messages, each with a space behind it.
: undefined-symbols ( c-addr1 u1 -- c-addr2 u2 )
  "" 2SWAP BEGIN "undefined reference to `" SEARCH WHILE
    '`' $SPLIT 2NIP ''' $SPLIT 2>R  joined " " joined  2R>
  REPEAT 2DROP ;

\ A binding for a newer release of a library names functions that are in no header and in no library. This
\ gives each of those a name that can never be found, so that only a call of it is an error.
: absent-functions ( unit c-addr1 u1 -- c-addr2 u2 )
  {: unit D: messages :}  ""  messages "" undeclared? 0= ?EXIT
  unit unit usual-headers strict-link " -Dboreal_strong" joined attempt-behind DROP
  undefined-symbols BEGIN DUP WHILE
    BL $SPLIT {: D: name D: rest :}  messages name "'" joined undeclared? IF
      "#define " joined name joined " undeclared_" joined name joined
      "\nlong " joined name joined "();\n" joined
    THEN  rest
  REPEAT 2DROP ;

\ The usual headers come only at a second try, since a program may have its own use for a name in them.
: compiled? ( unit -- c-addr u flag )
  {: unit :}  unit "" attempt IF TRUE EXIT THEN 2DROP
  unit unit usual-headers "" attempt-behind IF TRUE EXIT THEN {: D: messages :}
  unit messages absent-functions {: D: lines :}
  lines NIP IF unit unit usual-headers lines joined "" attempt-behind ELSE messages FALSE THEN ;

: write-source ( unit -- )  DUP unit>source $@ ROT source-name work-file write-text ;

: compile-here ( unit -- )
  {: unit :}  unit write-source
  unit compiled? 0= IF  unit -ROT work-folder $@ without unit source-name compiler-failed  THEN 2DROP
  unit "library.so" work-file keep-image  "library.so" work-file unit cache-file RENAME-FILE DROP ;

: compile ( unit -- )  DUP require-compiler  ['] compile-here in-work-folder ;

: open ( unit -- )
  DUP cache-file THIRD shared>name $!  DUP ['] open-shared CATCH ?DUP IF  ROT shared>name $FREE THROW
  THEN DROP ;

: open-cached ( unit -- )  DUP DUP cache-file keep-image  open ;

\ Define a macro for each symbol that no library has. c/wrappers.fs tests those.
: note-lacking ( unit -- )
  {: unit :}  unit write-source  unit strict-link attempt DROP
  unit unit usual-headers strict-link attempt-behind DROP  joined undefined-symbols BEGIN DUP WHILE
    BL $SPLIT 2SWAP {: D: name :}  name c-name? IF " -Dboreal_lacks_" name joined unit unit>folders $+! THEN
  REPEAT 2DROP ;

\ The loader can put off a call of a missing symbol, but no other use of it.
: open-new ( unit -- )
  {: unit :}  unit compile  unit ['] open CATCH 0= ?EXIT  DROP
  unit ['] note-lacking in-work-folder  unit compile  unit open ;

\ A file in the cache that does not load is made again.
: build ( unit -- )  DUP ['] open-cached CATCH IF  DROP open-new  ELSE DROP THEN ;

: copy-unit ( unit1 -- unit2 )
  /unit new-shared {: old new :}  ['] build new shared>builder !  old unit>c++ @ new unit>c++ !
  0 unit>c++ 0 unit>title DO  old I + $@ new I + $!  CELL +LOOP  new ;

END-LIBRARY
