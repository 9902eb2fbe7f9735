\ The words for a structure and its members.

BEGIN-LIBRARY
REQUIRE phrases.fs
REQUIRE types.fs
PRIVATE

\ The words that fetch and store a member. They get the structure's address and the member's offset.
: accessors ( char -- fetch store )
  CASE
    '?' OF [: + C@ ;]         [: + SWAP 0<> NEGATE SWAP C! ;] ENDOF
    'b' OF [: + C@ C>S ;]     [: + C! ;] ENDOF
    'B' OF [: + C@ ;]         [: + C! ;] ENDOF
    'h' OF [: + SW@ ;]        [: + W! ;] ENDOF
    'H' OF [: + W@ ;]         [: + W! ;] ENDOF
    'i' OF [: + SL@ ;]        [: + L! ;] ENDOF
    'I' OF [: + L@ ;]         [: + L! ;] ENDOF
    'f' OF [: + SF@ ;]        [: + SF! ;] ENDOF
    'd' OF [: + F@ ;]         [: + F! ;] ENDOF
    'g' OF [: + LONG-DOUBLE@ ;]  [: + LONG-DOUBLE! ;] ENDOF
    'F' OF [: + DUP SF@ 4 + SF@ ;]  [: + DUP 4 + SF! SF! ;] ENDOF
    'D' OF [: + DUP F@ 8 + F@ ;]    [: + DUP 8 + F! F! ;] ENDOF
    'G' OF [: + DUP LONG-DOUBLE@ 16 + LONG-DOUBLE@ ;]  [: + DUP 16 + LONG-DOUBLE! LONG-DOUBLE! ;] ENDOF
    >R [: + @ ;] [: + ! ;] R>
  ENDCASE ;

\ A bit-field is reached through the bytes that it lies in, and no others. Its start counts bits.

: shifted ( x1 n -- x2 )  DUP 0< IF NEGATE RSHIFT ELSE LSHIFT THEN ;
: ones ( width -- mask )  -1 64 ROT - RSHIFT ;
: bytes-of ( start width -- end first )  OVER + 7 + 8 /  SWAP 8 / ;

: bits@ ( addr start width -- u )
  {: base start width :}  0  start width bytes-of DO  base I + C@ I 8 * start - shifted OR  LOOP
  width ones AND ;

: signed-bits@ ( addr start width -- n )  64 OVER - {: spare :}  bits@ spare LSHIFT spare ARSHIFT ;

: bits! ( x addr start width -- )
  {: x base start width :}  start width bytes-of DO
    start I 8 * - {: shift :}  x shift shifted  base I + C@  width ones shift shifted MUX  base I + C!
  LOOP ;

: bool-bit! ( x addr start width -- )  {: x base start width :}  x 0<> base start width bits! ;

\ Each of these defines the word that NEXTNAME has named, for a member that starts at this bit.

: bind-offset ( start xt -- )  {: action :}  8 / 1 0 action bind-constants ;
: bind-bits ( start member xt -- )  {: action :}  member>width @ 2 0 action bind-constants ;

: define-address ( start -- )  ['] + bind-offset ;

: define-fetch ( start member -- )
  {: start member :}  member member>type @ letter-of {: letter :}  member bit-field?
  IF    start member letter signed-letter? IF ['] signed-bits@ ELSE ['] bits@ THEN bind-bits
  ELSE  start letter accessors DROP bind-offset  THEN ;

: define-store ( start member -- )
  {: start member :}  member member>type @ letter-of {: letter :}  member bit-field?
  IF    start member letter '?' = IF ['] bool-bit! ELSE ['] bits! THEN bind-bits
  ELSE  start letter accessors NIP bind-offset  THEN ;

\ A pasted structure gets all its words at once.

\ The newest word from before the declaration.
VARIABLE older-word

: declared-here? ( nt -- flag )
  {: word :}  GET-CURRENT NEWEST-IN BEGIN DUP older-word @ <> WHILE
    DUP word = IF DROP TRUE EXIT THEN  NAME>LINK
  REPEAT DROP FALSE ;

\ As NEXTNAME. C tells two names apart by their case, which the search order does not.
: next-pasted-name ( c-addr u -- )
  {: D: name :}  name GET-CURRENT FIND-NAME-IN {: twin :}
  twin IF  twin declared-here? twin NAME>STRING name STR= 0= AND IF
    POSITION name " hides " joined twin NAME>STRING joined ", since Forth's names ignore case" joined WARN-AT
  THEN THEN  name NEXTNAME ;

: define-member ( c-addr u start member -- )
  {: D: name start member :}
  member bit-field? 0= IF name next-pasted-name start define-address THEN
  member member>type @ scalar is? IF
    name "@" joined NEXTNAME start member define-fetch  name "!" joined NEXTNAME start member define-store
  THEN ;

\ An inner structure that has a name already has its own words too.
: described-here? ( type -- flag )  DUP structure is? SWAP type>lasting @ 0= AND ;

\ Define the words for the members of a structure that starts so many bits into the outermost one.
: define-members ( c-addr u start type -- )
  {: D: prefix base type :}  type described-here? 0= ?EXIT
  type type>members @ BEGIN ?DUP WHILE  {: member :}
    member member>start @ base +  prefix {: start D: name :}
    member nameless? 0= IF
      prefix "." joined member member>name 2@ joined TO name  name start member define-member
    THEN
    name start member member>type @ RECURSE  member member>next @
  REPEAT ;

\ Define /name, and name.member with its fetch and store for each member.
: define-structure ( type c-addr u -- )
  {: type D: name :}  "/" name joined NEXTNAME type size-of CONSTANT  name 0 type define-members ;

END-LIBRARY
