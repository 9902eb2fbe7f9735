\ The text that stands for a type in a signature, which kernel/foreign/signature.hpp describes.
\
\ libffi knows no unions, bit-fields or attributes. So a structure gets a stand-in: plain numbers that the
\ processor's convention passes in the same way.

BEGIN-LIBRARY
REQUIRE phrases.fs
REQUIRE types.fs
PRIVATE

\ A larger structure is passed in memory, whatever it holds.
64 CONSTANT largest-in-registers

\ What a survey finds.
1 CONSTANT integers  2 CONSTANT singles  4 CONSTANT doubles  8 CONSTANT extendeds
16 CONSTANT padding  32 CONSTANT misaligned  64 CONSTANT sizeless  128 CONSTANT names

\ The findings for the whole structure, and for each 8 bytes of it.
VARIABLE findings
CREATE parts largest-in-registers ALLOT

: found? ( bits -- flag )  findings @ AND 0<> ;

: note-bits ( start width finding -- )
  {: start width finding :}  finding findings OR!
  start width + 1- 64 / 1+  start 64 / +DO  finding parts I TH OR!  LOOP ;

: note-unless-aligned ( start alignment -- )  MOD IF misaligned findings OR! THEN ;

: finding-for ( letter -- finding )
  TOUPPER CASE  'F' OF singles ENDOF  'D' OF doubles ENDOF  'G' OF extendeds ENDOF  integers SWAP  ENDCASE ;

: cannot-pass ( type -- )  "cannot pass this C type by value: " ROT text-of refuse ;

\ gcc takes a bit-field for a plain integer in a union, and where it has the width and the place of one.
: survey-bit-field ( start member union? -- )
  {: start member union? :}  member member>width @ {: width :}
  width 0= IF  union? IF sizeless findings OR! THEN  EXIT  THEN
  start width integers note-bits  member nameless? 0= IF names findings OR! THEN
  union? IF start member member-size 8 * note-unless-aligned EXIT THEN
  width POW2? member member>start @ width MOD 0= AND IF start width note-unless-aligned THEN ;

\ How many bytes the members take, without what lies between them.
: filled ( type -- u )
  {: type :}  0 type type>members @ BEGIN ?DUP WHILE  {: member :}
    member bit-field? IF 0 ELSE member member-size THEN  type type>union @ IF MAX ELSE + THEN
    member member>next @
  REPEAT ;

\ Note what a type holds that starts so many bits into the structure.
: survey ( start type -- )
  {: start type :}  when
    type unbounded? do padding findings OR! ;
    type size-of 0= do sizeless findings OR!  start type type>natural @ 8 * note-unless-aligned ;
    type opaque is? do type cannot-pass ;
    type scalar is? do
      start type size-of 8 * type letter-of finding-for note-bits  names findings OR!
      start type type>natural @ 8 * note-unless-aligned ;
    type array is? do
      type size-of 0 DO  start I 8 * + type type>inner @ RECURSE  type type>inner @ size-of +LOOP ;
    type filled type size-of < IF padding findings OR! THEN
    type type>members @ BEGIN ?DUP WHILE  {: member :}
      start member member>start @ +
      member bit-field? IF member type type>union @ survey-bit-field ELSE member member>type @ RECURSE THEN
      member member>next @
    REPEAT
  ; ;

\ gcc may take a member without a size for an integer, which matters only beside floats.
: doubtful? ( -- flag )  sizeless found? singles doubles OR extendeds OR found? AND  misaligned found? OR ;

\ Stand-ins. Each of these gives an empty string if it knows none.

: repeated ( letter size -- c-addr u )
  OVER size-of-letter / 10 digits  ROT char>string joined ;

: as-integers ( type -- c-addr u )  DUP type>natural @ 8 MIN FALSE integer-of-size SWAP size-of repeated ;

\ The letter of the one kind of float that the structure holds, or 0.
: sole-float ( -- letter|0 )
  findings @ integers singles OR doubles OR extendeds OR AND
  CASE  singles OF 'f' ENDOF  doubles OF 'd' ENDOF  extendeds OF 'g' ENDOF  0 SWAP  ENDCASE ;

\ On x86-64, each 8 bytes go into a float register if they hold nothing else.
: register-part ( size findings -- c-addr u )
  {: size held :}  when
    held integers AND do 'B' size repeated ;
    held 0<> size 4 MOD 0= AND do 'f' size repeated ;
    ""
  ; ;

: in-x86-registers ( size -- c-addr u )
  {: size :}  size 8 MIN parts @ register-part {: D: first :}  size 8 <= first NIP 0= OR IF first EXIT THEN
  size 8 - parts CELL+ @ register-part {: D: second :}
  second NIP 0= first "2f" STR= size 4 MOD AND OR IF "" ELSE first second joined THEN ;

: x86-stand-in ( type -- c-addr u )
  {: type :}  type size-of type type>natural @ {: size alignment :}  when
    size 16 > do alignment 16 = IF 'g' size repeated ELSE type as-integers THEN ;
    doubtful? do "" ;
    alignment 16 = do sole-float 'g' = IF "g" ELSE "" THEN ;
    extendeds found? do "" ;
    size in-x86-registers
  ; ;

\ On AArch64, up to four floats of one kind go into float registers, if the structure has nothing else.
: arm-stand-in ( type -- c-addr u )
  {: type :}  type size-of type type>natural @ sole-float {: size alignment letter :}
  letter 0<> padding found? 0= AND size letter size-of-letter 4 * <= AND {: uniform? :}  when
    uniform? 0= size 16 > AND do type as-integers ;
    doubtful? do "" ;
    uniform? do alignment 16 = letter 'g' = = IF letter size repeated ELSE "" THEN ;
    alignment 16 = do "" ;
    type as-integers
  ; ;

: stand-in ( type -- c-addr u )
  {: type :}  findings OFF  parts largest-in-registers ERASE
  type size-of largest-in-registers > IF names findings ! ELSE 0 type survey THEN  when
    names found? 0= type type>natural @ 16 > OR do "" ;
    arm? do type arm-stand-in ;
    C-PLATFORM "x86_64" STR= do type x86-stand-in ;
    "cannot pass a structure by value on this processor" -21 FAIL
  ;
  DUP 0= IF
    "cannot pass this structure by value: it is empty, over-aligned or packed, or has a member without a size"
    -21 FAIL
  THEN  "{" 2SWAP joined "}" joined ;

\ An enum that was never described is passed as all those are that fit an int.
: passed-type ( type1 -- type2 )
  resolved DUP undescribed-enum? IF DROP 'i' scalar-type THEN  known ;

: as-result ( type -- c-addr u )
  passed-type {: type :}  when
    type scalar is? do type letter-of char>string ;
    type structure is? do type stand-in ;
    type opaque is? do type cannot-pass ;
    "a C function cannot return that" -12 FAIL
  ; ;

: as-parameter ( type -- c-addr u )
  passed-type {: type :}  when
    type void? do "a parameter cannot be void" -12 FAIL ;
    type array is? type function is? OR do "p" ;
    type letter-of do type letter-of char>string ;
    type as-result
  ; ;

END-LIBRARY
