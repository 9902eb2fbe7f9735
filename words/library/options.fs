\ A program's command line: its flags and arguments, its --help, and how it ends.

BEGIN-LIBRARY
REQUIRE scope.fs
REQUIRE text.fs
REQUIRE vector.fs
REQUIRE format.fs
REQUIRE support/complaints.fs
REQUIRE support/decimals.fs
PRIVATE

BEGIN-STRUCTURE /option
  2FIELD: >spelling   \ such as "-n --top N"
  2FIELD: >help
  FIELD: >setter      \ ( c-addr u option -- ) takes the text that was given
  2FIELD: >setting
END-STRUCTURE

\ Each option has a word here, so that MARKER takes it away again.
WORDLIST CONSTANT options
VECTOR CONSTANT arguments
$VARIABLE argument-names  $VARIABLE purpose  $VARIABLE program-name

\ ---- Ending

: .error-line ( i*x xt -- )  OUTFILE-ID FLUSH-FILE DROP  [: EXECUTE CR ;] STDERR OUTFILE-EXECUTE ;
: .program ( -- )  program-name $. ;

\ ---- Declaring

: word>option ( nt -- option )  NAME>INTERPRET >BODY @ ;

: each-older ( i*x nt|0 xt -- j*x )
  {: word xt :}  word IF  word NAME>LINK xt RECURSE  word word>option xt EXECUTE  THEN ;

: each-option ( i*x xt -- j*x )  options NEWEST-IN SWAP each-older ;

: -comma ( c-addr u1 -- c-addr u2 )  2DUP "," STRING-SUFFIX? IF 1- THEN ;

: spells? ( c-addr u option -- flag )
  {: D: name option :}  option >spelling 2@ {: D: rest :}
  BEGIN rest NIP WHILE  rest BL $SPLIT TO rest  -comma name STR= IF TRUE EXIT THEN  REPEAT FALSE ;

: find-option ( c-addr u -- option|0 )
  {: D: name :}  options NEWEST-IN BEGIN DUP WHILE
    DUP word>option {: option :}  name option spells? IF DROP option EXIT THEN  NAME>LINK
  REPEAT ;

: check-spelling ( c-addr u -- )
  "-" STRING-PREFIX? 0= IF "the spelling of an option starts with a dash, as in -n --top N" -24 FAIL THEN ;

: new-option ( x1 x2 c-addr1 u1 c-addr2 u2 setter -- option )
  {: D: setting D: spelling D: help setter :}  spelling check-spelling
  ALIGN HERE /option ALLOT {: option :}  setting option >setting 2!  setter option >setter !
  spelling SAVE-MEM-DICT option >spelling 2!  help SAVE-MEM-DICT option >help 2!  ALIGN
  GET-CURRENT options SET-CURRENT  option >spelling 2@ NEXTNAME CREATE option ,  SET-CURRENT  option ;

: .option-name ( option -- )  >spelling 2@ 2DUP "--" SEARCH IF 2NIP ELSE 2DROP THEN  BL $SPLIT 2DROP TYPE ;

: set-flag ( c-addr u option -- )  NIP NIP  TRUE SWAP >setting ! ;
: set-text ( c-addr u option -- )  >setting 2! ;

: set-integer ( c-addr u option -- )
  {: D: text option :}  text >INTEGER 0= IF
    text option [: .option-name ."  needs a whole number, and not " .quoted ;] refuse
  THEN  option >setting ! ;

