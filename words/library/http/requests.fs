\ Reading a request of HTTP/1.1. Whatever two readers might understand differently is refused.

BEGIN-LIBRARY
REQUIRE ../scope.fs
REQUIRE ../text.fs
REQUIRE ../vector.fs
REQUIRE ../support/decimals.fs
REQUIRE connections.fs
PRIVATE

\ A request and all its strings belong to a scope of its own.
BEGIN-STRUCTURE /request
  FIELD: >home
  2FIELD: >method
  2FIELD: >path       \ as it came, with its percent signs
  2FIELD: >query
  FIELD: >old         \ true for HTTP/1.0
  FIELD: >headers     \ a list of pairs
  FIELD: >parameters  \ another
  FIELD: >body        \ a string variable
  FIELD: >status      \ this and the rest are the answer's
  2FIELD: >type
  FIELD: >answer-headers
  FIELD: >closing
END-STRUCTURE

USER this-request

: request ( -- request )  this-request @ DUP 0= IF "there is no request outside a route" -21 FAIL THEN ;

: open-request ( -- )
  /request TEMP this-request !  this-scope request >home !  200 request >status !
  request [: >body $FREE  this-request OFF ;] CLEAN-UP ;

: room ( u -- c-addr )  ALIGNED request >home @ carve ;
: kept ( c-addr1 u -- c-addr2 u )  request >home @ copy-into ;

: malformed ( c-addr u -- )  400 give-up ;

\ ---- Lists of names and values, the newest first

BEGIN-STRUCTURE /pair
  FIELD: >older
  2FIELD: >name
  2FIELD: >value
END-STRUCTURE

: add-pair ( value u1 name u2 list -- )
  /pair room {: D: value D: name list pair :}
  value pair >value 2!  name pair >name 2!  pair list !@ pair >older ! ;

\ xt is a comparison such as COMPARE.
: find-pair ( c-addr u list xt -- pair|0 )
  {: D: name list XT: differs :}
  list @ BEGIN DUP WHILE  DUP >name 2@ name differs WHILE  >older @  REPEAT THEN ;

