\ C libraries that are opened when one of their functions is first called:
\
\   "libm.so.6" "libc6" begin-imports    the file, and the Debian package that has it
\   FUNPTR: double cos(double);
\   end-imports                          defines cos, which needs no address

BEGIN-LIBRARY
REQUIRE ../c.fs
REQUIRE ../scope.fs
REQUIRE complaints.fs
REQUIRE runs.fs
PRIVATE

EXTERN: void *dlopen(const char *, int) AS c-dlopen;
EXTERN: void *dlsym(void *, const char *) AS c-dlsym;
EXTERN: char *dlerror(void) AS c-dlerror;

2 CONSTANT bind-now

\ A C string, which the innermost scope frees.
: temp-z ( c-addr u -- z-addr )
  2DUP 0 SCAN NIP IF  [: .quoted ."  has a zero byte, which the system cannot take" ;] refuse  THEN
  DUP 1+ TEMP  DUP >R SWAP MOVE R> ;

BEGIN-STRUCTURE /import
  2FIELD: >file
  2FIELD: >package
  2FIELD: >symbol
  FIELD: >address
  FIELD: >found-in    \ the run
END-STRUCTURE

: missing ( import -- )
  [: ." the Debian package " DUP >package 2@ TYPE ."  is needed, for " >file 2@ TYPE
     ." : " c-dlerror ZCOUNT TYPE ;] -38 complain ;

: look-up ( import -- )
  {: import :}  import >file 2@ temp-z bind-now c-dlopen  DUP IF import >symbol 2@ temp-z c-dlsym THEN
  DUP 0= IF import missing THEN  import >address !  this-run import >found-in ! ;

: imported ( import -- addr )  DUP >found-in @ this-run <> IF  DUP ['] look-up SCOPED  THEN  >address @ ;

: new-import ( c-addr1 u1 c-addr2 u2 nt -- import )
  ALIGN HERE /import ALLOT {: D: file D: package word import :}  import /import ERASE
  file import >file 2!  package import >package 2!  word NAME>STRING SAVE-MEM-DICT import >symbol 2!  import ;

: define-caller ( import nt -- )
  {: import word :}  word NAME>STRING NEXTNAME :
  import POSTPONE LITERAL  POSTPONE imported  word NAME>INTERPRET COMPILE,  POSTPONE ; ;

: begin-imports ( c-addr1 u1 c-addr2 u2 -- c-addr3 u1 c-addr4 u2 wid )
  2SWAP SAVE-MEM-DICT 2SWAP SAVE-MEM-DICT ALIGN  GET-CURRENT  WORDLIST SET-CURRENT ;

: end-imports ( c-addr1 u1 c-addr2 u2 wid -- )
  {: D: file D: package target :}  GET-CURRENT NEWEST-IN  target SET-CURRENT
  BEGIN DUP WHILE
    {: word :}  file package word new-import word define-caller  word NAME>LINK
  REPEAT DROP ALIGN ;

END-LIBRARY
