// Jumps and loop primitives. Each takes its destination from the slot before; a Branch says whether it jumps.

PRIMITIVE(Jump, "JMP", "( -- )", "boreal", Jump, "Jump to the relative address in the slot before.",
          [](Registers& r, Target to) { r.next = to.address; })
PRIMITIVE(JumpIfZero, "J=0", "( flag -- )", "boreal", Branch,
          "If flag is zero, jump to the relative address in the slot before.",
          [](Target to, Cell flag) { return to.when(flag == 0); })
PRIMITIVE(JumpIfTrue, "J<>0", "( flag -- )", "boreal", Branch,
          "Unless flag is zero, jump to the relative address in the slot before.",
          [](Target to, Cell flag) { return to.when(flag != 0); })
PRIMITIVE(Of, "(OF)", "( x1 x2 -- | x1 )", "internal", Branch, "Jump, keeping x1, unless it equals x2.",
          [](Target to, Cell a, Cell b) { return to.when(a != b); })
PRIMITIVE(KeepOrJump, "(?DUP-J=0)", "( x -- x | )", "internal", Branch, "If x is zero, discard it and jump.",
          [](Target to, Cell x) { return to.when(x == 0); })
PRIMITIVE(KeepAndJump, "(?DUP-J<>0)", "( x -- | x )", "internal", Branch,
          "Jump, keeping x, unless it is zero.", [](Target to, Cell x) { return to.when(x != 0); })
PRIMITIVE(Do, "(DO)", "( limit n -- ) ( R: -- limit n )", "internal", Branch, "Enter a loop. It never jumps.",
          [](Registers& r, Target to, Cell limit, Cell start) {
            r.pushReturnPair(limit, start);
            return to.when(false);
          })
PRIMITIVE(QueryDo, "(?DO)", "( limit n -- ) ( R: -- limit n )", "internal", Branch,
          "Enter a loop, and jump to its end if n is the limit.",
          [](Registers& r, Target to, Cell limit, Cell start) {
            r.pushReturnPair(limit, start);
            return to.when(limit == start);
          })
PRIMITIVE(Loop, "(LOOP)", "( -- ) ( R: limit n1 -- limit n2 )", "internal", Branch,
          "Add one to the index, and jump unless it has reached the limit.", [](Registers& r, Target to) {
            r.rp[0] = static_cast<Cell>(static_cast<UCell>(r.rp[0]) + 1);
            return to.when(r.rp[0] != r.rp[1]);
          })
PRIMITIVE(PlusLoop, "(+LOOP)", "( n -- ) ( R: limit n1 -- limit n2 )", "internal", Branch,
          "Add n to the index, and jump unless it has crossed the edge just below the limit.",
          [](Registers& r, Target to, UCell step) {
            const auto index = static_cast<UCell>(r.rp[0]);
            const UCell before = index - static_cast<UCell>(r.rp[1]);
            r.rp[0] = static_cast<Cell>(index + step);
            return to.when(static_cast<Cell>((before ^ (before + step)) & (before ^ step)) >= 0);
          })
