\ Giving each member of a structure or union its place, as gcc does. Places and alignments count bits here.

BEGIN-LIBRARY
REQUIRE reading.fs
REQUIRE types.fs
PRIVATE

\ What holds for the structure that is being laid out. The packing is that of #pragma pack, or 0.
0 VALUE all-packed?
0 VALUE packing

: limited ( alignment1 -- alignment2 )  packing IF packing 8 * MIN THEN ;
: packed? ( member -- flag )  member>packed @ all-packed? OR ;
: asked ( member -- alignment|0 )  member>alignment @ 8 * ;
: usual ( member -- alignment )  member>type @ alignment-of 8 * ;

: plain-alignment ( member -- alignment )
  {: member :}  member packed? IF 8 ELSE member usual THEN  member asked MAX limited ;

: check-bit-field ( member -- )
  DUP member>type @ {: member type :}
  type integer?  member member>width @ type letter-of '?' = IF 1 ELSE type size-of 8 * THEN <= AND
  0= IF "a bit-field needs an integer type that has as many bits" -12 FAIL THEN
  member member>width @ 0= member nameless? 0= AND IF "a bit-field with a name needs bits" -12 FAIL THEN
  type size-of type alignment-of <> IF "cannot lay out a bit-field whose type is realigned" -21 FAIL THEN ;

\ A bit-field lies within one unit of its type, unless it is packed. One without bits closes that unit.
: bit-field-start ( end member -- start )
  {: end member :}  member usual member member>width @ {: unit width :}
  width 0= IF end unit member asked MAX NALIGNED EXIT THEN
  end member asked 1 MAX limited NALIGNED {: start :}
  start unit MOD width + unit >  member packed? packing OR 0= AND IF start unit NALIGNED ELSE start THEN ;

\ What a bit-field asks of the whole structure. One without a name does so only on AArch64.
: bit-field-alignment ( member -- alignment )
  {: member :}  when
    member nameless? arm? 0= AND do 8 ;
    member member>width @ 0= do member usual member asked MAX ;
    packing do member usual member asked MAX limited ;
    member plain-alignment
  ; ;

\ Put a member at the first place that suits it from end1 on.
: place-member ( end1 member -- end2 alignment )
  {: end member :}  member bit-field? IF
    member check-bit-field  end member bit-field-start DUP member member>start !
    member member>width @ +  member bit-field-alignment
  ELSE
    end member plain-alignment NALIGNED DUP member member>start !
    member member-size 8 * +  member plain-alignment
  THEN ;

\ The least alignment is in bytes, or 0.
: lay-out ( first union? packed? least -- type )
  {: first union? packed least :}  packed TO all-packed?
  origin IF origin header-packing ELSE 0 THEN TO packing
  0 least 1 MAX 8 * {: end alignment :}
  first BEGIN ?DUP WHILE  {: member :}
    union? IF 0 ELSE end THEN member place-member  alignment MAX TO alignment  end MAX TO end
    member member>type @ unbounded? member member>next @ union? OR AND
    IF "only the last member of a structure may be an array without a size" -12 FAIL THEN
    member member>next @
  REPEAT
  end alignment NALIGNED 8 /  alignment 8 /  structure new-type {: type :}
  first type type>members !  union? type type>union !  type ;

END-LIBRARY
