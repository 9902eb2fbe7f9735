// Locals. A definition's frame has one size, known at its semicolon, and lies on a stack of its own.

PRIMITIVE(Enter, "(ENTER)", "( -- )", "linker", Plain, "Make a frame of as many cells as the next cell says.",
          [](Registers& r, Number size) {
            r.lp -= size.value;
            store(toCell(r.lp), Cell{0});
          })
PRIMITIVE(Leave, "(LEAVE)", "( -- )", "linker", Plain,
          "Discard a frame of as many cells as the next cell says.",
          [](Registers& r, Number size) { r.lp += size.value; })
PRIMITIVE(LocalFetch, "(LOCAL@)", "( -- x )", "internal", Plain,
          "Fetch the local whose offset is in the slot before.",
          [](Registers& r, Local local) { return r.lp[local.offset]; })
PRIMITIVE(LocalStore, "(LOCAL!)", "( x -- )", "internal", Plain,
          "Store into the local whose offset is in the slot before.",
          [](Registers& r, Local local, Cell x) { r.lp[local.offset] = x; })
PRIMITIVE(FLocalFetch, "(FLOCAL@)", "( F: -- r )", "internal", Plain,
          "Fetch the float local whose offset is in the slot before.",
          [](Registers& r, Local local) { return std::bit_cast<Float>(r.lp[local.offset]); })
PRIMITIVE(FLocalStore, "(FLOCAL!)", "( F: r -- )", "internal", Plain,
          "Store into the float local whose offset is in the slot before.",
          [](Registers& r, Local local, Float x) { r.lp[local.offset] = std::bit_cast<Cell>(x); })
PRIMITIVE(LocalAddress, "(LOCAL&)", "( -- a-addr )", "internal", Plain,
          "The address of the local whose offset is in the slot before.",
          [](Registers& r, Local local) { return toCell(r.lp + local.offset); })
