\ Making the word for a name in a header. Each of the makers defines the word that NEXTNAME has named.

BEGIN-LIBRARY
REQUIRE phrases.fs
REQUIRE reading.fs
REQUIRE types.fs
REQUIRE keywords.fs
REQUIRE members.fs
REQUIRE grammar.fs
REQUIRE records.fs
REQUIRE compiling.fs
REQUIRE index.fs
REQUIRE lookup.fs
PRIVATE

\ The header in which the name is looked for.
0 VALUE home

\ The record of a word, as kernel/foreign/declaration.hpp reads it.

: cell>string ( x -- c-addr u )  CELL scratch TUCK ! CELL ;
: with-length ( c-addr1 u1 -- c-addr2 u2 )
  DUP cell>string 2SWAP joined  DUP ALIGNED OVER - DUP scratch SWAP joined ;

: new-declaration ( kind subject c-addr1 u1 c-addr2 u2 c-addr3 u3 -- addr )
  {: kind subject D: signature D: symbol D: help :}  kind cell>string subject cell>string joined
  signature with-length joined symbol with-length joined help with-length joined  home copy-for-header DROP ;

\ For a word in Forth, the signature only gives HELP its stack effect.
: describe ( c-addr1 u1 c-addr2 u2 -- )
  {: D: signature D: help :}  function-kind 0 signature "" help new-declaration (DESCRIBE) ;

\ Constants.

: make-number ( x letter c-addr u -- )
  {: x letter D: help :}
  letter 'd' = IF x cell>string DROP F@ 0 1 ['] NOOP bind-constants ELSE x 1 0 ['] NOOP bind-constants THEN
  letter char>string help describe ;

: macro-help ( c-addr1 u1 -- c-addr2 u2 )
  {: D: name :}  "In C: #define " name joined " " joined name home expansion DROP joined ;

\ A string may stand in brackets, and behind casts.
: macro-string ( -- c-addr u flag )
  BEGIN "(" ahead? WHILE
    unread 2@ "(" take next-role next-name type-name? OR -ROT unread 2!  IF skip-brackets ELSE "(" take THEN
  REPEAT
  "u8\"" ahead? IF 2 advance THEN  next-char '"' <> IF "" FALSE EXIT THEN
  take-string  BEGIN ")" takes? 0= UNTIL  at-end? ;

: make-string ( c-addr1 u1 c-addr2 u2 -- )
  {: D: text D: name :}  text "\0" joined home copy-for-header DROP 'p' name macro-help make-number ;

: make-enumerator ( c-addr u -- )
  {: D: name :}  name home find-in-header DUP size-of SWAP letter-of {: n letter :}
  n letter  "In C: enum { " name joined " = " joined
  n 0< letter 'L' <> AND IF "-" n NEGATE ELSE "" n THEN 10 digits joined joined " }" joined  make-number ;

\ Functions and variables.

\ A header's own functions and variables are compiled into one library, where each has another name.
: alias-for ( c-addr1 u1 -- c-addr2 u2 )  "boreal_own_" 2SWAP joined ;

: add-alias ( c-addr1 u1 c-addr2 u2 -- )
  entry-kind defined-entry <> IF 2DROP EXIT THEN  {: D: name :}
  "#undef " name joined "\nextern __typeof__(" joined name joined ") " joined name joined ", " joined
  name alias-for joined " __attribute__((alias(\"" joined name joined "\")));\n" joined
  home header>own @ unit>source $+! ;

