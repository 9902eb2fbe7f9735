// The return stack. A counted loop keeps its limit there, and its index on top.

PRIMITIVE(ToR, ">R", "( x -- ) ( R: -- x )", "core", Plain, "Move x to the return stack.",
          [](Registers& r, Cell x) { *--r.rp = x; })
PRIMITIVE(RFrom, "R>", "( -- x ) ( R: x -- )", "core", Plain, "Move x from the return stack.",
          [](Registers& r) { return r.popReturn(); })
PRIMITIVE(RFetch, "R@", "( -- x ) ( R: x -- x )", "core", Plain, "Copy x from the return stack.",
          [](Registers& r) { return r.rp[0]; })
PRIMITIVE(RDrop, "RDROP", "( -- ) ( R: x -- )", "gforth", Plain, "Discard the top of the return stack.",
          [](Registers& r) { r.popReturn(); })
PRIMITIVE(TwoToR, "2>R", "( x1 x2 -- ) ( R: -- x1 x2 )", "core-ext", Plain,
          "Move a pair to the return stack.", [](Registers& r, Cell a, Cell b) { r.pushReturnPair(a, b); })
PRIMITIVE(TwoRFrom, "2R>", "( -- x1 x2 ) ( R: x1 x2 -- )", "core-ext", Plain,
          "Move a pair from the return stack.", [](Registers& r) {
            const Cell b = r.popReturn();
            return cells(r.popReturn(), b);
          })
PRIMITIVE(TwoRFetch, "2R@", "( -- x1 x2 ) ( R: x1 x2 -- x1 x2 )", "core-ext", Plain,
          "Copy a pair from the return stack.", [](Registers& r) { return cells(r.rp[1], r.rp[0]); })
PRIMITIVE(NToR, "N>R", "( i*x n -- ) ( R: -- i*x n )", "tools-ext", Raw,
          "Move n items, and n, to the return stack.", [](Registers& r) {
            r.require(r.top >= 0 && r.top < r.stacks().dataBase() - r.sp, Throw::StackUnderflow);
            const Cell count = r.pop();
            for (Cell i = 0; i < count; ++i)
              r.pushReturn(r.pop());
            r.pushReturn(count);
          })
PRIMITIVE(NFromR, "NR>", "( -- i*x n ) ( R: i*x n -- )", "tools-ext", Raw,
          "Move the return stack's top n items, and n, to the data stack. N>R put them there.",
          [](Registers& r) {
            const Cell count = r.popReturn();
            r.require(count >= 0 && count <= r.stacks().returnBase() - r.rp, Throw::ReturnStackUnderflow);
            for (Cell i = 0; i < count; ++i)
              r.push(r.popReturn());
            r.push(count);
          })
PRIMITIVE(I, "I", "( -- n ) ( R: n -- n )", "core", Plain, "The index of the innermost loop.",
          [](Registers& r) { return r.rp[0]; })
PRIMITIVE(Limit, "I'", "( -- limit ) ( R: limit n -- limit n )", "gforth", Plain,
          "The limit of the innermost loop.", [](Registers& r) { return r.rp[1]; })
PRIMITIVE(J, "J", "( -- n ) ( R: n x1 x2 -- n x1 x2 )", "core", Plain, "The index of the next loop out.",
          [](Registers& r) { return r.rp[2]; })
PRIMITIVE(K, "K", "( -- n ) ( R: n x1 x2 x3 x4 -- n x1 x2 x3 x4 )", "gforth", Plain,
          "The index of the third loop out.", [](Registers& r) { return r.rp[4]; })
PRIMITIVE(Unloop, "UNLOOP", "( -- ) ( R: limit n -- )", "core", Plain,
          "Discard the innermost loop's limit and index, as EXIT needs.", [](Registers& r) {
            ++r.rp;
            r.popReturn();
          })
PRIMITIVE(RpFetch, "RP@", "( -- a-addr )", "gforth", Raw, "The address of the top of the return stack.",
          [](Registers& r) { r.push(toCell(r.rp)); })
PRIMITIVE(RpStore, "RP!", "( a-addr -- )", "gforth", Raw,
          "Make the cell at a-addr the top of the return stack.",
          [](Registers& r) { r.rp = r.pointerInto(r.stacks().returns(), r.stacks().returnBase(), r.pop()); })
