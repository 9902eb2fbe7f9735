\ Laying out C's structures and unions, and defining the words for their members.

BEGIN-LIBRARY
REQUIRE phrases.fs
REQUIRE types.fs
PRIVATE

BEGIN-STRUCTURE /member
  FIELD: member>next
  2FIELD: member>name   \ empty for an inner structure whose members count as the outer one's
  FIELD: member>type
  FIELD: member>width   \ of a bit-field, or else -1
  FIELD: member>start   \ in bits
END-STRUCTURE

: new-member ( type c-addr u width -- member )
  /member scratch >R  R@ member>width !  R@ member>name 2!  sized R@ member>type !  R> ;

: bit-field? ( member -- flag )  member>width @ 0>= ;
: nameless? ( member -- flag )  member>name 2@ NIP 0= ;
: member-size ( member -- u )  member>type @ type>size @ ;

\ A bit-field lies within one aligned unit of its type, and one without bits closes that unit.
: place-bits ( end1 member -- end2 )
  {: end member :}  member member-size 8 *  member member>width @ {: unit width :}
  member member>type @ letter-of "?bBhHiIlL" one-of? 0= width unit > OR
  IF "a bit-field needs an integer type that has as many bits" -12 FAIL THEN
  width 0=  end unit MOD width + unit > OR IF end unit NALIGNED ELSE end THEN  DUP member member>start !
  width + ;

: place ( end1 member alignment -- end2 )
  OVER bit-field? IF DROP place-bits EXIT THEN
  8 * ROT SWAP NALIGNED  2DUP SWAP member>start !  SWAP member-size 8 * + ;

: all-of? ( c-addr1 u1 c-addr2 u2 -- flag )
  {: letters count :}  TRUE -ROT BOUNDS ?DO  I C@ DUP letters count one-of? SWAP "{}0123456789" one-of? OR AND
  LOOP ;

\ libffi knows neither unions nor bit-fields. This gives an array that is passed in the same way, if it can.
: stand-in ( c-addr1 u1 size alignment -- c-addr2 u2 )
  {: text length size alignment :}  when
    text length not-by-value contains? do not-by-value ;
    text length "fF" all-of? do "f" ;
    text length "dD" all-of? do "d" ;
    text length "fFdDgG" all-of? alignment 8 > OR do not-by-value ;
    text length "?bBhHiIlLp" all-of? size alignment = OR size 16 > OR do "BHIL" DROP alignment LOG2 + 1 ;
    not-by-value
  ;  size alignment / repeated ;

\ Give each member of a list its place. The flags say whether it is a union, and whether it is packed.
: lay-out ( first union? packed? -- type )
  {: first union? packed? :}  0 1 union? "" {: end alignment irregular? D: text :}
  first BEGIN ?DUP WHILE  {: member :}
    packed? member bit-field? AND IF "cannot lay out a bit-field in a packed structure" -21 FAIL THEN
    packed? IF 1 ELSE member member>type @ type>alignment @ THEN {: wanted :}
    union? IF 0 ELSE end THEN member wanted place  end MAX TO end
    member bit-field? member nameless? AND 0= IF wanted alignment MAX TO alignment THEN
    irregular? member bit-field? OR TO irregular?
    text member member>type @ text-of joined TO text
    member member>next @
  REPEAT
  end 7 + 8 / alignment NALIGNED {: size :}
  when
    packed? size 0= OR do not-by-value ;
    irregular? do text size alignment stand-in ;
    text 1 repeated
  ;  size alignment structure new-type  first OVER type>inner ! ;

\ The words that fetch and store a member. They get the structure's address and the member's offset.
: accessors ( char -- fetch store | 0 0 )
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

\ Define a word that runs xt on u cells.
: define-bound ( x1 ... xu u xt c-addr1 u1 c-addr2 u2 -- )  joined NEXTNAME  0 SWAP bind-constants ;

: define-accessors ( c-addr u offset type -- )
  letter-of accessors {: D: name offset fetch store :}
  offset 1 fetch name "@" define-bound  offset 1 store name "!" define-bound ;

\ A bit-field is reached through the unit that it lies in, which xt1 fetches and xt2 stores.
: bits@ ( addr offset xt1 left right -- u )  2>R EXECUTE 2R> -ROT LSHIFT SWAP RSHIFT ;
: signed-bits@ ( addr offset xt1 left right -- n )  2>R EXECUTE 2R> -ROT LSHIFT SWAP ARSHIFT ;
: bits! ( x addr offset xt1 xt2 shift mask -- )
  {: x base offset XT: fetch XT: store shift mask :}  x shift LSHIFT  base offset fetch  mask MUX
  base offset store ;

: define-bit-field ( c-addr u start member -- )
  {: D: name start member :}  member member-size 8 *  member member>width @  member member>type @ letter-of
  {: unit width letter :}  start unit MOD  start OVER - 8 /  letter '?' = IF 'B' ELSE letter THEN accessors
  {: shift offset fetch store :}
  offset fetch  64 shift - width -  64 width -
  4 letter "bhil" one-of? IF ['] signed-bits@ ELSE ['] bits@ THEN
  name "@" define-bound
  offset fetch store shift  -1 64 width - RSHIFT shift LSHIFT  5 ['] bits! name "!" define-bound ;

: define-field ( c-addr u offset type -- )
  {: D: name offset type :}  offset 1 ['] + name "" define-bound
  type scalar is? IF name offset type define-accessors THEN ;

\ Define the words for the members of a structure that starts so many bits into the outermost one.
: define-members ( c-addr u start type -- )
  {: D: prefix base type :}  type structure is? 0= ?EXIT
  type type>inner @ BEGIN ?DUP WHILE  {: member :}
    member member>start @ base +  member member>type @  prefix {: start inner D: name :}
    member nameless? 0= IF
      prefix "." joined member member>name 2@ joined TO name
      member bit-field? IF name start member define-bit-field ELSE name start 8 / inner define-field THEN
    THEN
    name start inner RECURSE  member member>next @
  REPEAT ;

\ Define /name, and name.member with its fetch and store for each member.
: define-structure ( type c-addr u -- )
  {: type D: name :}  "/" name joined NEXTNAME type type>size @ CONSTANT  name 0 type define-members ;

END-LIBRARY