: own-library ( -- unit )
  home header>own @ 0= IF
    home copy-unit home header>own !  home header>stamps $@ home header>own @ unit>headers $!
    home ['] add-alias each-entry
  THEN
  home header>own @ DUP built? 0= REACHES-HOST? AND IF DUP build THEN ;

\ A declaration as a manual would show it, on one line and without attributes.
: plain-text ( -- c-addr u )
  "" BEGIN at-end? 0= WHILE
    mark next-word role-of {: start role :}  role attribute = next-word "extern __extension__" listed? OR IF
      skip-piece role attribute = IF skip-brackets THEN
    ELSE
      next-word NIP 1 MAX {: length :}  length advance
      start length joined  start length + mark < IF " " joined THEN
    THEN
  REPEAT -TRAILING ;

: fixed-signature ( type -- c-addr u )
  signature 2DUP "." contains?
  IF "it takes variable arguments, so declare a word for each set of them with EXTERN:" -21 FAIL THEN ;

: make-declared ( c-addr u -- )
  2DUP home declaration-of {: D: name type D: symbol D: text own? :}
  type function is? IF function-kind type fixed-signature ELSE variable-kind "p" THEN {: kind D: signature :}
  kind  own? IF own-library signature name alias-for ELSE newest-library signature symbol THEN
  "In C: " text home ['] plain-text elsewhere joined ";" joined  new-declaration (DECLARE-AT) ;

\ Structures.

: described-type ( c-addr u -- type|0 )
  {: D: name :}  name home real-name {: D: tag :}
  "struct " tag joined home find-in-header ?DUP IF EXIT THEN
  "union " tag joined home find-in-header ?DUP IF EXIT THEN
  "enum " tag joined home find-in-header ?DUP IF EXIT THEN
  name home meaning-behind DUP IF  DUP enumerator is? IF DROP 0 THEN  THEN ;

\ A header often keeps the members of a structure to its library.
: whole ( type1 -- type2 )
  resolved DUP unknown is? IF "the header does not say what is in " ROT text-of refuse THEN  complete ;

: made-size? ( c-addr u -- flag )
  {: D: name :}  name described-type DUP IF
    whole size-of 'L' "The size of " name joined " in bytes." joined make-number TRUE
  THEN ;

\ Follow a path such as a.b from a type. A macro may stand for some steps, as st_mtime does.
: follow ( type c-addr u macros? -- start member | 0 0 )
  {: type D: path macros? :}  path '.' $SPLIT NOSPLIT? {: D: step D: rest last? :}
  step past-blanks -TRAILING TO step  step NIP 0= IF 0 0 EXIT THEN
  type step find-member {: start member :}
  member 0= macros? AND IF
    step home expansion IF type -ROT FALSE RECURSE TO member TO start ELSE 2DROP THEN
  THEN
  member 0= last? OR IF start member EXIT THEN
  member member>type @ rest macros? RECURSE DUP IF SWAP start + SWAP THEN ;

\ The string starts with the name of the structure.
: member-at ( c-addr u -- start member | 0 0 )
  '.' $SPLIT 2SWAP described-type DUP IF whole -ROT TRUE follow ELSE NIP NIP 0 THEN ;

: member-help ( start member c-addr1 u1 -- c-addr2 u2 )
  {: start member D: action :}  action " the member " joined member member>name 2@ joined
  member bit-field? IF ", which starts at bit " start ELSE ", which starts at byte " start 8 / THEN
  10 digits joined joined "." joined ;

: member-letter ( member -- c-addr u )
  member>type @ DUP scalar is? 0=
  IF "this member is no number or pointer that Forth can hold, so it has only an address" -21 FAIL THEN
  letter-of char>string ;

: made-member? ( c-addr u -- flag )
  2DUP + 1- C@ {: D: name access :}  name access "@!" one-of? + member-at {: start member :}
  member 0= IF FALSE EXIT THEN  access CASE
    '@' OF member member-letter "p" joined  start member define-fetch  "Fetch" ENDOF
    '!' OF "v" member member-letter joined "p" joined  start member define-store  "Store" ENDOF
    DROP member bit-field? IF "a bit-field has no address" -21 FAIL THEN
    "pp" start define-address  "The address of" 0
  ENDCASE {: D: action :}  start member action member-help describe  TRUE ;

\ Any name.

: made-from-text? ( c-addr u -- flag )
  {: D: name :}  name home entry entry-kind {: kind :}  when
    kind 0= do FALSE ;
    kind enumerator-entry = do name make-enumerator TRUE ;
    kind typedef-entry = do "it is a type, whose size is c:/" name refuse ;
    name make-declared TRUE
  ; ;

: make-macro ( c-addr1 u1 c-addr2 u2 -- )
  {: D: name D: text :}  text home ['] macro-string elsewhere IF name make-string EXIT THEN 2DROP
  text identifier? IF text made-from-text? ?EXIT THEN
  text NIP 0= IF "it is a macro that stands for nothing" -21 FAIL THEN
  "it is a macro that is no constant number or string, but " text 200 MIN refuse ;

: made-plain? ( c-addr u -- flag )
  {: D: name :}  name '=' home marked-entry {: D: value :}
  value NIP IF value entry-number value entry-kind name macro-help make-number TRUE EXIT THEN
  name home expansion IF name 2SWAP make-macro TRUE EXIT THEN 2DROP
  name made-from-text? IF TRUE EXIT THEN
  name '#' home marked-entry NIP
  IF "it is a macro with parameters, which C-FUNCTION can use" -21 FAIL THEN  FALSE ;

\ False if the header does not have the name.
: made? ( c-addr u header -- flag )
  TO home {: D: name :}  when
    name "/" STRING-PREFIX? do name 1 /STRING made-size? ;
    name "." contains? do name made-member? ;
    name made-plain?
  ; ;

END-LIBRARY
