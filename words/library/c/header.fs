\ The work of HEADER:, which loads this file: getting a header, and recognizing the names behind c:.

BEGIN-LIBRARY
REQUIRE ../support/recognizers.fs
REQUIRE phrases.fs
REQUIRE reading.fs
REQUIRE types.fs
REQUIRE records.fs
REQUIRE compiling.fs
REQUIRE index.fs
REQUIRE caching.fs
REQUIRE lookup.fs
REQUIRE naming.fs
PRIVATE

\ The names.

\ The language server cannot tell what the names of an absent header are, so it takes each for this word.
DEFER unknown-word  ' not-at-hand IS unknown-word

: make-word ( c-addr u -- nt|0 )
  newest-header {: D: name header :}  header header>words @ {: list :}  list SET-CURRENT
  BEGIN header WHILE
    "c:" name joined NEXTNAME  header absent? IF ['] unknown-word EXIT THEN
    name header made? IF list NEWEST-IN EXIT THEN  header header>older @ TO header
  REPEAT 0 ;

: word-for ( c-addr u -- nt|0 )
  {: D: name :}  "c:" name joined {: D: token :}
  token newest-header header>words @ FIND-NAME-IN ?DUP IF EXIT THEN
  name ['] make-word "cannot use " token joined ": " joined (APART) ;

: rec-header ( c-addr u -- i*x token )
  {: D: token :}  token "c:" CAPSSTRING-PREFIX? token NIP 3 256 WITHIN AND newest-header AND
  IF token 2 /STRING word-for ELSE 0 THEN  DUP IF TRANSLATE-NAME THEN ;

\ The names, for completion and hints.

$VARIABLE listing

: list-name ( c-addr1 u1 c-addr2 u2 -- )  2SWAP listing $+!  listing $+!  #LF listing C$+! ;

\ The flag says whether it has members.
: list-type ( c-addr u flag -- )
  {: D: name members? :}  "/" name list-name  members? IF name "." list-name THEN ;

: has-members? ( c-addr u -- flag )
  2DUP "typedef " STRING-PREFIX? IF 8 /STRING THEN
  2DUP "struct" STRING-PREFIX? -ROT "union" STRING-PREFIX? OR ;

: list-entry ( c-addr1 u1 c-addr2 u2 -- )
  2DUP entry-kind {: D: key D: found kind :}  when
    key "=" STRING-PREFIX? do key 1 /STRING "" list-name ;
    kind macro-entry = do
      found entry-text 2DUP first-char '"' = -ROT identifier? OR IF key 1 /STRING "" list-name THEN ;
    kind typedef-entry = do key found home entry-place has-members? list-type ;
    kind tag-entry = do key BL $SPLIT 2NIP key has-members? list-type ;
    kind "KDB" one-of? do key "" list-name ;
  ; ;

\ The string is the path to the structure, with its last full stop.
: list-members ( c-addr u type -- )
  {: D: path type :}  type type>members @ BEGIN ?DUP WHILE  {: member :}
    path member member>name 2@ joined member member>type @ {: D: name inner :}
    member nameless? IF path inner RECURSE ELSE
      member bit-field? 0= IF name "" list-name THEN
      inner scalar is? IF name "@" list-name  name "!" list-name THEN
      name "." joined inner RECURSE
    THEN  member member>next @
  REPEAT ;

: list-structure ( c-addr u -- )
  {: D: name :}  name described-type ?DUP IF resolved name "." joined ROT list-members THEN ;

\ words/tools/help/c_names.cpp runs this. It leaves a line for each name that the string may be meant for.
INTERNALS-WORDLIST SET-CURRENT
: header-names ( c-addr1 u1 -- c-addr2 u2 )
  '.' $SPLIT NOSPLIT? NIP NIP {: D: name plain? :}  listing $FREE
  newest-header BEGIN ?DUP WHILE
    TO home  plain? IF home ['] list-entry each-entry ELSE name list-structure THEN  home header>older @
  REPEAT  listing $@ ;
PRIVATE

\ Getting a header.

\ The cache then knows a file by one name, from wherever the program is started.
: in-real-folder ( c-addr1 u1 -- c-addr2 u2 )
  {: D: path :}  path DIRNAME "." joined FILE-IDENTITY "/" joined path BASENAME joined ;

\ A file of that name beside the source comes before the system's, unless the name stands between < and >.
: include-line ( c-addr1 u1 -- c-addr2 u2 )
  {: D: name :}  name NIP 0= IF "the name of a header must follow on the same line" -16 FAIL THEN  when
    name "<" STRING-PREFIX? do name ;
    name located exists? do "\"" name located in-real-folder joined "\"" joined ;
    "<" name joined ">" joined
  ;  "#include " 2SWAP joined "\n" joined ;

\ As in a file of C, a header sees those before it.
: behind-earlier ( c-addr1 u1 -- c-addr2 u2 )
  newest-header 0= ?EXIT  newest-header unit>source $@ {: D: line D: earlier :}
  earlier  earlier line contains? 0= IF line joined THEN ;

: new-header ( c-addr u -- header )
  /header new-shared {: D: name header :}  name BASENAME header unit>title $!
  settings unit>options $@ header unit>options $!  TABLE header header>words !  header ;

\ Most runs find the header in the cache, and need not load what makes one.
: make ( header c-addr u -- )  "c/asking.fs" "make-header" run-private ;

\ A header that is at odds with the earlier ones is read alone.
: make-or-retry ( header c-addr1 u1 c-addr2 u2 -- )
  {: header D: name D: line :}  header unit>source $@ line STR= IF header name make EXIT THEN
  header name ['] make CATCH {: code :}  code 0= ?EXIT  2DROP DROP
  code -28 = IF code THROW THEN  line header unit>source $!  header name make ;

: get-header ( header c-addr u -- )
  {: header D: name :}  name include-line {: D: line :}  line behind-earlier header unit>source $!
  header header-file {: D: path :}  header path read-cached? REACHES-HOST? 0= OR ?EXIT
  header name line make-or-retry  header path keep-cached ;

\ A header that was read behind the last one has all that is in that.
: older-than ( header1 -- header2|0 )
  newest-header {: header last :}  last 0= IF 0 EXIT THEN
  header unit>source $@ last unit>source $@ STRING-PREFIX? IF last header>older @ ELSE last THEN ;

: use-header ( c-addr u -- )
  2DUP new-header {: D: name header :}  header name get-header
  header older-than header header>older !  header "header" headers constant-in
  ['] rec-header add-recognizer ;

END-LIBRARY
