\ Blocks: pieces of 1024 bytes of one file, which pass through buffers on the heap.

\ Holds the number of the block that LIST showed last. [block-ext]
VARIABLE SCR ( -- a-addr )

\ Holds the number of the block at the start of the file. [gforth]
VARIABLE BLOCK-OFFSET ( -- a-addr )

PRIVATE

1024 CONSTANT /block
32 CONSTANT #buffers

VARIABLE block-file
\ The name that OPEN-BLOCKS was given, as its length and a block of the heap.
CREATE block-name 0 , 0 ,
\ Holds true while something that was written may not be on the disk yet.
VARIABLE unsynced

\ The buffers are a list. Each change to it is one store, so an interrupt cannot lose a buffer.
VARIABLE buffers
\ The buffer that was used last, and the one that UPDATE marks.
VARIABLE recent-buffer
VARIABLE current-buffer
VARIABLE buffer-uses
: buffer>number ( buffer -- a-addr )  CELL+ ;
: buffer>updated ( buffer -- a-addr )  2 TH ;
: buffer>used ( buffer -- a-addr )  3 TH ;
: buffer>data ( buffer -- c-addr )  4 TH ;

: block-position ( u -- ud )
  BLOCK-OFFSET @ -  DUP 52 RSHIFT IF -35 THROW THEN  /block UM* ;
: seek-block ( u -- )  block-position block-file @ REPOSITION-FILE THROW ;

: write-back ( buffer -- )
  DUP buffer>updated @ IF
    DUP buffer>number @ seek-block  unsynced ON
    DUP buffer>data /block block-file @ WRITE-FILE THROW  block-file @ FLUSH-FILE THROW
  THEN DROP ;

