\ Calling the C library.

REQUIRE c.fs

\ Prototypes as manual pages and headers print them.
EXTERN: void *memcpy(void dest[restrict .n], const void src[restrict .n],
                     size_t n);
EXTERN: extern long int labs (long int __x) __THROW __attribute__ ((__const__)) __wur;
EXTERN: [[deprecated]] char *_Nullable getenv(const char *name) AS c-getenv;
EXTERN: int open(const char *pathname, int flags, ...
                 /* mode_t mode; */ ) as c-open ;  \ a comment may follow
EXTERN: void (*signal(int sig, void (*func)(int)))(int);
EXTERN: unsigned long strtoul(const char *, char **, int);
EXTERN: int (toupper)(int c) as c-toupper;
EXTERN: pid_t getpid(void) as c-getpid;
EXTERN: uint16_t htons(uint16_t);  EXTERN: uint32_t htonl(uint32_t);
EXTERN: int snprintf(char *, size_t, const char *, ..., char, short, float, long double) as promoted;

T{ PAD "abc" memcpy 3 -> "abc" }T$
T{ -5 labs  'a' c-toupper  c-getpid -> 5 'A' GETPID }T
T{ Z" NO SUCH NAME" c-getenv -> 0 }T
T{ $11234 htons  $FF htonl -> $3412 $FF000000 }T
T{ PAD DUP 80 Z" %d %d %.9f %.1Lf" $141 $1FFFF 0.1e 2.5e promoted -> "65 -1 0.100000001 2.5" }T$

\ Strings.
: greeting ( -- z-addr )  Z\" a\tb" ;
T{ greeting ZCOUNT -> "a\tb" }T$
T{ "" >Z C@  0 ZCOUNT NIP -> 0 0 }T

\ errno belongs to the C calls, whatever Forth does in between.
T{ Z" missing" 0 c-open  "missing/" R/O OPEN-FILE 2DROP  -1e FLN FDROP  ERRNO -> -1 2 }T
T{ 1 labs DROP ERRNO -> 2 }T
T{ 0 ERRNO!  Z" 7" 0 10 strtoul ERRNO -> 7 0 }T
T{ Z" 99999999999999999999" 0 10 strtoul ERRNO -> -1 34 }T

\ Floats of every size.
LIBRARY: libm.so.6
EXTERN: long double fmal(long double x, long double y, long double z);
EXTERN: double complex conj(double complex z);
EXTERN: float cabsf(float complex z);
T{ 2e 3e 4e fmal  1e 2e conj  3e 4e cabsf -> 10e 1e -2e 5e }T

\ Variables and function pointers.
EXTERN: int optind;
EXTERN: void *dlsym(void *handle, const char *symbol);
FUNPTR: int call-int(int);
T{ optind SL@ -> 1 }T
T{ -3 0 Z" abs" dlsym call-int -> 3 }T

FUNPTR: long (*call-long)(long);  ' NEGATE CALLBACK: long (*negator)(long n);
T{ 4 negator call-long -> -4 }T

\ Structures.
TYPEDEF: struct { long quot, rem; } ldiv_t;
EXTERN: ldiv_t ldiv(long, long);
T{ -7 2 ldiv  9 4 ldiv  SWAP ldiv_t.rem@ SWAP ldiv_t.quot@ -> -1 2 }T

3 CONSTANT three
ENUM: colour { red, green = 1 << 2 | 1, blue, letter = 'A', last-one = -(int)sizeof(int) * (0x10 - 010), };
T{ red green blue letter last-one -> 0 5 6 65 -32 }T

STRUCT: mixed {
  char tag;               // padding follows
  double weight;
  short sizes[2][three];
  union { int whole; unsigned char bytes[4]; };
  struct { float x, y; } place;
  enum colour colour;
  unsigned low : 3, : 2;  signed high : 4;
  _Bool set;
  struct mixed *next;
  void (*action)(not_declared_t);
  char rest[];
};
T{ /mixed  0 mixed.weight  0 mixed.sizes  0 mixed.whole  0 mixed.bytes -> 64 8 16 28 28 }T
T{ 0 mixed.place.y  0 mixed.colour  0 mixed.set  0 mixed.next  0 mixed.rest -> 36 40 46 48 64 }T
CREATE m /mixed ALLOT  m /mixed ERASE
T{ -2 m mixed.whole!  m mixed.whole@  m mixed.bytes C@ -> -2 254 }T
T{ 1.5e m mixed.place.y!  m mixed.place.y@ -> 1.5e }T
T{ 15 m mixed.low!  -3 m mixed.high!  256 m mixed.set!  m mixed.low@ m mixed.high@ m mixed.set@ -> 7 -3 1 }T

STRUCT: tight { char c; uint64_t u; } __attribute__((packed));
UNION: either { char c[9]; int i; };
TYPEDEF: struct later later_t, *later_p;
STRUCT: later { int a[3]; };
STRUCT: holder { later_t one; later_p other; };
T{ /tight 0 tight.u  /either  /holder 0 holder.other -> 9 1 12 24 16 }T

