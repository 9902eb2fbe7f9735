\ A header as it is kept: the text of its declarations, and an index of the names in it.
\
\ The index has a line for each entry: a key, a tab, a letter for the kind, and a number in hex or a text.
\ The lines are dealt into buckets by their keys, so that a search is short.

BEGIN-LIBRARY
REQUIRE phrases.fs
REQUIRE reading.fs
REQUIRE compiling.fs
PRIVATE

64 CONSTANT #buckets

\ Its source is the #include lines that it was made from.
/unit EXTEND-STRUCTURE /header
  FIELD: header>stamps   \ a string variable, as are the text and each bucket of the index
  FIELD: header>text
  #buckets CELLS +FIELD header>index
  #buckets CELLS +FIELD header>types   \ lists of members: the names that have been read, with their types
  FIELD: header>older    \ the header to look in next, or 0
  FIELD: header>blocks   \ a list of all that has been allocated for it
  FIELD: header>words    \ a wordlist of the words that have been made
  FIELD: header>own      \ the unit for what it defines itself, once that has been compiled
END-STRUCTURE

\ The key of these is a name, or a tag behind its keyword. The number is a place in the text.
'T' CONSTANT typedef-entry
'S' CONSTANT tag-entry
'K' CONSTANT enumerator-entry   \ the place is that of its enum
'D' CONSTANT declared-entry     \ a function or variable of some library
'B' CONSTANT defined-entry      \ one that the header defines itself
'X' CONSTANT intrinsic-entry    \ an instruction in the form of a function; the text has dropped it

\ The key of these is a macro's name behind #. The text is what it expands to, or else its parameters.
'M' CONSTANT macro-entry
'F' CONSTANT function-macro-entry

\ The key of this is "#pragma pack" or the like. The number is the place of what follows that.
'P' CONSTANT pragma-entry

\ The compiler's answers have the letter of their C type as their kind. Their key is a macro's name behind =,
\ or a type's behind %, and then they hold what this word makes of its size and alignment.
: measure ( size alignment -- u )  LOG2 SWAP 64 * + ;

: bucket ( c-addr u buckets -- a-addr )
  {: D: key buckets :}  buckets 0 key BOUNDS ?DO  31 * I C@ +  LOOP  #buckets 1- AND TH ;

\ An entry is its bucket from its letter on. It is empty if there is none.
: entry-in ( c-addr1 u1 c-addr2 u2 -- c-addr3 u3 )
  "\n" 2SWAP joined "\t" joined {: D: key :}  key SEARCH IF key NIP /STRING ELSE DROP 0 THEN ;

: entry ( c-addr1 u1 header -- c-addr2 u2 )
  {: D: key header :}  key header header>index bucket $@ key entry-in ;

: marked-entry ( c-addr1 u1 char header -- c-addr2 u2 )  {: header :}  char>string 2SWAP joined header entry ;

: entry-kind ( c-addr u -- char|0 )  first-char ;
: entry-text ( c-addr1 u1 -- c-addr2 u2 )  1 SAFE/STRING #LF $SPLIT 2DROP ;
: entry-number ( c-addr u -- x )  entry-text 16 16 leading-number NIP NIP ;
: entry-place ( c-addr1 u1 header -- c-addr2 u2 )  header>text $@ 2SWAP entry-number SAFE/STRING ;

\ The string of the key comes last.
: add-entry ( c-addr1 u1 kind c-addr2 u2 header -- )
  {: D: text kind D: key header :}  key header header>index bucket {: index :}
  #LF index C$+!  key index $+!  #TAB index C$+!  kind index C$+!  text index $+! ;

\ Run xt ( key-addr u entry-addr u -- ) on each entry.
: each-entry ( header xt -- )
  {: header XT: action :}  #buckets 0 DO
    header header>index I TH $@ 1 SAFE/STRING BEGIN DUP WHILE
      #LF $SPLIT {: D: rest :}  #TAB $SPLIT action  rest
    REPEAT 2DROP
  LOOP ;

: empty-header ( header -- )
  {: header :}  header header>stamps $FREE  header header>text $FREE
  #buckets 0 DO  header header>index I TH $FREE  LOOP ;

\ A header that could not be had, because the machine may not run the compiler.
: absent? ( header -- flag )  header>stamps $@LEN 0= ;

END-LIBRARY
