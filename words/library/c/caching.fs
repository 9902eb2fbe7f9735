\ Keeping a header's record in the user's cache. docs/c.md describes the file.

BEGIN-LIBRARY
REQUIRE phrases.fs
REQUIRE compiling.fs
REQUIRE index.fs
PRIVATE

: first-line ( -- c-addr u )  "boreal header 1\n" ;
: last-line ( -- c-addr u )  "\nend of header\n" ;

\ The compiler also looks for headers where these variables say.
: header-file ( header -- c-addr u )
  {: header :}  header hash "CPATH" GETENV mix "C_INCLUDE_PATH" GETENV mix  header SWAP ".header" cache-name ;

: write-part ( a-addr file -- )  {: file :}  $@ file WRITE-FILE THROW  "\0" file WRITE-FILE THROW ;

: write-header ( header file -- )
  {: header file :}  first-line file WRITE-FILE THROW
  header unit>source file write-part  header header>stamps file write-part
  header header>text file write-part  #buckets 0 DO  header header>index I TH file write-part  LOOP
  last-line file WRITE-FILE THROW ;

\ The file gets its name when it is whole.
: write-cached ( header c-addr u -- )
  {: header D: path :}  path "." joined GETPID 10 digits joined {: D: draft :}
  draft W/O CREATE-FILE THROW {: file :}  header file ['] write-header CATCH DUP IF NIP NIP THEN
  file CLOSE-FILE OR IF TRUE ELSE draft path RENAME-FILE THEN  IF draft DELETE-FILE DROP THEN ;

\ Without a cache, the header is only made again the next time.
: keep-cached ( header c-addr u -- )  ['] write-cached CATCH IF 2DROP DROP THEN ;

: unchanged? ( c-addr u -- flag )
  BEGIN DUP WHILE
    #LF $SPLIT 2SWAP #TAB $SPLIT FILE-STAMP 16 digits STR= 0= IF 2DROP FALSE EXIT THEN
  REPEAT 2DROP TRUE ;

\ Take a text up to its first zero byte into a string variable, and leave what follows.
: take-part ( c-addr1 u1 a-addr -- c-addr2 u2 )
  {: D: text part :}  text "\0" SEARCH DROP {: D: rest :}  text rest NIP - part $!  rest 1 SAFE/STRING ;

$VARIABLE source-read

: take-parts? ( c-addr u header -- flag )
  {: D: file header :}  file first-line STRING-PREFIX? 0= IF FALSE EXIT THEN
  file first-line NIP /STRING  source-read take-part  header header>stamps take-part
  header header>text take-part  #buckets 0 DO  header header>index I TH take-part  LOOP
  last-line STR= header header>stamps $@ unchanged? AND
  DUP IF source-read $@ header unit>source $! ELSE header empty-header THEN ;

\ Fill a record from a file, if that is whole and none of the files that it was made from has changed.
: read-cached? ( header c-addr u -- flag )
  {: header D: path :}  path exists? 0= IF FALSE EXIT THEN
  path ['] SLURP-FILE CATCH IF 2DROP FALSE EXIT THEN {: D: file :}
  file header take-parts?  file DROP FREE THROW ;

END-LIBRARY
