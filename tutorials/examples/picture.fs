#!/usr/bin/env boreal
\ Northern lights over a row of hills, drawn with SDL2.
\
\   boreal picture.fs            shows it until the window is closed
\   boreal picture.fs FILE.bmp   saves what the window shows, and leaves

require c.fs
library: libSDL2-2.0.so.0

typedef: struct { int x, y; int w, h; } SDL_Rect;
typedef: union { uint32_t type; uint8_t padding[56]; } SDL_Event;
typedef: struct { uint32_t flags; SDL_PixelFormat *format; int w, h; int pitch; void *pixels; } SDL_Surface;

enum: { SDL_INIT_VIDEO = 0x20, SDL_WINDOWPOS_CENTERED = 0x2FFF0000, QUIT_EVENT = 0x100 };

extern: int SDL_Init(uint32_t flags);
extern: void SDL_Quit(void);
extern: const char *SDL_GetError(void);
extern: SDL_Window *SDL_CreateWindow(const char *title, int x, int y, int w, int h, uint32_t flags);
extern: SDL_Surface *SDL_GetWindowSurface(SDL_Window *window);
extern: int SDL_UpdateWindowSurface(SDL_Window *window);
extern: uint32_t SDL_MapRGB(const SDL_PixelFormat *format, uint8_t r, uint8_t g, uint8_t b);
extern: int SDL_FillRect(SDL_Surface *dst, const SDL_Rect *rect, uint32_t color);
extern: int SDL_WaitEvent(SDL_Event *event);
extern: SDL_RWops *SDL_RWFromFile(const char *file, const char *mode);
extern: int SDL_SaveBMP_RW(SDL_Surface *surface, SDL_RWops *dst, int freedst);

480 constant width
300 constant height

0 value window
0 value surface
create area /SDL_Rect allot
create event /SDL_Event allot

: failed ( -- )  SDL_GetError zcount -37 fail ;
: checked ( status -- )  0< if failed then ;
: present ( addr -- addr )  dup 0= if failed then ;

: colour ( red green blue -- pixel )  {: r g b :}  surface SDL_Surface.format@ r g b SDL_MapRGB ;

: box ( x y w h pixel -- )
  >r  area SDL_Rect.h!  area SDL_Rect.w!  area SDL_Rect.y!  area SDL_Rect.x!
  surface area r> SDL_FillRect checked ;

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
  SDL_INIT_VIDEO SDL_Init checked
  z" Boreal" SDL_WINDOWPOS_CENTERED dup width height 0 SDL_CreateWindow present to window
  window SDL_GetWindowSurface present to surface ;

: show ( -- )
  begin  window SDL_UpdateWindowSurface checked  event SDL_WaitEvent present drop
  event SDL_Event.type@ QUIT_EVENT = until ;

: save ( c-addr u -- )  >z z" wb" SDL_RWFromFile present  surface swap 1 SDL_SaveBMP_RW checked ;

: main ( -- )  open-window draw  next-arg dup if save else 2drop show then  SDL_Quit ;

main bye
