// Integer arithmetic and logic. Sums and products wrap, so they are done unsigned. Division is floored.

PRIMITIVE(Add, "+", "( n1 n2 -- n3 )", "core", Pure, "Add.", [](UCell a, UCell b) { return a + b; })
PRIMITIVE(Subtract, "-", "( n1 n2 -- n3 )", "core", Pure, "Subtract n2 from n1.",
          [](UCell a, UCell b) { return a - b; })
PRIMITIVE(Multiply, "*", "( n1 n2 -- n3 )", "core", Pure, "Multiply.", [](UCell a, UCell b) { return a * b; })
PRIMITIVE(Negate, "NEGATE", "( n1 -- n2 )", "core", Pure, "Change the sign.", [](UCell a) { return -a; })
PRIMITIVE(Abs, "ABS", "( n -- u )", "core", Pure, "The absolute value.",
          [](Cell a) { return a < 0 ? -static_cast<UCell>(a) : static_cast<UCell>(a); })
PRIMITIVE(Log2, "LOG2", "( u -- n )", "gforth", Pure, "The place of the highest bit that is set, or -1 for zero.",
          [](UCell a) { return static_cast<Cell>(std::bit_width(a)) - 1; })
PRIMITIVE(Min, "MIN", "( n1 n2 -- n3 )", "core", Pure, "The lesser number.",
          [](Cell a, Cell b) { return a < b ? a : b; })
PRIMITIVE(Max, "MAX", "( n1 n2 -- n3 )", "core", Pure, "The greater number.",
          [](Cell a, Cell b) { return a > b ? a : b; })
PRIMITIVE(UMin, "UMIN", "( u1 u2 -- u3 )", "gforth", Pure, "The lesser unsigned number.",
          [](UCell a, UCell b) { return a < b ? a : b; })
PRIMITIVE(UMax, "UMAX", "( u1 u2 -- u3 )", "gforth", Pure, "The greater unsigned number.",
          [](UCell a, UCell b) { return a > b ? a : b; })
PRIMITIVE(OnePlus, "1+", "( n1 -- n2 )", "core", Pure, "Add one.", [](UCell a) { return a + 1; })
PRIMITIVE(OneMinus, "1-", "( n1 -- n2 )", "core", Pure, "Subtract one.", [](UCell a) { return a - 1; })
PRIMITIVE(TwoStar, "2*", "( x1 -- x2 )", "core", Pure, "Shift left by one bit.",
          [](UCell a) { return a << 1; })
PRIMITIVE(TwoSlash, "2/", "( x1 -- x2 )", "core", Pure, "Shift right by one bit, keeping the sign.",
          [](Cell a) { return a >> 1; })
PRIMITIVE(Cells, "CELLS", "( n1 -- n2 )", "core", Pure, "The size of n1 cells in bytes.",
          [](UCell a) { return a * sizeof(Cell); })
PRIMITIVE(CellPlus, "CELL+", "( a-addr1 -- a-addr2 )", "core", Pure, "The address of the next cell.",
          [](UCell a) { return a + sizeof(Cell); })
PRIMITIVE(And, "AND", "( x1 x2 -- x3 )", "core", Pure, "Bitwise and.", [](UCell a, UCell b) { return a & b; })
PRIMITIVE(Or, "OR", "( x1 x2 -- x3 )", "core", Pure, "Bitwise or.", [](UCell a, UCell b) { return a | b; })
PRIMITIVE(Xor, "XOR", "( x1 x2 -- x3 )", "core", Pure, "Bitwise exclusive or.",
          [](UCell a, UCell b) { return a ^ b; })
PRIMITIVE(Invert, "INVERT", "( x1 -- x2 )", "core", Pure, "Flip every bit.", [](UCell a) { return ~a; })
PRIMITIVE(LShift, "LSHIFT", "( x1 u -- x2 )", "core", Pure, "Shift left by u bits, taken modulo 64.",
          [](UCell a, UCell u) { return a << (u & 63); })
PRIMITIVE(RShift, "RSHIFT", "( x1 u -- x2 )", "core", Pure,
          "Shift right by u bits, taken modulo 64, filling with zeros.",
          [](UCell a, UCell u) { return a >> (u & 63); })
PRIMITIVE(ARShift, "ARSHIFT", "( n1 u -- n2 )", "gforth", Pure,
          "Shift right by u bits, taken modulo 64, keeping the sign.",
          [](Cell a, UCell u) { return a >> (u & 63); })
PRIMITIVE(Divide, "/", "( n1 n2 -- n3 )", "core", Checked, "Divide n1 by n2, rounding down.",
          [](Registers& r, Cell a, Cell b) { return divideFloored(r, a, b).items[1]; })
PRIMITIVE(Mod, "MOD", "( n1 n2 -- n3 )", "core", Checked,
          "The remainder of n1 divided by n2. It has the sign of n2.",
          [](Registers& r, Cell a, Cell b) { return b == -1 ? 0 : divideFloored(r, a, b).items[0]; })
PRIMITIVE(DivideMod, "/MOD", "( n1 n2 -- remainder quotient )", "core", Checked,
          "Divide n1 by n2, rounding down.",
          [](Registers& r, Cell a, Cell b) { return divideFloored(r, a, b); })
PRIMITIVE(UMStar, "UM*", "( u1 u2 -- ud )", "core", Pure, "Multiply unsigned numbers to a double.",
          [](UCell a, UCell b) { return halves(UDoubleCell{a} * b); })
PRIMITIVE(MStar, "M*", "( n1 n2 -- d )", "core", Pure, "Multiply to a double.",
          [](Cell a, Cell b) { return halves(DoubleCell{a} * b); })
PRIMITIVE(UMSlashMod, "UM/MOD", "( ud u1 -- remainder quotient )", "core", Checked,
          "Divide an unsigned double.", [](Registers& r, UCell low, UCell high, UCell divisor) {
            r.require(divisor != 0, Throw::DivisionByZero);
            r.require(high < divisor, Throw::OutOfRange);
            const auto quotient = static_cast<UCell>(whole(low, high) / divisor);
            return cells(low - quotient * divisor, quotient);
          })
PRIMITIVE(FMSlashMod, "FM/MOD", "( d n -- remainder quotient )", "core", Checked,
          "Divide a double, rounding down.", [](Registers& r, UCell low, UCell high, Cell n) {
            return divideDouble(r, whole(low, high), n, true);
          })
PRIMITIVE(SMSlashRem, "SM/REM", "( d n -- remainder quotient )", "core", Checked,
          "Divide a double, rounding towards zero.", [](Registers& r, UCell low, UCell high, Cell n) {
            return divideDouble(r, whole(low, high), n, false);
          })
PRIMITIVE(DPlus, "D+", "( d1 d2 -- d3 )", "double", Pure, "Add doubles.",
          [](UCell a, UCell b, UCell c, UCell d) { return halves(whole(a, b) + whole(c, d)); })
PRIMITIVE(DMinus, "D-", "( d1 d2 -- d3 )", "double", Pure, "Subtract d2 from d1.",
          [](UCell a, UCell b, UCell c, UCell d) { return halves(whole(a, b) - whole(c, d)); })
