// Locals. A definition's frame has one size, known at its semicolon, and lies on a stack of its own.

PRIMITIVE(Enter, "(ENTER)", "( -- )", "linker", Plain, "Make a frame of as many cells as the next cell says.",
          [](Registers& r, Number size) {
            r.guardLocals(0, size.value);
            r.lp -= size.value;
            store(toCell(r.lp), Cell{0});
          })
PRIMITIVE(Leave, "(LEAVE)", "( -- )", "linker", Plain,
          "Discard a frame of as many cells as the next cell says.",
          [](Registers& r, Number size) {
            r.guardLocals(size.value, 0);
            r.lp += size.value;
          })
PRIMITIVE(LocalFetch, "(LOCAL@)", "( -- x )", "internal", Plain,
          "Fetch the local whose offset is in the slot before.",
          [](Registers& r, Local local) { return r.local(local); })
PRIMITIVE(LocalStore, "(LOCAL!)", "( x -- )", "internal", Plain,
          "Store into the local whose offset is in the slot before.",
          [](Registers& r, Local local, Cell x) { r.local(local) = x; })
PRIMITIVE(FLocalFetch, "(FLOCAL@)", "( F: -- r )", "internal", Plain,
          "Fetch the float local whose offset is in the slot before.",
          [](Registers& r, Local local) { return std::bit_cast<Float>(r.local(local)); })
PRIMITIVE(FLocalStore, "(FLOCAL!)", "( F: r -- )", "internal", Plain,
          "Store into the float local whose offset is in the slot before.",
          [](Registers& r, Local local, Float x) { r.local(local) = std::bit_cast<Cell>(x); })
PRIMITIVE(LocalAddress, "(LOCAL&)", "( -- a-addr )", "internal", Plain,
          "The address of the local whose offset is in the slot before.",
          [](Registers& r, Local local) { return toCell(&r.local(local)); })
PRIMITIVE(Lend, "(LEND)", "( u1 u2 -- )", "linker", Plain,
          "Of the u2 bytes at the local whose offset is in the next cell, let addresses reach only the first u1.",
          [](Registers& r, Local local, Cell lent, Cell bytes) { r.lend(toCell(&r.local(local)), lent, bytes); })
