\ The scheduler's records: a task's fields, the queues that tasks wait in, and their alarm clocks.
\ Words that change these run between ENTER-CRITICAL and LEAVE-CRITICAL. No word on the way to a wait has
\ locals: they would cost each of thousands of tasks a page of its locals stack.

BEGIN-LIBRARY
PRIVATE

\ A task is the address of its user area, and its fields are user variables.
: task-cells ( u "name" -- )  CELLS UALLOT CREATE ,  DOES> ( task -- a-addr )  @ + ;

0 UALLOT CONSTANT first-field
1 task-cells >state        \ one of the three below
1 task-cells >next         \ in the ring of the cooperative tasks that are ready
1 task-cells >previous
1 task-cells >queue        \ the queue that it stands in, or 0
1 task-cells >woken-from   \ the queue whose turn it has been given, and has not used yet
1 task-cells >behind       \ its neighbours in that queue
1 task-cells >ahead
1 task-cells >deadline
1 task-cells >alarm        \ its place among the alarms, or 0
2 task-cells >reason       \ what it waits for, as a string
1 task-cells >hopeless     \ true if only another task can end its wait
1 task-cells >woken        \ a WAKE that came before its STOP
2 task-cells >joiners
2 task-cells >events
0 UALLOT first-field - CONSTANT /run-fields
1 task-cells >thread?
4 task-cells >sizes
1 task-cells >task-word    \ the word that TASK made for it, or 0
1 task-cells >self

0 CONSTANT idle   1 CONSTANT ready   2 CONSTANT waiting
-1 1 RSHIFT CONSTANT never

\ A queue is two cells, which start as 0: its first task and its last.
: >last ( queue -- a-addr )  CELL+ ;

\ The cell that points at the task behind this one, or ahead of it. With no task, it is an end of the queue.
: behind-link ( queue task|0 -- a-addr )  ?DUP IF NIP >behind THEN ;
: ahead-link ( queue task|0 -- a-addr )  ?DUP IF NIP >ahead ELSE >last THEN ;

: enqueue ( task queue -- )
  SWAP >R  DUP R@ >queue !  R@ >behind OFF  DUP >last @ R@ >ahead !
  R@ OVER DUP >last @ behind-link !  R> SWAP >last ! ;

: dequeue ( task -- )
  >R  0 R@ >queue !@ ?DUP IF
    R@ >behind @ OVER R@ >ahead @ behind-link !  R@ >ahead @ SWAP R@ >behind @ ahead-link !
  THEN RDROP ;

\ Make an array hold at least u cells. The first of its two cells is the address, and the second the size.
: reach ( u array -- )
  >R  DUP R@ CELL+ @ > IF
    2*  R@ @ OVER CELLS RESIZE THROW R@ !  DUP R@ CELL+ !@  R@ @ OVER TH -ROT - CELLS ERASE
  ELSE DROP THEN RDROP ;

\ The tasks with a deadline form a binary heap, counted from 1, with the earliest on top.
CREATE alarms 0 , 0 ,
VARIABLE #alarms

: alarm@ ( u -- task )  alarms @ SWAP TH@ ;
: alarm! ( task u -- )  2DUP SWAP >alarm !  alarms @ SWAP TH ! ;
: earlier? ( task1 task2 -- flag )  SWAP >deadline @ SWAP >deadline @ < ;

: rise ( task u1 -- task u2 )
  BEGIN DUP 1 > WHILE  2DUP 2/ alarm@ earlier? WHILE  DUP 2/ alarm@ OVER alarm!  2/  REPEAT THEN ;

: earlier-child ( u1 -- u2 )  2*  DUP #alarms @ < IF  DUP 1+ alarm@ OVER alarm@ earlier? -  THEN ;

: sink ( task u1 -- task u2 )
  BEGIN DUP 2* #alarms @ <= WHILE  2DUP earlier-child alarm@ SWAP earlier? WHILE
    DUP earlier-child  DUP alarm@ ROT alarm!
  REPEAT THEN ;

: set-alarm ( task -- )  #alarms @ 2 + alarms reach  1 #alarms +!  #alarms @ rise alarm! ;

: clear-alarm ( task -- )
  0 SWAP >alarm !@ ?DUP IF
    #alarms @ alarm@ SWAP  -1 #alarms +!  DUP #alarms @ > IF 2DROP ELSE rise sink alarm! THEN
  THEN ;

: next-deadline ( -- deadline )  #alarms @ IF 1 alarm@ >deadline @ ELSE never THEN ;

\ A queue for each descriptor. They lie apart, since the tasks in them hold their addresses.
CREATE watchers 0 , 0 ,

: descriptor-queue ( n -- queue )
  DUP 1+ watchers reach  watchers @ SWAP TH
  DUP @ 0= IF  2 CELLS ALLOCATE THROW  0 0 THIRD 2!  OVER !  THEN  @ ;

END-LIBRARY
