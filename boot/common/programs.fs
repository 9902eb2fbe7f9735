\ What a program that SAVESYSTEM or --build wrote does when it starts.

\ Runs when the program starts, before it looks at its arguments. [gforth]
DEFER 'COLD ( -- )  ' NOOP IS 'COLD  ' 'COLD 'BEFORE-ARGUMENTS !

\ Runs when the arguments are done. It starts as the greeting. [gforth]
DEFER BOOTMESSAGE ( -- )  ' .BANNER IS BOOTMESSAGE  ' BOOTMESSAGE 'AFTER-ARGUMENTS !
