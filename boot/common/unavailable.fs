\ The words of Gforth that Boreal cannot have. A program may mention them, and each says why when it runs.

PRIVATE

: refusal ( c-addr u "name" -- )
  CREATE LATESTNT , , ,
  DOES> DUP @ NAME>STRING >message " is not available: " +message  CELL+ 2@ +message  message> -21 FAIL ;

: machine-code ( "name" -- )  "Boreal has no assembler, and makes machine code from Forth by itself" refusal ;
: sections     ( "name" -- )  "there is one data space, and code lies outside it" refusal ;
: locals-stack ( "name" -- )  "the locals of a definition lie in one frame of a fixed size" refusal ;
: header-parts ( "name" -- )  "headers are read-only: use SET-DOES>, SET-COMPSEM or SET-TO" refusal ;
: loop-hooks   ( "name" -- )  "the outer loop has no hooks: store a parser of your own in 'PARSE" refusal ;

PUBLIC

\ Throws -21: Boreal has no assembler. [tools-ext]
machine-code CODE ( -- )

\ Throws -21: Boreal has no assembler. [tools-ext]
machine-code ;CODE ( -- ) IMMEDIATE

\ The vocabulary for an assembler's words. It is empty. [tools-ext]
VOCABULARY ASSEMBLER ( -- )

\ The vocabulary for an editor's words. It is empty. [tools-ext]
VOCABULARY EDITOR ( -- )

\ Throws -21: Boreal has no assembler. [gforth]
machine-code END-CODE ( -- )  machine-code ABI-CODE ( -- )  machine-code ;ABI-CODE ( -- ) IMMEDIATE

\ Throws -21: Boreal has no assembler. [gforth]
machine-code INIT-ASM ( -- )  machine-code DISCODE ( -- )  machine-code FLUSH-ICACHE ( -- )

\ Throws -21: there is one data space. [gforth]
sections NEXT-SECTION ( -- )  sections PREVIOUS-SECTION ( -- )  sections EXTRA-SECTION ( -- )

\ Throws -21: a frame of locals has a fixed size. [gforth]
locals-stack LP@ ( -- )  locals-stack LP! ( -- )  locals-stack >L ( -- )  locals-stack F>L ( -- )

\ Throws -21: headers are read-only. [gforth]
header-parts SET-EXECUTE ( -- )  header-parts SET->INT ( -- )  header-parts SET->COMP ( -- )

\ Throws -21: headers are read-only. [gforth]
header-parts SET-NAME>STRING ( -- )  header-parts SET-NAME>LINK ( -- )  header-parts CODE-ADDRESS! ( -- )

\ Throws -21: the outer loop has no hooks. [gforth]
loop-hooks BEFORE-LINE ( -- )  loop-hooks BEFORE-WORD ( -- )  loop-hooks LINE-END-HOOK ( -- )
