\ The words of stat.fs, as far as they go on a machine that cannot call C.

BEGIN-LIBRARY
REQUIRE ../scope.fs
REQUIRE paths.fs
PRIVATE

\ A link leads to another place than its folder and name say.
: link? ( c-addr u -- flag )
  {: D: name :}  name BASENAME '.' SKIP NIP 0= IF FALSE EXIT THEN
  name real-path  name DIRNAME real-path name BASENAME joined-path  STR= 0= ;

: folder? ( c-addr u -- flag )  OPEN-DIR IF DROP FALSE ELSE CLOSE-DIR THROW TRUE THEN ;

: kind-of ( c-addr1 u1 -- c-addr2 u2 )
  {: D: name :}  WHEN
    name FILE-STATUS NIP DO "" ;
    name ['] link? SCOPED DO "link" ;
    name folder? DO "folder" ;
    "file"
  ; ;

: size-of ( c-addr u -- u2 )
  R/O OPEN-FILE THROW {: file :}  file FILE-SIZE  file CLOSE-FILE DROP THROW D>S ;

: time-of ( c-addr u -- seconds )  "the time of a file is not known where C cannot be called" -21 FAIL ;

: permissions-of ( c-addr u -- rwxrwxrwx )  2DROP %110110110 ;
: set-permissions ( rwxrwxrwx fileid -- )  2DROP ;

END-LIBRARY