\ One block that is refused does not keep the others from the file.
: write-all ( -- )
  0 buffers BEGIN @ ?DUP WHILE  DUP ['] write-back CATCH ?DUP IF  NIP ROT DROP SWAP  THEN  REPEAT THROW ;

\ The cell that points at the buffer of block u, or else at the end of the list, and how many come before.
: find-buffer ( u -- a-addr n )
  >R 0 buffers BEGIN  DUP @ WHILE  DUP @ buffer>number @ R@ <> WHILE  @ 1 UNDER+  REPEAT THEN RDROP SWAP ;

: free-buffer ( a-addr -- )
  recent-buffer OFF  DUP @  DUP current-buffer @ = IF current-buffer OFF THEN  TUCK @ SWAP !  FREE THROW ;
: older ( a-addr1 a-addr2 -- a-addr )  OVER @ buffer>used @  OVER @ buffer>used @ > IF SWAP THEN DROP ;
: evict-oldest ( -- )
  buffers DUP BEGIN @ DUP @ WHILE  TUCK older SWAP  REPEAT DROP  DUP @ write-back free-buffer ;

\ What lies past the end of the file reads as spaces.
: read-block ( u -- buffer )
  DUP seek-block  /block buffer>data ALLOCATE THROW >R
  R@ buffer>number !  R@ buffer>updated OFF  R@ buffer>used OFF  R@ buffer>data /block 2DUP BLANK
  block-file @ READ-FILE NIP ?DUP IF R> FREE DROP THROW THEN  R> ;

PUBLIC

\ Write the updated buffers to the file, and wait until they are on the disk. [block]
: SAVE-BUFFERS ( -- )
  write-all  unsynced @ IF  block-file @ SYNC-FILE THROW  unsynced OFF  THEN
  buffers BEGIN @ ?DUP WHILE  DUP buffer>updated OFF  REPEAT ;

\ Forget all buffers, updated or not. [block-ext]
: EMPTY-BUFFERS ( -- )  BEGIN buffers @ WHILE buffers free-buffer REPEAT ;

\ Save the buffers, and then forget them. [block]
: FLUSH ( -- )  SAVE-BUFFERS EMPTY-BUFFERS ;

PRIVATE

\ A file that may not be written can still be read.
: open-or-create ( c-addr u -- fileid )
  2DUP FILE-STATUS IF DROP R/W CREATE-FILE ELSE OPEN-FILE THEN THROW ;

\ A saved machine starts with no file open, and the blocks may have changed since.
: restart-blocks ( -- )  EMPTY-BUFFERS  block-file OFF ;

\ The library's scope.fs adds the word of this name. The kernel clears 'EXIT only if the program really ends.
: before-exit ( -- )
  "(last-clean-ups)" INTERNALS-WORDLIST SEARCH-WORDLIST 0= IF ['] NOOP THEN
  'EXIT @ IF DROP 0 ELSE CATCH THEN  SAVE-BUFFERS THROW ;

: watch-exit ( -- )  ['] before-exit 'EXIT ! ;

: switch-blocks ( fileid -- old-fileid|0 )
  watch-exit  ['] restart-blocks 'RESTART !  block-file !@ ;
\ The seek clears the error of a write that was refused, which has been thrown already.
: close-blocks ( fileid|0 -- )  ?DUP IF  0. THIRD REPOSITION-FILE DROP  CLOSE-FILE THROW THEN ;
: open-along-path ( c-addr u -- fileid )  2DUP FPATH FIND-IN-PATH 0= IF 2SWAP THEN 2DROP open-or-create ;

: keep-name ( c-addr u -- )
  block-name CELL+ @ OVER 1+ RESIZE THROW SWAP  2DUP block-name 2!  MOVE ;
: open-usual ( -- fileid )  block-name 2@ DUP IF open-along-path ELSE 2DROP "blocks.fb" open-or-create THEN ;

PUBLIC

\ Flush, and from now on keep the blocks in the file of this name, which is made if it is missing. [gforth]
: OPEN-BLOCKS ( c-addr u -- )
  TRANSIENT FLUSH 2DUP open-along-path switch-blocks -ROT keep-name close-blocks ;

\ As OPEN-BLOCKS, for the name that follows. [gforth]
: USE ( "name" -- )  PARSE-NAME OPEN-BLOCKS ;

\ The file of the blocks. It is blocks.fb in the current folder, unless another has been opened. [gforth]
: GET-BLOCK-FID ( -- fileid )
  block-file @ 0= IF open-usual switch-blocks DROP THEN  block-file @ ;

PRIVATE

: add-buffer ( u -- buffer )  read-block  buffers @ OVER !  DUP buffers ! ;
: fetch-buffer ( u -- buffer )
  DUP find-buffer SWAP @ ?DUP IF  NIP NIP EXIT  THEN
  OVER block-position 2DROP  GET-BLOCK-FID DROP  #buffers = IF evict-oldest THEN  add-buffer ;
: block>buffer ( u -- buffer )
  recent-buffer @ ?DUP IF  2DUP buffer>number @ = IF NIP EXIT THEN DROP  THEN
  fetch-buffer  1 buffer-uses +!  buffer-uses @ OVER buffer>used !  DUP recent-buffer ! ;

\ The interpreter finds its text again and again, which must not change what UPDATE marks.
: block-text ( u -- c-addr )  block>buffer buffer>data ;

PUBLIC

\ The address of a buffer that holds block u. It lasts until 31 other blocks have been used. [block]
: BLOCK ( u -- a-addr )  block>buffer DUP current-buffer ! buffer>data ;

\ The address of a buffer for block u, whose old contents do not matter. [block]
' BLOCK ALIAS BUFFER ( u -- a-addr )

\ Mark the block that was used last as changed, so that it will be written. [block]
: UPDATE ( -- )  current-buffer @ ?DUP IF buffer>updated ON THEN ;

\ True if block u has changes that are not written yet. [gforth]
: UPDATED? ( u -- flag )  find-buffer DROP @ DUP IF buffer>updated @ THEN ;

\ Interpret block u. [block]
: LOAD ( i*x u -- j*x )
  DUP 0= IF "invalid block number: block 0 cannot be loaded" -35 FAIL THEN  DUP BLOCK DROP ['] block-text (LOAD) ;

\ Interpret the blocks from u1 to u2. [block-ext]
: THRU ( i*x u1 u2 -- j*x )  2DUP U> IF 2DROP ELSE  1+ SWAP DO I LOAD LOOP  THEN ;

\ Interpret the block that lies n behind the one that is being loaded. [gforth]
: +LOAD ( i*x n -- j*x )  BLK @ + LOAD ;

\ As THRU, counting from the block that is being loaded. [gforth]
: +THRU ( i*x n1 n2 -- j*x )  BLK @ + SWAP BLK @ + SWAP THRU ;

\ Go on loading at the start of the next block. [gforth]
: --> ( -- )  BLK @ 0= IF "--> belongs in a block" -35 FAIL THEN  REFILL DROP ; IMMEDIATE

\ Interpret block 1 of the file of this name, and then go back to the present block file. [gforth]
: BLOCK-INCLUDED ( i*x c-addr u -- j*x )
  FILE>FPATH FLUSH open-or-create switch-blocks >R
  1 ['] LOAD CATCH  ['] FLUSH CATCH  EMPTY-BUFFERS unsynced OFF  R> switch-blocks close-blocks  SWAP THROW THROW ;

\ Show block u as 16 numbered lines of 64 characters. [block-ext]
: LIST ( u -- )
  DUP BLOCK SWAP  DUP SCR !  ." Screen " DUP U.  UPDATED? 0= IF ." not " THEN ." modified" CR
  16 0 DO  I 2 .R SPACE  DUP I 64 * + 64 TYPE CR  LOOP DROP ;
