// The data stack.

PRIMITIVE(Literal, "(LIT)", "( -- x )", "linker", Pure, "Push the number in the next cell.",
          [](Number x) { return x.value; })
PRIMITIVE(String, "(STRING)", "( -- c-addr u )", "internal", Plain,
          "Push the string that the slot before names.",
          [](Registers& r, Text text) {
            const Cell length = fetch<Cell>(r, text.address);
            return cells(text.address + Cell{sizeof(Cell)}, length);
          })
PRIMITIVE(Dup, "DUP", "( x -- x x )", "core", Shuffle, "Copy the top item.",
          [](Cell a) { return cells(a, a); })
PRIMITIVE(Drop, "DROP", "( x -- )", "core", Shuffle, "Discard the top item.", [](Cell) {})
PRIMITIVE(Swap, "SWAP", "( x1 x2 -- x2 x1 )", "core", Shuffle, "Exchange the top two items.",
          [](Cell a, Cell b) { return cells(b, a); })
PRIMITIVE(Over, "OVER", "( x1 x2 -- x1 x2 x1 )", "core", Shuffle, "Copy the second item to the top.",
          [](Cell a, Cell b) { return cells(a, b, a); })
PRIMITIVE(Rot, "ROT", "( x1 x2 x3 -- x2 x3 x1 )", "core", Shuffle, "Move the third item to the top.",
          [](Cell a, Cell b, Cell c) { return cells(b, c, a); })
PRIMITIVE(MinusRot, "-ROT", "( x1 x2 x3 -- x3 x1 x2 )", "gforth", Shuffle,
          "Move the top item to third place.", [](Cell a, Cell b, Cell c) { return cells(c, a, b); })
PRIMITIVE(Nip, "NIP", "( x1 x2 -- x2 )", "core-ext", Shuffle, "Discard the second item.",
          [](Cell, Cell b) { return b; })
PRIMITIVE(Tuck, "TUCK", "( x1 x2 -- x2 x1 x2 )", "core-ext", Shuffle, "Copy the top item beneath the second.",
          [](Cell a, Cell b) { return cells(b, a, b); })
PRIMITIVE(TwoDup, "2DUP", "( x1 x2 -- x1 x2 x1 x2 )", "core", Shuffle, "Copy the top pair.",
          [](Cell a, Cell b) { return cells(a, b, a, b); })
PRIMITIVE(TwoDrop, "2DROP", "( x1 x2 -- )", "core", Shuffle, "Discard the top pair.", [](Cell, Cell) {})
PRIMITIVE(TwoSwap, "2SWAP", "( x1 x2 x3 x4 -- x3 x4 x1 x2 )", "core", Shuffle, "Exchange the top two pairs.",
          [](Cell a, Cell b, Cell c, Cell d) { return cells(c, d, a, b); })
PRIMITIVE(TwoOver, "2OVER", "( x1 x2 x3 x4 -- x1 x2 x3 x4 x1 x2 )", "core", Shuffle,
          "Copy the second pair to the top.",
          [](Cell a, Cell b, Cell c, Cell d) { return cells(a, b, c, d, a, b); })
PRIMITIVE(Third, "THIRD", "( x1 x2 x3 -- x1 x2 x3 x1 )", "gforth", Shuffle, "Copy the third item to the top.",
          [](Cell a, Cell b, Cell c) { return cells(a, b, c, a); })
PRIMITIVE(Fourth, "FOURTH", "( x1 x2 x3 x4 -- x1 x2 x3 x4 x1 )", "gforth", Shuffle,
          "Copy the fourth item to the top.",
          [](Cell a, Cell b, Cell c, Cell d) { return cells(a, b, c, d, a); })
PRIMITIVE(QueryDup, "?DUP", "( x -- x x | 0 )", "core", Raw, "Copy the top item unless it is zero.",
          [](Registers& r) {
            if (r.top != 0)
              r.push(r.top);
          })
PRIMITIVE(Pick, "PICK", "( xu ... x0 u -- xu ... x0 xu )", "core-ext", Varying,
          "Copy item u to the top; 0 PICK is DUP.", [](Registers& r) {
            r.requireItem(r.top);
            r.top = r.sp[r.top + 1];
          })
PRIMITIVE(Roll, "ROLL", "( xu ... x0 u -- xu-1 ... x0 xu )", "core-ext", Varying,
          "Move item u to the top; 1 ROLL is SWAP.", [](Registers& r) {
            const Cell count = r.top;
            r.requireItem(count);
            r.top = (++r.sp)[count];
            for (Cell i = count; i > 0; --i)
              r.sp[i] = load<Cell>(toCell(r.sp + i - 1));
          })
PRIMITIVE(Depth, "DEPTH", "( -- +n )", "core", Raw, "The number of items on the stack.",
          [](Registers& r) { r.push(r.stacks().dataBase() - r.sp); })
PRIMITIVE(SpFetch, "SP@", "( -- a-addr )", "gforth", Raw, "The address of the top item.",
          [](Registers& r) { r.push(toCell(r.sp)); })
PRIMITIVE(SpStore, "SP!", "( i*x a-addr -- j*x )", "gforth", Raw, "Make the item at a-addr the top one.",
          [](Registers& r) {
            r.sp = r.pointerInto(r.stacks().data(), r.stacks().dataBase(), r.top);
            r.top = *r.sp;
          })