: takes-value? ( option -- flag )  >setter @ ['] set-flag <> ;

\ ---- Help

: .usage ( -- )  ." usage: " .program ."  [OPTION]..."  argument-names $@LEN IF SPACE argument-names $. THEN ;

: spelling-width ( -- n )  "--help" NIP [: >spelling 2@ X-WIDTH MAX ;] each-option ;

: .option-line ( c-addr1 u1 c-addr2 u2 -- )
  {: D: spelling D: help :}  2 SPACES  spelling spelling-width TYPE-LEFT  2 SPACES  help TYPE CR ;

: .option ( option -- )  {: option :}  option >spelling 2@ option >help 2@ .option-line ;

: .help ( -- )
  .usage CR  purpose $@LEN IF purpose $. CR THEN  CR
  ['] .option each-option  "--help" "Show this help." .option-line ;

\ ---- Reading the command line

\ NEXT-ARG cannot tell an empty argument from none.
: more-arguments? ( -- flag )  ARGC @ 1 > ;

: known-option ( c-addr u -- option )
  {: D: name :}  name find-option DUP ?EXIT
  name "--help" STR=  name "-h" STR= OR IF .help 0 (BYE) THEN
  name [: ." there is no option " TYPE ;] refuse ;

: set-option ( c-addr u option -- )  DUP >setter PERFORM ;

: set-from-next ( option -- )
  more-arguments? 0= IF  [: .option-name ."  needs a value" ;] refuse  THEN  NEXT-ARG ROT set-option ;

: long-option ( c-addr u -- )
  '=' $SPLIT NOSPLIT? {: D: name D: value alone? :}  name known-option {: option :}  WHEN
    option takes-value? alone? AND DO option set-from-next ;
    option takes-value? alone? OR DO value option set-option ;
    name [: TYPE ."  takes no value" ;] refuse
  ; ;

\ Letters may share a dash, and the rest of the argument may be the last one's value: -vn5.
: short-options ( c-addr u -- )
  1 /STRING {: D: letters :}  BEGIN letters NIP WHILE
    letters XC@+? -ROT TO letters  [: '-' EMIT XEMIT ;] CAPTURED known-option {: option :}
    option takes-value? IF
      letters NIP IF letters option set-option ELSE option set-from-next THEN  EXIT
    THEN  "" option set-option
  REPEAT ;

: add-argument ( c-addr u -- )  >TEXT arguments V-PUSH ;

\ A lone dash and a negative number are arguments.
: dashed? ( c-addr u -- flag )
  {: text u :}  u 1 > IF  text C@ '-' =  text 1+ C@ decimal-digit? 0= AND  ELSE FALSE THEN ;

: take-argument ( -- )
  NEXT-ARG {: D: text :}  WHEN
    text "--" STR= DO  BEGIN more-arguments? WHILE NEXT-ARG add-argument REPEAT ;
    text "--" STRING-PREFIX? DO text long-option ;
    text dashed? DO text short-options ;
    text add-argument
  ; ;

\ A name in brackets may be left out, and one with three dots may be repeated.
: count-name ( least1 most1 c-addr u -- least2 most2 )
  {: least most D: name :}  name "[" STRING-PREFIX? IF least ELSE least 1+ THEN
  name "..." SEARCH NIP NIP IF $7FFFFFFF ELSE most 1+ THEN ;

: check-count ( -- )
  0 0 argument-names $@ ['] count-name EACH-WORD {: least most :}
  arguments V-LENGTH least < IF "an argument is missing" reject THEN
  arguments V-LENGTH most > IF
    most arguments V@ TEXT@ [: .quoted ."  is one argument too many" ;] refuse
  THEN ;

: read-command-line ( -- )  BEGIN more-arguments? WHILE take-argument REPEAT  check-count ;

: wrong-call ( n -- )
  [: .program ." : " .MESSAGE CR  .usage CR  ." See " .program ."  --help." ;] .error-line  2 (BYE) ;

\ ---- Running

\ Below -2 the standard's codes are mistakes of the program, but for those of files and memory.
: bug? ( n -- flag )
  {: code :}  code -255 -2 WITHIN  code -37 <> AND  code -38 <> AND  code -57 <> AND  code -59 <> AND ;

: give-up ( n -- )
  {: code :}  code -28 = IF 130 (BYE) THEN  code bug? IF code THROW THEN
  code -1 <> IF  code [: .program ." : " .MESSAGE ;] .error-line  THEN  1 (BYE) ;

: run-program ( xt -- )
  ['] read-command-line CATCH  DUP BAD-INPUT = IF wrong-call THEN THROW
  SCOPED  OUTFILE-ID FLUSH-FILE THROW ;

: called-as ( -- c-addr u )  SOURCE-ID 0> IF SOURCEFILENAME ELSE 0 ARG THEN  BASENAME ;

: run-and-leave ( xt -- )  called-as program-name $!  ['] run-program CATCH ?DUP IF give-up THEN  0 (BYE) ;

PUBLIC

\ End the program with status 1, and write this message to standard error.
: DIE ( c-addr u -- )  ['] TYPE .error-line  1 (BYE) ;

\ Name the program's arguments, as in "FROM [TO]" or "FILE...", and then say what it does.
: USAGE! ( c-addr1 u1 c-addr2 u2 -- )  purpose $!  argument-names $! ;

\ Declare a flag of the command line, from its spelling and help. name ( -- flag ) tells if it was given.
: FLAG-OPTION ( c-addr1 u1 c-addr2 u2 "name" -- )
  {: D: spelling D: help :}  0 FALSE spelling help ['] set-flag new-option CREATE ,
  DOES> ( -- flag )  @ >setting @ ;

\ Declare an option with a whole number, from its default, spelling and help. name ( -- n ) gives its value.
: INTEGER-OPTION ( n c-addr1 u1 c-addr2 u2 "name" -- )
  {: default D: spelling D: help :}  0 default spelling help ['] set-integer new-option CREATE ,
  DOES> ( -- n )  @ >setting @ ;

\ Declare an option with a text, from its default, spelling and help. name ( -- c-addr u ) gives its value.
: TEXT-OPTION ( c-addr1 u1 c-addr2 u2 c-addr3 u3 "name" -- )
  {: D: default D: spelling D: help :}  default SAVE-MEM-DICT spelling help ['] set-text new-option CREATE ,
  DOES> ( -- c-addr u )  @ >setting 2@ ;

\ The number of arguments of the command line that are no options.
: #ARGUMENTS ( -- u )  arguments V-LENGTH ;

\ Argument u of those that are no options. The first is argument 0.
: ARGUMENT ( u -- c-addr u2 )  arguments V@ TEXT@ ;

\ Run xt ( c-addr u -- ) on each argument that is no option.
: EACH-ARGUMENT ( i*x xt -- j*x )  {: XT: action :}  #ARGUMENTS 0 ?DO  I ARGUMENT action  LOOP ;

\ Read the command line, run xt ( -- ) and leave, with a plain message for an error. Under --build, define
\ MAIN to do that.
: RUN-AS-MAIN ( xt -- )
  {: xt :}  BUILDING? 0= IF xt run-and-leave THEN
  "MAIN" NEXTNAME :  xt POSTPONE LITERAL  POSTPONE run-and-leave  POSTPONE ; ;

END-LIBRARY
