\ Colours by their purpose. They are written only to a terminal, and not if NO_COLOR is set.

PRIVATE

\ 0 for no colours, 1 for a dark background and 2 for a light one.
VARIABLE theme  1 theme !
VARIABLE input-style  1 input-style !

: coloured? ( -- flag )  TO-TERMINAL?  "NO_COLOR" GETENV NIP 0= AND  "TERM" GETENV "dumb" STR= 0= AND ;

\ The numbers 31 to 36 are colours, which a dark background gets in their bright form.
: .style ( u -- )
  DUP 31 37 WITHIN IF  theme @ 0= IF DROP EXIT THEN  theme @ 1 = 60 AND +  THEN  ';' EMIT 0 DEC.R ;

: styled ( u1 u2 -- )
  coloured? IF  "\e[0" TYPE  SWAP ?DUP IF .style THEN  ?DUP IF .style THEN  'm' EMIT  ELSE 2DROP THEN ;

PUBLIC

\ Write what follows in the terminal's own colours. [gforth]
: DEFAULT-COLOR ( -- )  0 0 styled ;

\ Write what follows in red. [gforth]
: ERROR-COLOR ( -- )  31 0 styled ;

\ Write what follows on red. [gforth]
: ERROR-HL-INV ( -- )  31 7 styled ;

\ Write what follows in red, underlined. [gforth]
: ERROR-HL-UL ( -- )  31 4 styled ;

\ Write what follows in yellow, or on a light background in blue. [gforth]
: WARNING-COLOR ( -- )  theme @ 2 = IF 34 ELSE 33 THEN 0 styled ;

\ Write what follows in cyan. [gforth]
: INFO-COLOR ( -- )  36 0 styled ;

\ Write what follows in green. [gforth]
: SUCCESS-COLOR ( -- )  32 0 styled ;

\ Write what follows in bold, or after MAGENTA-INPUT in magenta. [gforth]
: INPUT-COLOR ( -- )  input-style @ 0 styled ;

\ Write what follows on blue. [gforth]
: STATUS-COLOR ( -- )  34 7 styled ;

\ Write what follows on magenta. [gforth]
: COMPILE-COLOR ( -- )  35 7 styled ;

\ Write what follows on yellow. [gforth]
: POSTPONE-COLOR ( -- )  33 7 styled ;

\ Choose the colours for a dark background, as at the start. [gforth]
: DARK-MODE ( -- )  1 theme ! ;

\ Choose the colours for a light background. [gforth]
: LIGHT-MODE ( -- )  2 theme ! ;

\ Choose no colours, but still bold, underlined and inverted text. [gforth]
: UNCOLORED-MODE ( -- )  theme OFF ;

\ Make INPUT-COLOR magenta. [gforth]
: MAGENTA-INPUT ( -- )  35 input-style ! ;

\ Make INPUT-COLOR bold, as at the start. [gforth]
: DEFAULT-INPUT ( -- )  1 input-style ! ;
