\ Regular expressions, on PCRE2. Patterns and texts are UTF-8.

BEGIN-LIBRARY
REQUIRE c.fs
REQUIRE scope.fs
REQUIRE support/complaints.fs
REQUIRE support/utf8.fs
REQUIRE support/imports.fs
REQUIRE support/runs.fs
PRIVATE

"libpcre2-8.so.0" "libpcre2-8-0" begin-imports
FUNPTR: void *pcre2_compile_8(const char *, size_t, uint32_t options, int *error, size_t *where, void *);
FUNPTR: int pcre2_jit_compile_8(void *code, uint32_t options);
FUNPTR: void pcre2_code_free_8(void *code);
FUNPTR: void *pcre2_match_data_create_from_pattern_8(void *code, void *);
FUNPTR: void pcre2_match_data_free_8(void *match);
FUNPTR: int pcre2_match_8(void *code, const char *, size_t, size_t from, uint32_t options, void *, void *);
FUNPTR: size_t *pcre2_get_ovector_pointer_8(void *match);
FUNPTR: uint32_t pcre2_get_ovector_count_8(void *match);
FUNPTR: int pcre2_substitute_8(void *code, const char *, size_t, size_t from, uint32_t options,
                               void *, void *, const char *new, size_t, char *result, size_t *size);
FUNPTR: int pcre2_get_error_message_8(int error, char *, size_t);
end-imports

\ PCRE2's options and errors.
$80000 CONSTANT utf  $20000 CONSTANT unicode-classes  $100000 CONSTANT never-single-bytes
$40000000 CONSTANT checked-already  $8 CONSTANT not-empty-at-start  $2000 CONSTANT no-machine-code
$100 CONSTANT replace-all  $400 CONSTANT unset-is-empty  $1000 CONSTANT tell-size
1 CONSTANT whole-matches
-1 CONSTANT no-match  -46 CONSTANT machine-stack-full  -48 CONSTANT no-room

