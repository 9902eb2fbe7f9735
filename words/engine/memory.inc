// Memory. A bad address meets a fence or an unmapped page, and the fault becomes a THROW. The checked engine
// looks first.

PRIMITIVE(Fetch, "@", "( a-addr -- x )", "core", Memory, "Fetch a cell.",
          [](Registers& r, Cell at) { return fetch<Cell>(r, at); })
PRIMITIVE(CFetch, "C@", "( c-addr -- char )", "core", Memory, "Fetch a byte.",
          [](Registers& r, Cell at) { return Cell{fetch<std::uint8_t>(r, at)}; })
PRIMITIVE(WFetch, "W@", "( addr -- u )", "gforth", Memory, "Fetch 16 bits, unsigned.",
          [](Registers& r, Cell at) { return Cell{fetch<std::uint16_t>(r, at)}; })
PRIMITIVE(SWFetch, "SW@", "( addr -- n )", "gforth", Memory, "Fetch 16 bits, signed.",
          [](Registers& r, Cell at) { return Cell{fetch<std::int16_t>(r, at)}; })
PRIMITIVE(LFetch, "L@", "( addr -- u )", "gforth", Memory, "Fetch 32 bits, unsigned.",
          [](Registers& r, Cell at) { return Cell{fetch<std::uint32_t>(r, at)}; })
PRIMITIVE(SLFetch, "SL@", "( addr -- n )", "gforth", Memory, "Fetch 32 bits, signed.",
          [](Registers& r, Cell at) { return Cell{fetch<std::int32_t>(r, at)}; })
PRIMITIVE(Store, "!", "( x a-addr -- )", "core", Memory, "Store a cell.",
          [](Registers& r, Cell x, Cell at) { deposit(r, at, x); })
PRIMITIVE(CStore, "C!", "( char c-addr -- )", "core", Memory, "Store a byte.",
          [](Registers& r, Cell x, Cell at) { deposit(r, at, static_cast<std::uint8_t>(x)); })
PRIMITIVE(WStore, "W!", "( x addr -- )", "gforth", Memory, "Store the low 16 bits.",
          [](Registers& r, Cell x, Cell at) { deposit(r, at, static_cast<std::uint16_t>(x)); })
PRIMITIVE(LStore, "L!", "( x addr -- )", "gforth", Memory, "Store the low 32 bits.",
          [](Registers& r, Cell x, Cell at) { deposit(r, at, static_cast<std::uint32_t>(x)); })
PRIMITIVE(PlusStore, "+!", "( n a-addr -- )", "core", Memory, "Add n to a cell.",
          [](Registers& r, UCell n, Cell at) {
            r.guardAccess(at, sizeof n, Access::Write);
            store(at, load<UCell>(at) + n);
          })
PRIMITIVE(Move, "MOVE", "( from to u -- )", "core", Memory, "Copy u bytes. The two ranges may overlap.",
          [](Registers& r, Cell from, Cell to, UCell size) {
            r.requireRange(from, size, Access::Read);
            r.requireRange(to, size, Access::Write);
            moveBytes(from, to, size);
          })
PRIMITIVE(Fill, "FILL", "( c-addr u char -- )", "core", Memory, "Store char in u bytes.",
          [](Registers& r, Cell at, UCell size, Cell c) {
            r.requireRange(at, size, Access::Write);
            fillBytes(at, size, c);
          })
PRIMITIVE(Compare, "COMPARE", "( c-addr1 u1 c-addr2 u2 -- n )", "string", Memory,
          "-1, 0 or 1 as the first string sorts before, with or after the second.",
          [](Registers& r, Cell a, UCell sizeA, Cell b, UCell sizeB) {
            r.requireRange(a, sizeA, Access::Read);
            r.requireRange(b, sizeB, Access::Read);
            return compareBytes(a, sizeA, b, sizeB);
          })
PRIMITIVE(ToBody, ">BODY", "( xt -- a-addr )", "core", Memory, "The address of a word's data.",
          [](Registers& r, Cell xt) { return r.liveWord(xt)->body; })
PRIMITIVE(Here, "HERE", "( -- addr )", "core", Plain, "The next free address in data space.",
          [](Registers& r) { return r.engine().memory().data.here(); })
PRIMITIVE(UserBase, "UP@", "( -- a-addr )", "gforth", Plain, "The address of this task's user area.",
          [](Registers& r) { return toCell(r.task->user); })
PRIMITIVE(Allot, "ALLOT", "( n -- )", "core", Checked,
          "Reserve n bytes of data space, or release them if n is negative.",
          [](Registers& r, Cell bytes) { r.allot(bytes); })
PRIMITIVE(Comma, ",", "( x -- )", "core", Checked, "Append a cell to data space.",
          [](Registers& r, Cell x) { store(r.allot(sizeof x), x); })
