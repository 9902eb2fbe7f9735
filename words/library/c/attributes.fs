\ Qualifiers and attributes. Those that bear on a layout or a call are obeyed or refused.

BEGIN-LIBRARY
REQUIRE phrases.fs
REQUIRE reading.fs
REQUIRE types.fs
REQUIRE keywords.fs
REQUIRE expressions.fs
PRIVATE

\ What has been said of one thing.
BEGIN-STRUCTURE /traits
  FIELD: traits>packed
  FIELD: traits>alignment   \ the largest that was asked for, or 0
  FIELD: traits>latest      \ the last that was asked for
  2FIELD: traits>mode
  FIELD: traits>vector      \ its size, or 0
  FIELD: traits>transparent
  FIELD: traits>atomic
  FIELD: traits>storage     \ true after static, extern or their like
END-STRUCTURE

: new-traits ( -- traits )  /traits scratch ;
: mode-of ( traits -- c-addr u )  traits>mode 2@ ;

\ True if they make one type into another.
: retypes? ( traits -- flag )  DUP mode-of NIP SWAP traits>vector @ OR 0<> ;

\ The attributes that change no layout and no call. gcc ignores cdecl and its kin on a 64-bit processor.
: harmless? ( c-addr u -- flag )
  "_Noreturn access alloc_align alloc_size always_inline annotate artificial assume_aligned "
  "availability btf_decl_tag btf_type_tag cdecl cf_check cleanup cold common const constructor " joined
  "counted_by deprecated designated_init destructor dllexport dllimport enum_extensibility error " joined
  "expected_throw externally_visible fastcall fd_arg fd_arg_read fd_arg_write flag_enum flatten " joined
  "force_align_arg_pointer format format_arg function_return gcc_struct gnu_inline hot indirect_branch " joined
  "leaf malloc may_alias maybe_unused ms_hook_prologue no_address_safety_analysis no_icf " joined
  "no_instrument_function no_profile_instrument_function no_reorder no_sanitize no_sanitize_address " joined
  "no_sanitize_coverage no_sanitize_thread no_sanitize_undefined no_split_stack no_stack_limit " joined
  "no_stack_protector nocf_check noclone nocommon nodebug nodiscard noescape noinit noinline noipa " joined
  "nonnull nonnull_if_nonzero nonstring noplt noreturn nothrow null_terminated_string_arg optimize " joined
  "patchable_function_entry persistent pure regparm reproducible retain returns_nonnull returns_twice " joined
  "section sentinel simd stack_protect stdcall strict_flex_array sysv_abi tainted_args target " joined
  "target_clones thiscall tls_model unavailable unsequenced unused used visibility warn_if_not_aligned " joined
  "warn_unused warn_unused_result warning weak zero_call_used_regs " joined  listed? ;

\ Those that do, or that change a symbol, in gcc or in Clang.
: weighty? ( c-addr u -- flag )
  "aarch64_sve_pcs aarch64_vector_pcs address_space alias aligned arm_sve_vector_bits copy "
  "ext_vector_type hardbool interrupt matrix_type mode ms_abi ms_struct neon_polyvector_type " joined
  "neon_vector_type no_caller_saved_registers no_unique_address overloadable packed pass_object_size " joined
  "preserve_all preserve_most preserve_none regcall scalar_storage_order swiftcall transparent_union " joined
  "vector_size vectorcall weakref " joined  listed? ;

\ __packed__ is packed.
: take-plain-word ( -- c-addr u )
  next-word NIP 0= IF unexpected THEN
  take-word 2DUP "__" STRING-PREFIX? THIRD THIRD "__" STRING-SUFFIX? AND OVER 4 > AND IF 2 /STRING 2 - THEN ;

: cannot-obey ( c-addr u -- )  "cannot obey this C attribute: " 2SWAP refuse ;

\ The string names an attribute that is not obeyed. Like gcc, warn of a pasted one that is unknown.
: pass-attribute ( c-addr u -- )
  {: D: name :}  name harmless? 0= IF
    name weighty? origin OR IF name cannot-obey THEN
    POSITION "ignoring the unknown C attribute " name joined WARN-AT
  THEN  "(" ahead? IF skip-brackets THEN ;

: bracketed-power ( -- u )
  "(" take expression DROP ")" take
  DUP POW2? OVER 1 28 LSHIFT U<= AND
  0= IF "an alignment or a vector's size must be a power of two" -24 FAIL THEN ;

: ask-alignment ( u traits -- )
  {: alignment traits :}  alignment traits traits>latest !
  traits traits>alignment @ alignment MAX traits traits>alignment ! ;

\ A new type would lose the alignment of the old one.
: retype ( traits -- traits )
  DUP traits>alignment @ IF "cannot obey the C attribute aligned before mode or vector_size" -21 FAIL THEN ;

: one-attribute ( traits -- )
  take-plain-word {: traits D: name :}  when
    name "packed" STR= do traits traits>packed ON ;
    name "aligned" STR= do "(" ahead? IF bracketed-power ELSE 16 THEN traits ask-alignment ;
    name "mode" STR= do "(" take take-plain-word traits retype traits>mode 2! ")" take ;
    name "vector_size" STR= do bracketed-power traits retype traits>vector ! ;
    name "transparent_union" STR= do traits traits>transparent ON ;
    name "scalar_storage_order" STR= "(\"little-endian\")" ahead? AND do skip-brackets ;
    name pass-attribute
  ; ;

