\ Common practice for addresses, and for data of other sizes than a cell.

\ The size of a cell in bytes. [gforth]
8 CONSTANT CELL ( -- u )

\ The address of the cell before. [gforth]
: CELL- ( a-addr1 -- a-addr2 )  CELL - ;

\ How many cells fit in n1 bytes. [gforth]
: CELL/ ( n1 -- n2 )  3 ARSHIFT ;

\ The address of the character before. [gforth]
' 1- ALIAS CHAR- ( c-addr1 -- c-addr2 )

\ The address of cell n of an array. [gforth]
: TH ( a-addr1 n -- a-addr2 )  CELLS + ;

\ Fetch cell n of an array. [gforth]
: TH@ ( a-addr n -- x )  TH @ ;

\ Store into cell n of an array. [gforth]
: TH! ( x a-addr n -- )  TH ! ;

\ Store x1, and leave what the cell held. [gforth]
: !@ ( x1 a-addr -- x2 )  DUP @ -ROT ! ;

\ Add n1 to a cell, and leave what it held. [gforth]
: +!@ ( n1 a-addr -- n2 )  DUP @ -ROT +! ;

\ Add n to a byte. [gforth]
: C+! ( n c-addr -- )  TUCK C@ + SWAP C! ;

\ Set the bits of a cell that are set in x. [gforth]
: OR! ( x a-addr -- )  TUCK @ OR SWAP ! ;

\ Clear the bits of a cell that are clear in x. [gforth]
: AND! ( x a-addr -- )  TUCK @ AND SWAP ! ;

\ Set the bits of a byte that are set in the mask. [gforth]
: CSET ( mask c-addr -- )  TUCK C@ OR SWAP C! ;

\ Clear the bits of a byte that are set in the mask. [gforth]
: CRESET ( mask c-addr -- )  TUCK C@ SWAP INVERT AND SWAP C! ;

\ Invert the bits of a byte that are set in the mask. [gforth]
: CTOGGLE ( mask c-addr -- )  TUCK C@ XOR SWAP C! ;

\ Fetch a byte, and leave the address of the next beneath it. [gforth]
' COUNT ALIAS C@+ ( c-addr1 -- c-addr2 char )

\ Append a link to data space, and make it the head of the list that a cell holds. [gforth]
: LINKED ( a-addr -- )  HERE SWAP !@ , ;

\ Round up to a multiple of u. [gforth]
: *ALIGNED ( addr1 u -- addr2 )  TUCK 1- + OVER U/ * ;

\ Move HERE to this address. [gforth]
: ->HERE ( addr -- )  HERE - ALLOT ;

\ Round HERE up to a multiple of u. [gforth]
: *ALIGN ( u -- )  HERE SWAP *ALIGNED ->HERE ;

\ Round up to an address that suits any data. [gforth]
' ALIGNED ALIAS MAXALIGNED ( addr -- a-addr )

\ Round HERE up to an address that suits any data. [gforth]
' ALIGN ALIAS MAXALIGN ( -- )

\ Fetch 16 bits, unsigned. [gforth]
' W@ ALIAS UW@ ( addr -- u )

\ Fetch 32 bits, unsigned. [gforth]
' L@ ALIAS UL@ ( addr -- u )

\ Fetch 64 bits. [gforth]
' @ ALIAS X@ ( addr -- x )

\ Fetch 64 bits, unsigned or signed. [gforth]
' @ ALIAS UX@  ' @ ALIAS SX@

\ Fetch 8 bits, signed. [gforth]
: SC@ ( addr -- n )  C@ C>S ;

\ Store 64 bits. [gforth]
' ! ALIAS X! ( x addr -- )

\ Append 16 bits to data space. [gforth]
: W, ( x -- )  HERE 2 ALLOT W! ;

\ Append 32 bits to data space. [gforth]
: L, ( x -- )  HERE 4 ALLOT L! ;

\ Append 64 bits to data space. [gforth]
' , ALIAS X, ( x -- )

\ The size of 16 bits in bytes. [gforth]
2 CONSTANT /W ( -- u )

\ The size of 32 bits in bytes. [gforth]
4 CONSTANT /L ( -- u )

\ The size of 64 bits in bytes. [gforth]
8 CONSTANT /X ( -- u )

\ Round up to a multiple of two. [gforth]
: WALIGNED ( addr1 -- addr2 )  1+ -2 AND ;

\ Round up to a multiple of four. [gforth]
: LALIGNED ( addr1 -- addr2 )  3 + -4 AND ;

\ Round up to a multiple of eight. [gforth]
' ALIGNED ALIAS XALIGNED ( addr1 -- addr2 )

\ Round HERE up to a multiple of two. [gforth]
: WALIGN ( -- )  /W *ALIGN ;

\ Round HERE up to a multiple of four. [gforth]
: LALIGN ( -- )  /L *ALIGN ;

\ Round HERE up to a multiple of eight. [gforth]
' ALIGN ALIAS XALIGN ( -- )

\ Append a copy of u bytes to data space. [gforth]
: MEM, ( addr u -- )  HERE SWAP DUP 0 MAX ALLOT MOVE ;

\ Turn the low 16 bits from big-endian order to the machine's, or back. [gforth]
: WBE ( x1 -- x2 )  8 WROL ;

\ Turn the low 32 bits from big-endian order to the machine's, or back. [gforth]
: LBE ( x1 -- x2 )  DUP WBE 16 LSHIFT SWAP 16 RSHIFT WBE OR ;

\ Turn 64 bits from big-endian order to the machine's, or back. [gforth]
: XBE ( x1 -- x2 )  DUP LBE 32 LSHIFT SWAP 32 RSHIFT LBE OR ;

\ Turn 16 bits from little-endian order to the machine's, which is the same. [gforth]
' NOOP ALIAS WLE ( x1 -- x2 )

\ Turn 32 bits from little-endian order to the machine's, which is the same. [gforth]
' NOOP ALIAS LLE ( x1 -- x2 )

\ Turn 64 bits from little-endian order to the machine's, which is the same. [gforth]
' NOOP ALIAS XLE ( x1 -- x2 )
