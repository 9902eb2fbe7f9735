// Comparisons. True is -1.

PRIMITIVE(Equal, "=", "( x1 x2 -- flag )", "core", Pure, "True if x1 equals x2.",
          [](Cell a, Cell b) { return a == b; })
PRIMITIVE(NotEqual, "<>", "( x1 x2 -- flag )", "core-ext", Pure, "True if x1 differs from x2.",
          [](Cell a, Cell b) { return a != b; })
PRIMITIVE(Less, "<", "( n1 n2 -- flag )", "core", Pure, "True if n1 is less than n2.",
          [](Cell a, Cell b) { return a < b; })
PRIMITIVE(Greater, ">", "( n1 n2 -- flag )", "core", Pure, "True if n1 is greater than n2.",
          [](Cell a, Cell b) { return a > b; })
PRIMITIVE(LessEqual, "<=", "( n1 n2 -- flag )", "gforth", Pure, "True if n1 is at most n2.",
          [](Cell a, Cell b) { return a <= b; })
PRIMITIVE(GreaterEqual, ">=", "( n1 n2 -- flag )", "gforth", Pure, "True if n1 is at least n2.",
          [](Cell a, Cell b) { return a >= b; })
PRIMITIVE(ULess, "U<", "( u1 u2 -- flag )", "core", Pure, "True if u1 is less than u2.",
          [](UCell a, UCell b) { return a < b; })
PRIMITIVE(UGreater, "U>", "( u1 u2 -- flag )", "core-ext", Pure, "True if u1 is greater than u2.",
          [](UCell a, UCell b) { return a > b; })
PRIMITIVE(ULessEqual, "U<=", "( u1 u2 -- flag )", "gforth", Pure, "True if u1 is at most u2.",
          [](UCell a, UCell b) { return a <= b; })
PRIMITIVE(UGreaterEqual, "U>=", "( u1 u2 -- flag )", "gforth", Pure, "True if u1 is at least u2.",
          [](UCell a, UCell b) { return a >= b; })
PRIMITIVE(ZeroEqual, "0=", "( x -- flag )", "core", Pure, "True if x is zero.", [](Cell a) { return a == 0; })
PRIMITIVE(ZeroNotEqual, "0<>", "( x -- flag )", "core-ext", Pure, "True if x is not zero.",
          [](Cell a) { return a != 0; })
PRIMITIVE(ZeroLess, "0<", "( n -- flag )", "core", Pure, "True if n is negative.",
          [](Cell a) { return a < 0; })
PRIMITIVE(ZeroGreater, "0>", "( n -- flag )", "core-ext", Pure, "True if n is greater than zero.",
          [](Cell a) { return a > 0; })
PRIMITIVE(Within, "WITHIN", "( x low high -- flag )", "core-ext", Pure,
          "True if x is at least low and less than high.",
          [](UCell x, UCell low, UCell high) { return x - low < high - low; })
