\ Making a header's record with the C compiler. Its preprocessor gives the declarations and the macros. Then
\ it is asked for each macro's value, and for each type's size and alignment, to check the reader's by.

BEGIN-LIBRARY
REQUIRE phrases.fs
REQUIRE reading.fs
REQUIRE types.fs
REQUIRE compiling.fs
REQUIRE index.fs
REQUIRE skimming.fs
PRIVATE

\ The header that is being made.
0 VALUE subject

\ The text of the next file for the compiler, of the last one from it, and of its messages.
$VARIABLE question  $VARIABLE answer  $VARIABLE messages

: say ( c-addr u -- )  question $+! ;
: say-line ( c-addr u -- )  say "\n" say ;
: send ( c-addr u -- )  question $@ 2SWAP work-file write-text  question $FREE ;
: receive ( c-addr u -- )  work-file answer $SLURP-FILE ;
: quoted-file ( c-addr1 u1 -- c-addr2 u2 )  work-file quoted ;

: compiler ( -- c-addr u )  " ${CC:-cc}" subject unit>options $@ joined " -w" joined ;

: succeeds? ( c-addr u -- flag )
  "exec 2>&1 </dev/null; export LC_ALL=C;" 2SWAP joined SH-GET messages $!  $? 0= ;

\ Run the compiler with these options on the file in.c. It writes the file out.
: asks? ( c-addr u -- flag )
  compiler 2SWAP joined " -x c - <" joined "in.c" quoted-file joined " >" joined "out" quoted-file joined
  succeeds? ;

\ When it fails.

: package-of ( c-addr1 u1 -- c-addr2 u2 )
  {: D: name :}  when
    name "sqlite3" STRING-PREFIX? do "libsqlite3-dev" ;
    name "SDL2/SDL.h" STR= do "libsdl2-dev" ;
    name "zlib.h" STR= do "zlib1g-dev" ;
    name "curses.h ncurses.h" listed? do "libncurses-dev" ;
    name "openssl/" STRING-PREFIX? do "libssl-dev" ;
    name "curl/" STRING-PREFIX? do "libcurl4-openssl-dev" ;
    name "stdio.h stdlib.h string.h math.h unistd.h sys/stat.h" listed? do "libc6-dev" ;
    "the -dev package that `apt-file search " name joined "` names" joined
  ; ;

\ The file that an error of gcc's or Clang's misses, or else an empty string.
: missed-file ( c-addr1 u1 -- c-addr2 u2 )
  "error: " SEARCH IF 7 /STRING THEN {: D: text :}  when
    text ": No such file or directory" STRING-SUFFIX? do text 27 - ;
    text "' file not found" STRING-SUFFIX? do text 16 - 1 SAFE/STRING ;
    ""
  ; ;

: missing-header ( c-addr u -- )
  {: D: name :}  "cannot find the C header " name joined
  ": install its library's development package (on Debian, " joined name package-of joined
  "), or name its folder with ADD-INCDIR" -38 complain ;

: header-failed ( -- )
  messages $@ first-error {: D: line :}  line missed-file DUP IF missing-header THEN 2DROP
  line NIP IF "the C compiler says: " line -37 complain THEN
  "the C compiler failed; install gcc, or name one that works in CC\n" messages $@ 2000 MIN joined
  2DUP "\n" STRING-SUFFIX? + -37 FAIL ;

\ The files that it has read, which it lists as a rule for make.

: add-stamp ( c-addr u -- )
  subject header>stamps {: D: path stamps :}
  path FILE-STAMP 16 digits stamps $+!  #TAB stamps C$+!  path stamps $+!  #LF stamps C$+! ;

: escape? ( c-addr u -- flag )  2 MIN 2DUP "\\ " STR= -ROT "\\# $$" listed? OR ;

: stamp-next-file ( c-addr1 u1 -- c-addr2 u2 )
  question $FREE  BEGIN 2DUP first-char BL > WHILE
    2DUP escape? IF 1 /STRING THEN  OVER C@ question C$+!  1 /STRING
  REPEAT  question $@ "\\" STR= 0= IF question $@ add-stamp THEN  question $FREE ;

: stamp-files ( -- )
  "rule" receive  answer $@ ':' $SPLIT 2NIP  BEGIN past-blanks DUP WHILE stamp-next-file REPEAT 2DROP ;

\ Macros. The preprocessor lists them, and then expands each on a line of its own, behind the header.
\ The line ends in @), which closes a call that the expansion has left open.

