\ Finding the names that a preprocessed header declares. That needs no types, so it is quick, and a
\ declaration is read only when its name is used. The bodies of functions are cut out on the way.

BEGIN-LIBRARY
REQUIRE phrases.fs
REQUIRE reading.fs
REQUIRE keywords.fs
REQUIRE index.fs
PRIVATE

\ All of the input before this address has been kept or cut.
0 VALUE settled

: kept-text ( -- a-addr )  origin header>text ;
: place-of ( c-addr -- u )  settled - kept-text $@LEN + ;
: keep-up-to ( c-addr -- )  settled TUCK - kept-text $+! ;

\ Put the string in place of the input from c-addr1 up to what is next.
: replace ( c-addr1 c-addr2 u -- )  ROT keep-up-to  kept-text $+!  mark TO settled ;

: note ( place kind c-addr u -- )  {: kind D: key :}  16 digits kind key origin add-entry ;

: word-role ( -- role|0 )  next-word role-of ;

\ Pass over a keyword, and the brackets that belong to it.
: skip-keyword ( -- )  skip-piece  "(" ahead? IF skip-brackets THEN ;
: skip-attributes ( -- )  BEGIN word-role attribute = WHILE skip-keyword REPEAT ;
: skip-until ( c-addr u -- )  {: D: ends :}  BEGIN next-char ends one-of? 0= WHILE skip-piece REPEAT ;

: skim-enumerators ( place -- )
  {: place :}  BEGIN "}" takes? 0= WHILE
    place enumerator-entry next-word note  ",}" skip-until  "," takes? DROP
  REPEAT ;

\ A structure may describe others among its members.
: skim-tagged ( -- )
  mark place-of take-word {: place D: keyword :}  skip-attributes take-word {: D: tag :}
  "{" takes? 0= ?EXIT
  tag NIP IF place tag-entry keyword " " joined tag joined note THEN
  keyword "enum" STR= IF place skim-enumerators EXIT THEN
  BEGIN "}" takes? 0= WHILE  word-role tagging = IF RECURSE ELSE skip-piece THEN  REPEAT ;

\ What has been seen of the declaration so far.
0 VALUE has-type?
0 VALUE storage-bits
1 CONSTANT is-typedef  2 CONSTANT is-static  4 CONSTANT is-extern  8 CONSTANT is-inline

: storage-bit ( c-addr u -- bit )
  {: D: word :}  when
    word "typedef" STR= do is-typedef ;  word "static" STR= do is-static ;  word "extern" STR= do is-extern ;
    word "inline" contains? is-inline AND
  ; ;

: stored-as? ( bits -- flag )  DUP storage-bits AND = ;

\ Go on to the name that is declared: the first word that is no keyword and not the type.
: skim-to-name ( -- )
  BEGIN next-char ';' <> WHILE  word-role {: role :}  when
    next-word NIP 0= do next-char "(*" one-of? IF 1 advance ELSE skip-piece THEN ;
    role 0= has-type? AND do EXIT ;
    role 0= role weight? OR do TRUE TO has-type?  skip-piece ;
    role tagging = do TRUE TO has-type?  skim-tagged ;
    role storage = do take-word storage-bit storage-bits OR TO storage-bits ;
    role qualifier = do skip-piece ;
    skip-piece "(" ahead? IF  skip-brackets  role type-of = role atomic = OR has-type? OR TO has-type?  THEN
  ; REPEAT ;

\ gcc marks its intrinsics as artificial, and Clang its own as nodebug. They are most of some headers.
: intrinsic? ( start -- flag )
  since {: D: head :}
  head "__artificial__" contains? is-extern stored-as? AND  head "__nodebug__" contains? OR ;

\ In GNU's C, an extern inline function stands for one in a library.
: skim-definition ( start c-addr u -- )
  mark {: start D: name body :}  start intrinsic?  skip-brackets
  IF 0 intrinsic-entry name note  start "" replace EXIT THEN
  start place-of  is-extern is-inline OR stored-as? IF declared-entry ELSE defined-entry THEN  name note
  body ";\n" replace ;

\ The flag says whether a function is declared.
: kind-of-entry ( flag -- kind )
  {: function? :}  when
    is-typedef stored-as? do typedef-entry ;
    "=" ahead? is-static stored-as? OR function? 0= AND do defined-entry ;
    declared-entry
  ; ;

: skim-declaration ( -- )
  mark {: start :}  FALSE TO has-type?  0 TO storage-bits
  BEGIN skim-to-name ";" takes? 0= WHILE
    take-word "(" ahead? {: D: name function? :}  ",;={" skip-until
    "{" ahead? IF start name skim-definition EXIT THEN
    start place-of function? kind-of-entry name note  ",;" skip-until
  REPEAT ;

\ The text ahead follows the word #pragma.
: note-pragma ( -- )
  take-word {: D: name :}  name "GCC" STR= ?EXIT
  name "redefine_extname" STR= IF name " " joined take-word joined TO name THEN
  mark kept-text $@ DROP -  pragma-entry "#pragma " name joined note ;

: note-pragmas ( -- )
  kept-text $@ BEGIN "\n#pragma " SEARCH WHILE  9 /STRING 2DUP origin ['] note-pragma elsewhere  REPEAT 2DROP ;

\ Fill the text and the index of a header from the preprocessor's output.
: skim ( c-addr u header -- )
  THIRD TO settled  read-from  BEGIN at-end? 0= WHILE skim-declaration REPEAT
  mark keep-up-to  note-pragmas ;

END-LIBRARY