: .pcre-error ( n -- )  {: code | text[ 256 ] :}  text[  code text[ 256 pcre2_get_error_message_8 0 MAX TYPE ;
: ?pcre-error ( n -- n )  DUP 0< IF  [: ." cannot apply the pattern: " .pcre-error ;] refuse  THEN ;

: .not-utf8 ( c-addr u -- )
  {: D: text :}  ." a pattern can only be applied to text in UTF-8, which ends at byte "
  text NIP text skip-utf8 NIP - .integer ."  of " text .quoted ;

\ PCRE2 takes no null pointer, even for no bytes.
: checked-text ( c-addr1 u -- c-addr2 u )
  DUP 0= IF 2DROP "" THEN  2DUP utf8? 0= IF ['] .not-utf8 refuse THEN ;

\ ---- Patterns

BEGIN-STRUCTURE /regex
  FIELD: >itself
  2FIELD: >pattern
  FIELD: >code
  FIELD: >compiled-in   \ the run: a built program compiles the pattern again
END-STRUCTURE

: compile-pattern ( re -- )
  0 0 {: re W^ error W^ where :}
  re >pattern 2@  utf unicode-classes OR never-single-bytes OR  error where 0 pcre2_compile_8 {: code :}
  code 0= IF
    error SL@ where @ re >pattern 2@
    [: ." the pattern " .quoted ."  is wrong at byte " .integer ." : " .pcre-error ;] refuse
  THEN
  code whole-matches pcre2_jit_compile_8 DROP  code re >code !  this-run re >compiled-in ! ;

: code@ ( re -- code )
  {: re :}  re 4096 U< IF TRUE ELSE re >itself @ re <> THEN
  IF "this is not a pattern, or its scope has ended" -9 FAIL THEN
  re >compiled-in @ this-run <> IF re compile-pattern THEN  re >code @ ;

: free-pattern ( re -- )
  {: re :}  re >compiled-in @ this-run = IF re >code @ pcre2_code_free_8 THEN  re >itself OFF ;

\ ---- The latest match of a task

256 CONSTANT most-groups

BEGIN-STRUCTURE /match
  FIELD: >subject
  FIELD: >groups        \ how many there are, with the whole match; 0 if there is no match
  most-groups 2* CELLS +FIELD >offsets
END-STRUCTURE

\ A new task has a copy of its maker's user variables, and needs a record of its own.
USER own-match  USER match-owner

: latest-match ( -- match )
  match-owner @ UP@ <> IF  /match zeroed lasting-scope adopt own-match !  UP@ match-owner !  THEN
  own-match @ ;

: offsets ( u -- start end )  latest-match >offsets SWAP 2* TH 2@ SWAP ;

: keep-match ( c-addr data -- )
  latest-match {: text data match :}  text match >subject !
  data pcre2_get_ovector_count_8 most-groups MIN match >groups !
  data pcre2_get_ovector_pointer_8  match >offsets  match >groups @ 2* CELLS MOVE ;

\ The machine code has a small stack. Where that is too small, PCRE2's interpreter takes over.
: search-from ( c-addr u offset options re -- flag )
  code@ {: D: text offset options code :}  latest-match >groups OFF
  code 0 pcre2_match_data_create_from_pattern_8 {: data :}
  code text offset options checked-already OR data 0 pcre2_match_8
  DUP machine-stack-full = IF
    DROP  code text offset options checked-already OR no-machine-code OR data 0 pcre2_match_8
  THEN {: outcome :}
  outcome 0> IF text DROP data keep-match THEN  data pcre2_match_data_free_8
  outcome no-match <> IF outcome ?pcre-error 0> ELSE FALSE THEN ;

: group ( u -- c-addr u2 )
  {: u :}  latest-match >groups @ 0= IF "there is no group, since the pattern has not matched" -24 FAIL THEN
  u latest-match >groups @ U>= IF  u [: ." the pattern has no group " .integer ;] -24 complain  THEN
  u offsets {: start end :}  start 0< IF 0 0 ELSE latest-match >subject @ start +  end start - THEN ;

\ ---- Replacing

\ Leaves the size that the result has or needs, and how many matches there were or an error.
: replace-into ( c-addr1 u1 code c-addr2 u2 options c-addr3 u3 -- u4 n )
  {: D: text code D: new options result W^ size :}
  code text 0  options replace-all OR unset-is-empty OR tell-size OR  0 0 new result size pcre2_substitute_8
  size @ SWAP ;

\ PCRE2 puts a zero byte behind the result.
: replaced ( c-addr1 u1 code c-addr2 u2 -- c-addr3 u3 )
  0 {: D: text code D: new options :}  text NIP 1+ {: size :}
  BEGIN  size TEMP {: result :}  text code new options result size replace-into {: length outcome :}
    outcome no-room =  outcome machine-stack-full = OR WHILE
    outcome no-room = IF length TO size ELSE no-machine-code TO options THEN
  REPEAT  outcome ?pcre-error DROP  result length ;

PUBLIC

\ Compile a regular expression, in the syntax of Perl and Python. The innermost scope frees it.
: REGEX ( c-addr u -- re )
  /regex TEMP {: re :}  checked-text >TEMP re >pattern 2!  re compile-pattern
  re re >itself !  re ['] free-pattern CLEAN-UP  re ;

\ True if a regular expression matches anywhere in a string. REGEX-GROUP then gives the first match.
: REGEX-MATCH? ( c-addr u re -- flag )  >R checked-text 0 0 R> search-from ;

\ The part of the string that group n of this task's latest match took. Group 0 is the whole match.
: REGEX-GROUP ( n -- c-addr u )  group ;

\ Run xt ( c-addr u -- ) on each match of a regular expression in a string. It may use REGEX-GROUP.
: EACH-MATCH ( i*x c-addr u re xt -- j*x )
  0 0 {: re XT: action offset options :}  checked-text {: D: text :}
  BEGIN text offset options re search-from WHILE
    0 offsets  DUP TO offset  = IF not-empty-at-start ELSE 0 THEN TO options  0 group action
  REPEAT ;

\ Replace each match of a regular expression by the second string, in which $1 is group 1 and $$ a dollar.
: REGEX-REPLACE ( c-addr1 u1 re c-addr2 u2 -- c-addr3 u3 )
  {: D: text re D: new :}  text checked-text re code@ new checked-text replaced ;

END-LIBRARY