\ Numbers in C are never in BASE.
HEX  STRUCT: ten { char c[10]; };  DECIMAL
T{ /ten -> 10 }T

\ Every word takes C's memory, and none takes what is not there.
EXTERN: void *mmap(void *, size_t, int, int, int, off_t);
EXTERN: int mprotect(void *, size_t, int);
EXTERN: const char *gnu_get_libc_version(void);
$100000 CONSTANT big
0 big 2* 3 $22 -1 0 mmap CONSTANT area  area big + big 0 mprotect DROP
T{ area big 'x' FILL  area big "y" SEARCH NIP NIP  area big area big COMPARE -> FALSE 0 }T
T{ "c-memory" R/W CREATE-FILE THROW CONSTANT file  area big file WRITE-FILE -> 0 }T
T{ 0. file REPOSITION-FILE  area big ERASE  area big file READ-FILE  area big + 1- C@ -> 0 big 0 'x' }T
T{ "area big 1+ TYPE" THROWS  "area big 1+ 0 FILL" THROWS  area C@ -> -9 -9 'x' }T
T{ "area -1 TYPE" THROWS  "8 8 EVALUATE" THROWS  "-8 4 TYPE" THROWS -> -9 -9 -9 }T
T{ "gnu_get_libc_version 1 file READ-FILE" THROWS  "' DUP 8 file READ-FILE" THROWS -> -9 -9 }T
T{ "gnu_get_libc_version 2 TYPE" OUTPUT -> "2." }T$
file CLOSE-FILE THROW

\ Callbacks.
EXTERN: void qsort(void base[.size * .nmemb], size_t nmemb, size_t size,
                   int (*compar)(const void [.size], const void [.size]));
DEFER order  VARIABLE #calls
:NONAME 1 #calls +! order ;  CALLBACK: int compare-cells(const void *a, const void *b);
CREATE items 3 , 1 , 4 , 2 ,
: sort-by ( xt -- )  IS order  #calls OFF  items 4 CELL compare-cells qsort ;
: sorted ( -- x1 x2 x3 x4 )  4 0 DO items I TH@ LOOP ;