: gnu-attributes ( traits -- )
  {: traits :}  "(" take "(" take
  BEGIN ")" takes? 0= WHILE  "," takes? 0= IF traits one-attribute THEN  REPEAT  ")" take ;

\ Those between [[ and ]] belong to other things than GNU's would in their place.
: standard-attributes ( -- )
  BEGIN "]" takes? 0= WHILE  "," takes? 0= IF
    take-plain-word "::" takes? IF 2DROP take-plain-word THEN  pass-attribute
  THEN REPEAT  "]" take ;

: all-standard-attributes ( -- )  BEGIN "[[" takes? WHILE standard-attributes REPEAT ;

: alignment-specifier ( traits -- )
  bracketed-type? IF bracketed-type standard-alignment ELSE bracketed-power THEN  SWAP ask-alignment ;

\ _Atomic(int) is a type.
: atomic-qualifier? ( role -- flag )
  atomic = DUP IF  unread 2@  take-name 2DROP "(" ahead? 0=  -ROT unread 2!  AND  THEN ;

: one-qualifier? ( traits -- flag )
  next-role {: traits role :}  TRUE  when
    role qualifier = do take-name 2DROP ;
    role storage = do take-name 2DROP  traits traits>storage ON ;
    role attribute = do take-name 2DROP  traits gnu-attributes ;
    role aligning = do take-name 2DROP  traits alignment-specifier ;
    role remark = do take-name 2DROP  skip-brackets ;
    role atomic-qualifier? do take-name 2DROP  traits traits>atomic ON ;
    "[[" takes? do standard-attributes ;
    DROP FALSE
  ; ;

\ Read as many as follow.
: qualifiers ( traits -- )  BEGIN DUP one-qualifier? 0= UNTIL DROP ;

\ The same behind a tag's keyword or the closing brace, where only attributes are said of the type.
: type-attributes ( traits -- )
  BEGIN all-standard-attributes next-role attribute = WHILE  take-name 2DROP  DUP gnu-attributes  REPEAT DROP ;

\ Refuse traits in a place where they would need a rule of their own.
: no-layout ( traits -- )
  {: traits :}  when
    traits traits>packed @ do "packed, in this place" cannot-obey ;
    traits traits>alignment @ do "aligned, in this place" cannot-obey ;
    traits retypes? do "mode or vector_size, in this place" cannot-obey ;
  ; ;

: plain-qualifiers ( -- )  new-traits DUP qualifiers no-layout ;

\ What they make of a type.

: size-of-mode ( c-addr u -- u2|0 )
  {: D: mode :}  when
    mode "QI byte" listed? do 1 ;  mode "HI" STR= do 2 ;  mode "SI" STR= do 4 ;
    mode "DI word pointer unwind_word" listed? do 8 ;  mode "TI" STR= do 16 ;  0
  ; ;

: in-mode ( type1 c-addr u -- type2 )
  {: type D: mode :}  type letter-of "fdg" one-of?  mode size-of-mode type integer? AND {: real? size :}  when
    size 16 = do "__int128" 16 16 opaque-type ;
    size do size type letter-of signed-letter? integer-of-size scalar-type ;
    mode "SF" STR= real? AND do 'f' scalar-type ;
    mode "DF" STR= real? AND do 'd' scalar-type ;
    "mode(" mode joined ")" joined cannot-obey
  ; ;

: vector-of ( type1 size -- type2 )
  {: type size :}  type integer? type letter-of "fd" one-of? OR type opaque is? OR
  size type size-of >= AND 0= IF "vector_size, on this type" cannot-obey THEN
  "a vector" size  arm? IF size 16 MIN ELSE size THEN  opaque-type ;

\ A type that is aligned to its size lies in memory as it does without _Atomic.
: atomic-type ( type1 -- type2 )
  sized DUP size-of OVER alignment-of <> IF "cannot lay out this C type as _Atomic" -21 FAIL THEN ;

: retyped ( type1 traits -- type2 )
  {: traits :}  traits mode-of NIP IF known traits mode-of in-mode THEN
  traits traits>vector @ IF known traits traits>vector @ vector-of THEN ;

\ For a type, the last alignment would count, and gcc has its own idea of which that is.
: sole-alignment ( traits -- u|0 )
  DUP traits>alignment @ SWAP traits>latest @ OVER < IF "aligned, with two values" cannot-obey THEN ;

\ A transparent union is passed as its first member is.
: transparent ( type1 -- type2 )
  known {: type :}  type type>members @ {: first :}
  type type>union @ first AND
  IF first member>type @ scalar is? first member-size type size-of = AND ELSE FALSE THEN
  0= IF "transparent_union, on this type" cannot-obey THEN
  type variant first member>type @ letter-of with-letter ;

\ A typedef may also lessen an alignment. It never changes a size, and gcc ignores packed on it.
: as-typedef ( type1 traits -- type2 )
  {: traits :}  traits traits>transparent @ IF transparent THEN
  traits sole-alignment ?DUP IF  SWAP sized variant TUCK type>alignment !  THEN ;

END-LIBRARY