\ True if each bracket has its partner, and none of the characters stands outside all of them.
: balanced-without? ( c-addr1 u1 c-addr2 u2 -- flag )
  {: D: banned :}  0 read-from  BEGIN at-end? 0= WHILE
    next-char banned one-of? next-char nesting 0< OR IF FALSE EXIT THEN
    next-char nesting 0> IF  unread 2@ bracketed-length 0= IF FALSE EXIT THEN  THEN  skip-piece
  REPEAT TRUE ;

\ The string is a line of the list, behind #define.
: list-macro ( c-addr u -- )
  0 read-from  next-word {: D: name :}  unread 2@ name NIP /STRING {: D: rest :}  when
    rest "(" STRING-PREFIX? do
      rest DROP rest bracketed-length function-macro-entry "#" name joined subject add-entry ;
    rest "" balanced-without? do "@@ \"" say name say "\" " say name say " @)" say-line ;
    rest BL SKIP macro-entry "#" name joined subject add-entry
  ; ;

: list-macros ( -- )
  subject unit>source $@ say "in.c" send
  " -E -dM -MD -MT rule -MF" "rule" quoted-file joined asks? 0= IF header-failed THEN  stamp-files
  "out" receive  subject unit>source $@ say  "@@" say-line
  answer #LF [: 8 SAFE/STRING list-macro ;] $ITER  "@@" say-line  "in.c" send ;

\ Questions. Each is a key for the index and an expression, and has a row in a file of C.

$[]VARIABLE keys  $[]VARIABLE expressions

: add-question ( c-addr1 u1 c-addr2 u2 -- )  keys $+[]!  expressions $+[]! ;

: one-line ( c-addr1 u1 -- c-addr2 u2 )
  2DUP BOUNDS ?DO  I C@ BL MAX I C!  LOOP  past-blanks -TRAILING ;

\ A row may be wrong, but must not lead the compiler astray for the rows behind it.
: worth-asking? ( c-addr u -- flag )
  {: D: text :}  text NIP 0<>  text first-char '"' <> AND
  text "#pragma" contains? text "({" contains? OR 0= AND  text ",;{" balanced-without? AND ;

\ The string is a name between quotes, and what that expands to.
: note-macro ( c-addr u -- )
  past-blanks 1 SAFE/STRING '"' $SPLIT one-line {: D: name D: text :}  name NIP 0= ?EXIT
  text "@)" STRING-SUFFIX? IF text 2 - -TRAILING ELSE "(..." THEN TO text
  text macro-entry "#" name joined subject add-entry
  text worth-asking? IF text "=" name joined add-question THEN ;

\ The text before the next line that starts with @@, and that behind those.
: cut-at-sign ( c-addr1 u1 -- c-addr1 u2 c-addr3 u3 )
  {: D: text :}  text "\n@@" SEARCH 0= IF + 0 THEN {: D: rest :}  text rest NIP -  rest 3 SAFE/STRING ;

\ A macro that is an error to expand leaves all the rest as it should be.
: preprocess ( -- )
  " -E -P" asks? DROP  "out" receive  "\n" answer 0 $INS
  answer $@ "\n@@\n" STRING-SUFFIX? 0= IF header-failed THEN
  answer $@ cut-at-sign 2SWAP subject skim  BEGIN DUP WHILE  cut-at-sign 2SWAP note-macro  REPEAT 2DROP ;

: ask-of-type ( c-addr1 u1 c-addr2 u2 -- )
  entry-kind {: D: name kind :}  kind typedef-entry = kind tag-entry = OR IF
    "BOREAL_MEASURE(" name joined ")" joined  "%" name joined add-question
  THEN ;

\ Each row is a variable, which the mark lets one find in the object file. Its bits are inverted, since the
\ compiler must refuse that for an address, which it does not know.
: row-mark ( -- c-addr u )  "Boreal's answer:" ;

BEGIN-STRUCTURE /row
  16 +FIELD row>mark  FIELD: row>number  FIELD: row>letter  FIELD: row>inverse  FIELD: row>real
END-STRUCTURE

