\ Reading the text of C piece by piece. It is a pasted declaration, or what the preprocessor made of a header.

BEGIN-LIBRARY
REQUIRE phrases.fs
PRIVATE

\ The part of the text that has not been read.
2VARIABLE unread

\ The header that the text is from, or 0 if it was pasted.
0 VALUE origin

: mark ( -- c-addr )  unread 2@ DROP ;
: since ( c-addr -- c-addr u )  mark OVER - -TRAILING ;

: first-char ( c-addr u -- char|0 )  IF C@ ELSE DROP 0 THEN ;
: next-char ( -- char|0 )  unread 2@ first-char ;
: at-end? ( -- flag )  unread 2@ NIP 0= ;

: past-blanks ( c-addr1 u1 -- c-addr2 u2 )  BEGIN 2DUP first-char 1 '!' WITHIN WHILE 1 /STRING REPEAT ;

\ A header's #pragma lines read as blanks. c/lookup.fs looks back for those that bear on a declaration.
: advance ( u -- )
  unread 2@ ROT SAFE/STRING past-blanks
  BEGIN 2DUP first-char '#' = origin AND WHILE  #LF SCAN past-blanks  REPEAT  unread 2! ;

: read-from ( c-addr u header|0 -- )  TO origin  unread 2!  0 advance ;

\ Run xt on another text, and then go on with this one.
: elsewhere ( i*x c-addr u header|0 xt -- j*x )
  unread 2@ origin {: XT: action D: rest outer :}  read-from action  rest outer read-from ;

: unexpected ( -- )
  at-end? IF "the C declaration ends too soon" -32 FAIL THEN
  "cannot read the C declaration from here on: " unread 2@ 60 MIN #LF $SPLIT 2DROP -32 complain ;

: ahead? ( c-addr u -- flag )  unread 2@ 2SWAP STRING-PREFIX? ;
: takes? ( c-addr u -- flag )  TUCK ahead? DUP IF SWAP advance ELSE NIP THEN ;
: take ( c-addr u -- )  takes? 0= IF unexpected THEN ;

\ Words and names. Each of these gives an empty string if none is next.

: decimal? ( char -- flag )  '0' ':' WITHIN ;

: word-char? ( char -- flag )
  {: char :}  char BL OR 'a' '{' WITHIN  char decimal? OR  char '_' = OR  char '$' = OR  char 127 > OR ;

\ An identifier or a number.
: next-word ( -- c-addr u )
  unread 2@ {: start room :}  start 0  room 0 ?DO  start I + C@ word-char? 0= ?LEAVE  1+  LOOP ;

: take-word ( -- c-addr u )  next-word DUP advance ;

: name-char? ( char -- flag )
  DUP word-char? IF DROP TRUE EXIT THEN  DUP BL >  SWAP "()[]{},;*:=" one-of? 0= AND ;

\ What is pasted may declare any Forth name that has none of C's brackets and separators in it.
: next-name ( -- c-addr u )
  origin IF next-word EXIT THEN
  unread 2@ {: start room :}  start 0  room 0 ?DO  start I + C@ name-char? 0= ?LEAVE  1+  LOOP ;

: take-name ( -- c-addr u )  next-name DUP advance ;

\ Quotes and brackets.

: quote? ( char -- flag )  DUP '"' = SWAP ''' = OR ;

\ The length of the string or character constant that a text starts with. It is 1 for a lone quote.
: quoted-length ( c-addr u1 -- u2 )
  {: start room :}  room 1 +DO
    start I + C@ {: char :}  char #LF = ?LEAVE
    char start C@ = IF I 1+ UNLOOP EXIT THEN
  char '\' = IF 2 ELSE 1 THEN +LOOP  1 ;

\ 1 for a bracket that opens, -1 for one that closes, or else 0.
: nesting ( char -- n )
  CASE  '(' OF 1 ENDOF  '[' OF 1 ENDOF  '{' OF 1 ENDOF  ')' OF -1 ENDOF  ']' OF -1 ENDOF  '}' OF -1 ENDOF
  0 SWAP ENDCASE ;

\ The length of the bracket that a text starts with, what it holds, and its partner. It is 0 without one.
: bracketed-length ( c-addr u1 -- u2 )
  0 {: start room level :}  room 0 +DO
    start I + C@ {: char :}  char nesting +TO level
    level 0<= IF I 1+ UNLOOP EXIT THEN
  char quote? IF start room I /STRING quoted-length ELSE 1 THEN +LOOP  0 ;

: take-brackets ( -- c-addr u )
  mark  unread 2@ bracketed-length  DUP 2 < IF unexpected THEN  DUP advance ;

: skip-brackets ( -- )  take-brackets 2DROP ;

\ Pass over a word, a quoted text, a pair of brackets with all in them, or else one character.
: skip-piece ( -- )
  when
    at-end? do unexpected ;
    next-char nesting 0> do skip-brackets ;
    next-char quote? do unread 2@ quoted-length advance ;
    next-word NIP 1 MAX advance
  ; ;

\ The characters between quotes.

\ Read at most so many digits from the start of a text.
: leading-number ( c-addr1 u1 most base -- c-addr2 u2 x )
  {: D: text most radix :}  0. text most MIN ['] >NUMBER radix BASE-EXECUTE DROP {: number high end :}
  text end THIRD - DUP 0= high OR IF unexpected THEN /STRING  number ;

: lettered-escape ( char1 -- char2 )
  CASE
    'a' OF 7 ENDOF   'b' OF 8 ENDOF   't' OF 9 ENDOF   'n' OF 10 ENDOF
    'v' OF 11 ENDOF  'f' OF 12 ENDOF  'r' OF 13 ENDOF  'e' OF 27 ENDOF
    DUP "\\'\"?" one-of? 0= IF unexpected THEN  DUP
  ENDCASE ;

\ Take one character or escape from a text that stood between quotes.
: unescaped ( c-addr1 u1 -- c-addr2 u2 x )
  OVER C@ '\' <> IF  OVER C@ >R 1 /STRING R> EXIT  THEN
  1 /STRING OVER C@ {: char :}  when
    char '0' '8' WITHIN do 3 8 leading-number ;
    char 'x' = do 1 /STRING 24 16 leading-number ;
    1 /STRING char lettered-escape
  ; ;

\ What stands between the quotes ahead.
: inside-quotes ( -- c-addr u )  mark 1+  unread 2@ quoted-length 2 -  DUP 0< IF unexpected THEN ;

\ The bytes of the string or character constant ahead.
: take-quoted ( -- c-addr u )
  inside-quotes DUP DUP scratch 0 {: length bytes count :}
  BEGIN DUP WHILE  unescaped DUP 255 U> IF unexpected THEN  bytes count + C!  1 +TO count  REPEAT 2DROP
  length 2 + advance  bytes count ;

\ Strings that follow each other are one.
: take-string ( -- c-addr u )
  next-char '"' <> IF unexpected THEN  "" BEGIN next-char '"' = WHILE  take-quoted joined  REPEAT ;

END-LIBRARY
