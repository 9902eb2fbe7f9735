\ Stacks of your own.

2 STACK: s
T{ s STACK# s GET-STACK -> 0 0 }T
T{ 1 s >STACK 2 s >STACK 3 s >STACK 0 s >BACK  s GET-STACK -> 0 1 2 3 4 }T
T{ s STACK> s BACK> s STACK# -> 3 0 2 }T
T{ 5 6 5 7 4 s SET-STACK  9 5 s +AFTER  s GET-STACK -> 9 5 6 9 5 7 6 }T
T{ 9 s -STACK 7 s -STACK  s GET-STACK -> 5 6 5 3 }T
T{ 0 s SET-STACK  "s STACK>" THROWS "s BACK>" THROWS "99 s SET-STACK" THROWS s STACK# -> -4 -4 -4 0 }T
0 STACK CONSTANT made
T{ 8 made >STACK  made STACK> -> 8 }T