T{ :NONAME @ SWAP @ - ; sort-by sorted -> 4 3 2 1 }T
T{ 7 :NONAME 2DROP 5 THROW ; ' sort-by CATCH NIP #calls @ -> 7 5 1 }T
T{ :NONAME 0 @ ; ' sort-by CATCH NIP #calls @ -> -9 1 }T
T{ :NONAME - 1 ; ' sort-by CATCH NIP  :NONAME - 1e ; ' sort-by CATCH NIP -> -12 -12 }T
T{ :NONAME [: 0 0 / ;] CATCH DROP  @ labs SWAP @ - NEGATE ; sort-by sorted -> 1 2 3 4 }T
T{ :NONAME 2DROP 0 1 1 memcpy ; ' sort-by CATCH NIP -> -9 }T

\ The same holds once the caller is hot.
VARIABLE turn
: sort-often ( -- )  5000 0 DO  I turn !  items 2 CELL compare-cells qsort  LOOP ;
T{ :NONAME 2DROP turn @ 4000 = 6 AND THROW 0 ; IS order  ' sort-often CATCH turn @ -> 6 4000 }T
T{ :NONAME 2DROP turn @ 3000 = IF
   "MARKER gone : hot 2000 0 DO LOOP ; hot gone : hot 3000 0 DO I DROP LOOP ; hot" EVALUATE THEN 0 ; IS order  sort-often turn @ -> 4999 }T
EXTERN: size_t strlen(const char *);
: measure-often ( -- )  5000 0 DO  I turn !  I 4000 < greeting AND strlen DROP  LOOP ;
T{ ' measure-often CATCH turn @ -> -9 4000 }T
: open-often ( -- n )  0 3000 0 DO  I 1 AND IF 0 ERRNO! 1 labs ELSE Z" " 0 c-open THEN DROP  ERRNO +  LOOP ;
T{ open-often -> 3000 }T

\ A callback that calls itself through C runs out of room as any recursion does.
T{ :NONAME items 2 CELL compare-cells qsort ; ' sort-by CATCH NIP -> -5 }T

\ MARKER takes declarations, types and libraries with it.
MARKER undo
TYPEDEF: short mine;  :NONAME 2DROP 0 ;  CALLBACK: int stale(void *, void *);  stale
undo CONSTANT removed
T{ "EXTERN: mine labs(long);" THROWS  "items 4 CELL removed qsort" THROWS -> -13 -9 }T

\ What is refused.
T{ "EXTERN: int abs(int" THROWS  "EXTERN: int abs(int;" THROWS  "EXTERN: ;" THROWS -> -39 -32 -32 }T
T{ "EXTERN: int (int);" THROWS  "EXTERN: int abs(int) x;" THROWS -> -32 -32 }T
T{ "EXTERN: int abs(int) as;" THROWS -> -32 }T
T{ "EXTERN: unsigned double abs(int);" THROWS  "EXTERN: int abs(void, int);" THROWS -> -13 -12 }T
T{ "EXTERN: int abs(struct tight);" THROWS  "EXTERN: int abs(struct nothing);" THROWS -> -21 -13 }T
T{ "STRUCT: s { int a : 33; };" THROWS  "STRUCT: s { char a[-1]; };" THROWS -> -12 -24 }T
T{ "STRUCT: s { int a; } __attribute__((ms_struct));" THROWS  "STRUCT: s { void v; };" THROWS -> -21 -12 }T
T{ "' DUP CALLBACK: int f(int, ...);" THROWS  "5 CALLBACK: int f(int);" THROWS 0<> -> -21 TRUE }T
T{ "LIBRARY: libnothing.so.0" THROWS  "LIBRARY:" THROWS  "FUNPTR: int x;" THROWS -> -38 -16 -12 }T
T{ "labs" THROWS  "0 0 call-int" THROWS  "TYPEDEF: nothing_t t;" THROWS -> -4 -9 -13 }T

\ What is not understood is refused, and not passed over.
T{ "STRUCT: s { union nowhere u; };" THROWS  "STRUCT: s { static int a; };" THROWS -> -13 -32 }T
T{ "STRUCT: s { ldiv_t; int a; };" THROWS  "STRUCT: s { int a[], b; };" THROWS -> -32 -12 }T
T{ "STRUCT: s { int *__attribute__((packed)) p; };" THROWS  "EXTERN: int abs(int &n);" THROWS -> -21 -32 }T
T{ "EXTERN: int abs(int) __attribute__((ms_abi));" THROWS  "EXTERN: __int128 labs(long);" THROWS -> -21 -21 }T
T{ "STRUCT: s { [[gnu::packed]] int a; };" THROWS  "STRUCT: s { bool a : 2; };" THROWS -> -21 -12 }T
T{ "ENUM: { k = 1 << 32 };" THROWS  "ENUM: { k = 1 / 0 };" THROWS  "ENUM: { k = 1.5 };" THROWS -> -11 -11 -32 }T
T{ "ENUM: { k = 0x7FFFFFFF, l };" THROWS  "ENUM: { k = -1, l = ~0UL };" THROWS -> -11 -11 }T
T{ "ENUM: { k = 08 };" THROWS  "ENUM: { k = '\\q' };" THROWS  "ENUM: { k = (char *)1 };" THROWS -> -32 -32 -21 }T

\ Forms that the random declarations of tests/c do not take.
STRUCT: tagged { struct only_a_tag { int a[9]; }; enum { unused }; char c; _Static_assert(1, "}; '"); };
TYPEDEF: union { int *i; long *l; } either_t __attribute__((transparent_union));
EXTERN: size_t length_of(either_t) __asm__("str" "len") __attribute__((deprecated("a; b /*")));
EXTERN: enum elsewhere abs(enum elsewhere) AS enum-abs;
ENUM: { third-place = offsetof(struct mixed, sizes[1][2]), text-size = sizeof "a\n" "b" };
T{ /tagged  Z" four" length_of  -2 enum-abs  third-place text-size -> 1 4 2 26 4 }T
STRUCT: forth-names { int #items, it's; };
T{ 0 forth-names.it's  0 forth-names.#items -> 4 0 }T
ENUM: { count = 1 };  5 CONSTANT count  STRUCT: counted { typeof(short) a[count]; };
T{ /counted -> 10 }T
TYPEDEF: _Atomic struct { bool set; } flag_t;
T{ /flag_t  "TYPEDEF: _Atomic struct { int a, b; } pair_t;" THROWS -> 1 -21 }T
ENUM: { yes = true, no = FALSE, wide-cell = 2 * CELL };
T{ yes no wide-cell  "STRUCT: s { char screen[ROWS][COLS]; };" THROWS -> 1 0 16 -13 }T

\ Attributes that change nothing, and those in rarer places.
EXTERN: int __attribute__((cdecl, sysv_abi)) abs [[gnu::const]] (int) AS plain-abs __attribute__((no_icf));
TYPEDEF: struct __attribute__((packed)) loose loose_t;
STRUCT: [[deprecated]] loose { char c; int i; } __attribute__((scalar_storage_order("little-endian")));
STRUCT: pointers { char c; int *__attribute__((aligned(2))) near, *__attribute__((aligned(16))) far; };
T{ -3 plain-abs  /loose  0 pointers.near  0 pointers.far  /pointers -> 3 8 2 16 32 }T

\ Arithmetic on a Forth constant or value keeps a whole cell.
1024 CONSTANT kibi  3 VALUE rows
ENUM: { four-gibi = 4 * kibi * kibi * kibi, high-bits = rows << 40 };  STRUCT: grid { short cells[rows]; };
T{ four-gibi high-bits /grid -> $1_0000_0000 $300_0000_0000 6 }T
