\ Colours and styles for text, as ANSI terminals show them: RED >FG BLUE >BG OR BOLD OR ATTR!

BEGIN-LIBRARY

\ The colour black. [gforth]
0 CONSTANT BLACK ( -- colour )

\ The colour red. [gforth]
1 CONSTANT RED ( -- colour )

\ The colour green. [gforth]
2 CONSTANT GREEN ( -- colour )

\ The colour yellow. [gforth]
3 CONSTANT YELLOW ( -- colour )

\ The colour blue. [gforth]
4 CONSTANT BLUE ( -- colour )

\ The colour magenta. [gforth]
5 CONSTANT MAGENTA ( -- colour )

\ The colour cyan. [gforth]
6 CONSTANT CYAN ( -- colour )

\ The colour white. [gforth]
7 CONSTANT WHITE ( -- colour )

\ The terminal's own colour. [gforth]
9 CONSTANT DEFAULTCOLOR ( -- colour )

\ The attribute for bold text. [gforth]
1 CONSTANT BOLD ( -- attr )

\ The attribute for underlined text. [gforth]
2 CONSTANT UNDERLINE ( -- attr )

\ The attribute for blinking text. [gforth]
4 CONSTANT BLINK ( -- attr )

\ The attribute that exchanges the colours of text and background. [gforth]
8 CONSTANT INVERS ( -- attr )

\ The attribute for a colour of the background. [gforth]
: >BG ( colour -- attr )  4 LSHIFT ;

\ The attribute for a colour of the text. [gforth]
: >FG ( colour -- attr )  8 LSHIFT ;

\ The colour of the background in an attribute. [gforth]
: BG> ( attr -- colour )  4 RSHIFT 15 AND ;

\ The colour of the text in an attribute. [gforth]
: FG> ( attr -- colour )  8 RSHIFT 15 AND ;

\ Start a list of attributes. [gforth]
: <A ( -- -1 0 )  -1 0 ;

\ Join the attributes since <A into one. [gforth]
: A> ( -1 i*x -- attr )  BEGIN OVER -1 <> WHILE OR REPEAT NIP ;

\ Holds the attribute that ATTR! was given last. [gforth]
VARIABLE ATTR ( -- a-addr )

PRIVATE

: .code ( flag u -- )  SWAP IF ';' EMIT 0 DEC.R ELSE DROP THEN ;

PUBLIC

\ Write what follows with this attribute. As in Gforth 0.7.3, BLACK stands for the terminal's own colour. [gforth]
: ATTR! ( attr -- )
  DUP ATTR !  {: attribute :}  "\e[0" TYPE
  attribute FG> DUP 30 + .code  attribute BG> DUP 40 + .code
  attribute BOLD AND 1 .code  attribute UNDERLINE AND 4 .code
  attribute BLINK AND 5 .code  attribute INVERS AND 7 .code  'm' EMIT ;

END-LIBRARY
