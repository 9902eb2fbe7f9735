\ Putting text together. Each result is transient, so nothing has to be freed after an error.

BEGIN-LIBRARY
PRIVATE

: scratch ( u -- addr )  HERE SWAP TRANSIENT 2DUP ERASE DROP ;

: joined ( c-addr1 u1 c-addr2 u2 -- c-addr3 u3 )  S+ OVER >R TRANSIENT R> FREE THROW ;
: char>string ( char -- c-addr 1 )  1 scratch TUCK C! 1 ;
: digits ( u base -- c-addr u )  [: 0 <# #S #> TRANSIENT ;] SWAP BASE-EXECUTE ;

: one-of? ( char c-addr u -- flag )  ROT SCAN NIP 0<> ;
: contains? ( c-addr1 u1 c-addr2 u2 -- flag )  SEARCH NIP NIP ;

\ The second string is a list of names, with one space between them.
: listed? ( c-addr1 u1 c-addr2 u2 -- flag )
  BEGIN DUP WHILE  BL $SPLIT 2>R 2OVER STR= IF 2DROP 2RDROP TRUE EXIT THEN  2R>  REPEAT 2DROP 2DROP FALSE ;

\ FAIL with both strings.
: complain ( c-addr1 u1 c-addr2 u2 n -- )  >R joined R> FAIL ;

\ The same, for what is right in C and cannot be done here.
: refuse ( c-addr1 u1 c-addr2 u2 -- )  -21 complain ;

: constant-in ( x c-addr u wid -- )  GET-CURRENT >R  SET-CURRENT NEXTNAME CONSTANT  R> SET-CURRENT ;

: rest-of-line ( -- c-addr u )  SOURCE >IN @ SAFE/STRING ;

: exists? ( c-addr u -- flag )  FILE-STATUS NIP 0= ;

: absolute ( c-addr1 u1 -- c-addr2 u2 )
  2DUP "/" STRING-PREFIX? ?EXIT  4096 scratch 4096 GET-DIR "/" joined 2SWAP joined ;

\ After SET-DIR, the name of the file that is being read may no longer lead to it.
: source-folder ( -- c-addr u )  SOURCEFILENAME 2DUP exists? 0= IF 2DROP "" FILE-IDENTITY THEN  DIRNAME ;

\ A file is looked for beside the one that is being read, and then in the current folder.
: located ( c-addr1 u1 -- c-addr2 u2 )
  2DUP "/" STRING-PREFIX? ?EXIT
  source-folder 2OVER joined  2DUP exists? IF 2NIP ELSE 2DROP THEN  absolute ;

\ Run a private word of another library file, which is loaded only now. The first string names the file.
: run-private ( i*x c-addr1 u1 c-addr2 u2 -- j*x )
  {: D: file D: name :}  file REQUIRED
  name file file-key library-files FIND-NAME-IN >BODY library>private @ FIND-NAME-IN NAME>XT EXECUTE ;

END-LIBRARY
