\ What the system knows about a file. plain-stat.fs has the same words for a machine that cannot call C.

BEGIN-LIBRARY
REQUIRE ../c.fs
REQUIRE ../scope.fs
REQUIRE complaints.fs
REQUIRE imports.fs
PRIVATE

\ Unlike that of stat, this structure is the same on every processor.
STRUCT: statx {
  char head[28];  uint16_t mode;  char middle[10];  uint64_t size;  char times[64];  int64_t changed;
  char rest[136];
};

EXTERN: int statx(int folder, const char *, int flags, unsigned wanted, void *) AS c-statx;
EXTERN: int fchmod(int, unsigned) AS c-fchmod;

\ Linux's numbers.
-100 CONSTANT current-folder  $100 CONSTANT follow-no-link  $7FF CONSTANT basic-facts
2 CONSTANT enoent  20 CONSTANT enotdir

\ As for the other file words, ~/ stands for the home folder.
: system-name ( c-addr u -- z-addr )
  2DUP "~/" STRING-PREFIX? >R  2DUP "~" STR= R> OR IF
    [: "HOME" GETENV TYPE 1 /STRING TYPE ;] CAPTURED
  THEN  temp-z ;

: call-statx ( c-addr u flags facts -- errno )
  {: D: name flags facts :}  current-folder name system-name flags basic-facts facts c-statx
  IF ERRNO ELSE 0 THEN ;

: ask ( c-addr u flags facts -- errno )  ['] call-statx SCOPED ;

: ?unknown ( c-addr u errno -- )
  {: error :}  error IF
    error [: ." cannot look at " -ROT TYPE ." : " STRERROR TYPE ;] -512 error - complain
  THEN 2DROP ;

: look-at ( c-addr u facts -- facts )  {: D: name facts :}  name  name 0 facts ask ?unknown  facts ;

: kind-of ( c-addr1 u1 -- c-addr2 u2 )
  {: D: name | facts[ /statx ] :}  name follow-no-link facts[ ask {: error :}
  error enoent =  error enotdir = OR IF "" EXIT THEN  name error ?unknown
  facts[ statx.mode@ 12 RSHIFT
  CASE  8 OF "file" ENDOF  4 OF "folder" ENDOF  10 OF "link" ENDOF  "other" ROT  ENDCASE ;

: size-of ( c-addr u -- u2 )  {: | facts[ /statx ] :}  facts[ look-at statx.size@ ;
: time-of ( c-addr u -- seconds )  {: | facts[ /statx ] :}  facts[ look-at statx.changed@ ;

: permissions-of ( c-addr u -- rwxrwxrwx )
  {: | facts[ /statx ] :}  facts[ look-at statx.mode@ %111111111 AND ;

\ Some file systems have no permissions, which is no reason to fail.
: set-permissions ( rwxrwxrwx fileid -- )  FILE>DESCRIPTOR SWAP c-fchmod DROP ;

END-LIBRARY
