#!/usr/bin/env boreal
\ Northern lights over a row of hills, drawn with SDL2.
\
\   boreal picture.fs            shows it until the window is closed
\   boreal picture.fs FILE.bmp   saves what the window shows, and leaves

require c.fs
library: libSDL2-2.0.so.0
header: SDL2/SDL.h

480 constant width
300 constant height

0 value window
0 value surface
create area c:/SDL_Rect allot
create event c:/SDL_Event allot

: failed ( -- )  c:SDL_GetError zcount -37 fail ;
: checked ( status -- )  0< if failed then ;
: present ( addr -- addr )  dup 0= if failed then ;

: colour ( red green blue -- pixel )  {: r g b :}  surface c:SDL_Surface.format@ r g b c:SDL_MapRGB ;

: box ( x y w h pixel -- )
  >r  area c:SDL_Rect.h!  area c:SDL_Rect.w!  area c:SDL_Rect.y!  area c:SDL_Rect.x!
  surface area r> c:SDL_FillRect checked ;

\ A height that swings about 0 by the amplitude as x goes on.
: wave ( x length amplitude -- y )  -rot swap s>f s>f f/ fsin  s>f f* f>s ;

: sky ( -- )  height 0 do  0 i width 1  5 10 i 10 / + 40 i 5 / + colour  box  loop ;

\ A ray is brightest at its foot.
: ray ( x -- )
  dup 70 30 wave  over 17 8 wave + 140 + {: x foot :}
  100 0 do  x foot i - 1 1  10 230 i 2* - 150 i - colour  box  loop ;

: hill ( x -- )  dup 45 20 wave 250 + {: x top :}  x top 1 height  235 240 250 colour  box ;

: draw ( -- )  sky  width 0 do  i ray  i hill  loop ;

: open-window ( -- )
  c:SDL_INIT_VIDEO c:SDL_Init checked
  z" Boreal" c:SDL_WINDOWPOS_CENTERED dup width height 0 c:SDL_CreateWindow present to window
  window c:SDL_GetWindowSurface present to surface ;

: show ( -- )
  begin  window c:SDL_UpdateWindowSurface checked  event c:SDL_WaitEvent present drop
  event c:SDL_Event.type@ c:SDL_QUIT = until ;

: save ( c-addr u -- )  >z z" wb" c:SDL_RWFromFile present  surface swap 1 c:SDL_SaveBMP_RW checked ;

: main ( -- )  open-window draw  next-arg dup if save else 2drop show then  c:SDL_Quit ;

main bye
