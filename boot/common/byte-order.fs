\ Numbers in memory in a stated order of bytes, and 64 bits as a double.

\ Reverse the bytes of the low 16, 32 or 64 bits. [gforth]
' WBE ALIAS W><  ' LBE ALIAS L><  ' XBE ALIAS X><

\ Fetch 16 bits, the high byte first. [gforth]
: BE-UW@ ( addr -- u )  W@ WBE ;

\ Fetch 32 bits, the high byte first. [gforth]
: BE-UL@ ( addr -- u )  L@ LBE ;

\ Fetch 64 bits, the high byte first. [gforth]
: BE-UX@ ( addr -- u )  @ XBE ;

\ Store 16 bits, the high byte first. [gforth]
: BE-W! ( x addr -- )  SWAP WBE SWAP W! ;

\ Store 32 bits, the high byte first. [gforth]
: BE-L! ( x addr -- )  SWAP LBE SWAP L! ;

\ Store 64 bits, the high byte first. [gforth]
: BE-X! ( x addr -- )  SWAP XBE SWAP ! ;

\ Fetch 16, 32 or 64 bits, the low byte first. [gforth]
' W@ ALIAS LE-UW@  ' L@ ALIAS LE-UL@  ' @ ALIAS LE-UX@

\ Store 16, 32 or 64 bits, the low byte first. [gforth]
' W! ALIAS LE-W!  ' L! ALIAS LE-L!  ' ! ALIAS LE-X!

\ Extend the sign of 64 bits, which are the whole cell. [gforth]
' NOOP ALIAS X>S ( x -- n )

\ Fetch 64 bits as a double. [gforth]
: XD@ ( addr -- ud )  @ 0 ;

\ Store the low 64 bits of a double. [gforth]
: XD! ( xd addr -- )  NIP ! ;

\ Append the low 64 bits of a double to data space. [gforth]
: XD, ( xd -- )  DROP , ;

\ Extend the sign of the low 64 bits of a double. [gforth]
: XD>S ( xd -- d )  DROP S>D ;

\ As XBE, for the low 64 bits of a double. [gforth]
: XDBE ( ud1 -- ud2 )  DROP XBE 0 ;

\ As XLE, for a double. [gforth]
' NOOP ALIAS XDLE ( ud1 -- ud2 )
