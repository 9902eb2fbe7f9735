\ Files: the words that build on the system's calls.

\ The access method for bytes that are not text. It works just as fam1 does. [file]
: BIN ( fam1 -- fam2 )  1 OR ;

\ Make CREATE-FILE give a new file these permissions, such as %110100100, less the umask. [gforth]
: +FMODE ( fam1 rwxrwxrwx -- fam2 )  $1B6 XOR 4 LSHIFT SWAP 15 AND OR ;

PRIVATE

\ Read until the end into a heap block, which doubles whenever it is full. The block is left even if this fails.
: read-all ( fileid -- c-addr u ior )
  var file  0 var text  0 var used  2048 var size
  0 BEGIN DROP
    size 2* TO size  text size RESIZE SWAP TO text
    ?DUP 0= IF  text used +  size used -  file READ-FILE SWAP +TO used  THEN
  DUP used size < OR UNTIL  text used ROT ;

: or-free ( c-addr u ior -- c-addr u )  ?DUP IF  ROT FREE DROP THROW  THEN ;

PUBLIC

\ The rest of an open file, in a block that FREE gives back. [gforth]
: SLURP-FID ( fileid -- c-addr u )  read-all or-free ;

\ All of the file of this name, in a block that FREE gives back. [gforth]
: SLURP-FILE ( c-addr1 u1 -- c-addr2 u2 )  R/O OPEN-FILE THROW DUP >R read-all R> CLOSE-FILE DROP or-free ;

\ Run xt so that EMIT and TYPE write to a file. [gforth]
: OUTFILE-EXECUTE ( i*x xt fileid -- j*x )  OUTFILE-ID >R OUTFILE-ID! CATCH R> OUTFILE-ID! THROW ;

\ Run xt so that KEY and ACCEPT read from a file. [gforth]
: INFILE-EXECUTE ( i*x xt fileid -- j*x )  INFILE-ID >R INFILE-ID! CATCH R> INFILE-ID! THROW ;

\ The ior of writing to a pipe that nobody reads. [gforth]
-544 CONSTANT BROKEN-PIPE-ERROR ( -- ior )

\ Interpret the file of this name, unless that has been done. [gforth]
' REQUIRE ALIAS NEEDS ( i*x "name" -- j*x )

\ A file's name up to and with its last slash. [gforth]
: DIRNAME ( c-addr u1 -- c-addr u2 )  BEGIN DUP WHILE  2DUP + 1- C@ '/' <> WHILE  1-  REPEAT THEN ;

\ A file's name without its folders. [gforth]
: BASENAME ( c-addr1 u1 -- c-addr2 u2 )  2DUP DIRNAME NIP /STRING ;

\ True if a file's name starts with /, ~ or ./, and so is not meant for a search path. [gforth]
: ABSOLUTE-FILE? ( c-addr u -- flag )
  2DUP 2 MIN "./" COMPARE 0= -ROT  IF  C@ DUP '/' = SWAP '~' = OR OR  ELSE DROP THEN ;

\ Add the folder of this name to a search path. [gforth]
: PATH+ ( path "name" -- )  PARSE-NAME ROT ALSO-PATH ;

\ Set a search path to a list of folders, with | between them. [gforth]
: PATH= ( path "a|b|c" -- )
  DUP CLEAR-PATH >R  PARSE-NAME
  BEGIN  2DUP "|" SEARCH WHILE  2SWAP THIRD - R@ ALSO-PATH  1 /STRING  REPEAT  2DROP R> ALSO-PATH ;

\ Write the folders that INCLUDED searches last. [gforth]
: .FPATH ( -- )  FPATH .PATH ;

\ The name under which a search path leads to a file. Throws if it does not. [gforth]
: FILE>PATH ( c-addr1 u1 path -- c-addr2 u2 )  FIND-IN-PATH THROW ;

\ The name under which INCLUDED would open a file. Throws if there is none. [gforth]
: FILE>FPATH ( c-addr1 u1 -- c-addr2 u2 )  FPATH FILE>PATH ;

\ Find a file along a search path, open it for reading, and leave its name too. [gforth]
: OPEN-PATH-FILE ( c-addr1 u1 path -- fileid c-addr2 u2 0 | ior )
  FIND-IN-PATH ?DUP IF NIP NIP EXIT THEN  2DUP R/O OPEN-FILE ?DUP IF NIP NIP NIP ELSE -ROT 0 THEN ;