: pair-value ( pair|0 -- c-addr u )  DUP IF >value 2@ ELSE 0 THEN ;
: find-header ( c-addr u -- pair|0 )  request >headers ['] CAPSCOMPARE find-pair ;
: header ( c-addr1 u1 -- c-addr2 u2 )  find-header pair-value ;

\ ---- Characters

: token-char? ( char -- flag )
  {: char :}  char BL OR 'a' - 26 U<  char decimal-digit? OR
  IF TRUE ELSE "-!#$%&'*+.^_`|~" char SCAN NIP 0<> THEN ;

: token? ( c-addr u -- flag )  DUP 0<> -ROT BOUNDS ?DO  I C@ token-char? AND  LOOP ;

: has-controls? ( c-addr u -- flag )
  FALSE -ROT BOUNDS ?DO  I C@ BL <  I C@ #TAB <> AND  I C@ #DEL = OR OR  LOOP ;

\ The value of a number with no sign and no prefix, or -1. With 15 digits at most it cannot overflow.
: unsigned ( c-addr u base -- n )
  {: D: text radix :}  text NIP 1 16 WITHIN 0= IF -1 EXIT THEN
  0 0 text ['] >NUMBER radix BASE-EXECUTE NIP NIP IF DROP -1 THEN ;

: escaped-byte ( c-addr u -- char )
  3 < IF DROP -1 ELSE 1+ 2 16 unsigned THEN  DUP 0< IF "a percent sign lacks its two digits" malformed THEN ;

: take-byte ( c-addr1 u1 plus -- c-addr2 u2 char )
  {: text u plus :}  WHEN
    text C@ '%' = DO  text u 3 /STRING  text u escaped-byte ;
    text C@ '+' = DO  text u 1 /STRING  plus ;
    text u 1 /STRING  text C@
  ; ;

\ Decode percent signs. A plus stands for this character.
: url-decoded ( c-addr1 u1 char -- c-addr2 u2 )
  OVER room 0 {: plus plain size :}
  BEGIN DUP WHILE  plus take-byte plain size + C!  1 +TO size  REPEAT 2DROP  plain size ;

: add-parameter ( c-addr u -- )
  '=' $SPLIT BL url-decoded 2SWAP BL url-decoded request >parameters add-pair ;

: add-parameters ( c-addr u -- )  DUP IF "&" ['] add-parameter EACH-FIELD ELSE 2DROP THEN ;

\ ---- The head

: check-version ( c-addr u -- )
  {: D: version :}  version "HTTP/" STRING-PREFIX? 0= IF "this is no request of HTTP" malformed THEN
  version "HTTP/1.0" STR= request >old !
  request >old @ version "HTTP/1.1" STR= OR 0= IF "the version must be HTTP/1.1" 505 give-up THEN ;

\ A target may start with a scheme and a host, as it does for a proxy.
: -origin ( c-addr1 u1 -- c-addr2 u2 )
  2DUP "http://" CAPSSTRING-PREFIX? IF  7 /STRING '/' SCAN  DUP 0= IF 2DROP "/" THEN  THEN ;

: read-first-line ( -- )
  /head 414 receive-line  DUP 0= IF 2DROP /head 414 receive-line THEN  kept
  BL $SPLIT BL $SPLIT {: D: method D: target D: version :}  version check-version
  method token?  target has-controls? 0= AND  target -origin "/" STRING-PREFIX? AND 0= IF
    "the request's first line is wrong" malformed
  THEN  method request >method 2!  target -origin '?' $SPLIT request >query 2! request >path 2! ;

\ A header that comes again means the list of its values.
: join-value ( c-addr u pair -- )
  {: pair :}  pair >value 2@ [: TYPE ." , " TYPE ;] CAPTURED pair >value 2! ;

: add-header ( c-addr u -- )
  kept ':' $SPLIT NOSPLIT? {: D: name D: value no-colon? :}
  no-colon?  name token? 0= OR  value has-controls? OR IF "a header is wrong" malformed THEN
  value TRIM  name find-header ?DUP IF join-value ELSE name request >headers add-pair THEN ;

100 CONSTANT most-headers

\ Run xt ( c-addr u -- ) on each line up to an empty one.
: read-headers ( xt -- )
  /head {: XT: action left :}  most-headers 1+ 0 DO
    left 431 receive-line  DUP 0= IF 2DROP UNLOOP EXIT THEN  DUP NEGATE +TO left  action
  LOOP  "the request has too many headers" 431 give-up ;

\ ---- The body

: check-size ( u limit -- )  request >body $@LEN - > IF "the request's body is too large" 413 give-up THEN ;
: add-to-body ( u -- )  DUP request >body $+!LEN SWAP receive-bytes ;

: chunk-size ( -- u )
  1024 400 receive-line ';' $SPLIT 2DROP -TRAILING 16 unsigned
  DUP 0< IF "the size of a chunk is wrong" malformed THEN ;

\ Headers behind the last chunk are dropped, as the standard allows.
: read-chunks ( limit -- )
  {: limit :}  BEGIN chunk-size ?DUP WHILE
    DUP limit check-size  add-to-body  check-time
    1024 400 receive-line NIP IF "a chunk is longer than its size" malformed THEN
  REPEAT  ['] 2DROP read-headers ;

: ?continue ( -- )
  "Expect" header "100-continue" CAPSCOMPARE 0=  request >old @ 0= AND IF
    "HTTP/1.1 100 Continue\r\n\r\n" send
  THEN ;

: read-body ( limit -- )
  "Transfer-Encoding" find-header "Content-Length" find-header {: limit coding length :}
  coding IF
    length request >old @ OR IF "the length of the body could be read two ways" malformed THEN
    coding pair-value "chunked" CAPSCOMPARE IF "the only transfer coding is chunked" 501 give-up THEN
    ?continue  limit read-chunks
  THEN
  length IF
    length pair-value 10 unsigned  DUP 0< IF "the Content-Length is wrong" malformed THEN
    DUP limit check-size  ?continue  add-to-body
  THEN ;

: says-close? ( c-addr u -- flag )  "close" CAPSSEARCH NIP NIP ;

: read-request ( limit -- )
  read-first-line  ['] add-header read-headers  read-body
  "Connection" header says-close?  request >old @ OR request >closing ! ;

END-LIBRARY