: say-prelude ( -- )
  "_Static_assert(sizeof(void *) == 8 && sizeof(long) == 8 && sizeof(long double) == 16 && " say
  "char" C-TYPEDEF signed-letter? IF "(char)-1 < 0" ELSE "(char)-1 > 0" THEN say
  ", \"Boreal cannot follow options that change C's own types\");" say-line
  "struct boreal_row { char mark[16]; unsigned long number, letter, inverse; double real; };" say-line
  "#define BOREAL_MEASURE(t) (sizeof(t) * 64 + __builtin_ctz(__alignof__(t)))" say-line
  "#define BOREAL_IS(t, class) (__builtin_classify_type(*(t *)0) == class)" say-line
  "#define BOREAL_LETTER(t) (BOREAL_IS(t, 8) ? 'd' : BOREAL_IS(t, 5) ? 'p' : _Generic(*(t *)0, int: 'i', " say
  "unsigned: 'I', long: 'l', long long: 'l', unsigned long: 'L', " say
  "unsigned long long: 'L', default: 0))" say-line
  "#define BOREAL_ROW(n, x, kind) typedef __typeof__(1 ? (x) : 0) boreal_t##n; " say
  "kind const struct boreal_row boreal_##n = {\"" say row-mark say "\", n, BOREAL_LETTER(boreal_t##n), " say
  "~(unsigned long)__builtin_choose_expr(BOREAL_IS(boreal_t##n, 8), 0, (x)), " say
  "__builtin_choose_expr(BOREAL_IS(boreal_t##n, 8), (x), 0)};" say-line
  "#define BOREAL_ASK(n, x) BOREAL_ROW(n, x, )" say-line
  "#define BOREAL_TRY(n, x) void boreal_f##n(void) { BOREAL_ROW(n, x, static) }" say-line
  "#line 1 \"boreal-row\"" say-line ;

\ The string names the macro for a row.
: send-rows ( c-addr u -- )
  {: D: form :}  say-prelude  expressions $[]# 0 ?DO
    I expressions $[]@ NIP IF  form say "(" say I 10 digits say ", " say I expressions $[]@ say ")" say  THEN
    "\n" say
  LOOP "rows.c" send ;

\ The header's text is preprocessed already, and must not be so again. The string has more options.
: compiles-rows? ( c-addr u -- flag )
  {: D: options :}  " { cat" "text" quoted-file joined "; ${CC:-cc} -w -E -undef" joined
  "rows.c" quoted-file joined "; } |" joined compiler joined
  "#__clang__" subject entry NIP IF " -ferror-limit=0" ELSE " -fmax-errors=0" THEN joined
  options joined " -x cpp-output -" joined succeeds? ;

\ The string is a line of the messages.
: drop-row ( c-addr u -- )
  2DUP "boreal-row:" STRING-PREFIX? THIRD THIRD " error: " contains? AND 0= IF 2DROP EXIT THEN
  11 /STRING 10 10 leading-number NIP NIP 1- {: row :}
  row expressions $[]# U< IF row expressions $[] $FREE THEN ;

: rows-left ( -- u )  0 expressions [: NIP 0<> - ;] $[]MAP ;

\ The header itself is wrong if no row is. The compiler tells that best from the header's own files.
: drop-wrong-rows ( -- )
  rows-left  messages #LF ['] drop-row $ITER  rows-left > ?EXIT
  messages $@ first-error TRANSIENT {: D: complaint :}
  subject unit>source $@ say "in.c" send
  " -fsyntax-only" asks? IF complaint messages $! THEN  header-failed ;

: note-answer ( row -- )
  {: row :}  row row>letter @ {: letter :}  letter 0= ?EXIT
  letter 'd' = IF row row>real @ ELSE row row>inverse @ INVERT THEN 16 digits
  letter  row row>number @ keys $[]@  subject add-entry ;

\ gcc tells of an unknown name once in each function, so the rows are first tried in a function each.
: ask-questions ( -- )
  subject header>text $@ say-line "text" send
  "BOREAL_TRY" send-rows  " -fsyntax-only" compiles-rows? 0= IF drop-wrong-rows THEN
  BEGIN  "BOREAL_ASK" send-rows  " -O0 -g0 -fno-lto -c -o" "out" quoted-file joined compiles-rows? 0= WHILE
    drop-wrong-rows
  REPEAT
  "out" receive
  answer $@ BEGIN row-mark SEARCH OVER /row >= AND WHILE  OVER note-answer /row /STRING  REPEAT 2DROP ;

: forget-questions ( -- )  question $FREE  answer $FREE  messages $FREE  keys $[]FREE  expressions $[]FREE ;

: ask-all ( -- )  list-macros preprocess  subject ['] ask-of-type each-entry  ask-questions ;

\ A file that comes to be in one of the folders of -I may hide the one that was read.
: stamp-rivals ( c-addr u -- )
  {: D: name :}  subject unit>options $@ BEGIN " '-I" SEARCH WHILE
    4 /STRING ''' $SPLIT 2SWAP "/" joined name joined add-stamp
  REPEAT 2DROP ;

\ Fill a header's record from its source and its options. The string is its name.
: make-header ( header c-addr u -- )
  ROT TO subject  subject empty-header
  stamp-rivals  subject require-compiler  ['] ask-all ['] in-work-folder CATCH  forget-questions THROW ;

END-LIBRARY
