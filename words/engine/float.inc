// Floating point: IEEE doubles, on a stack of their own.

PRIMITIVE(FLiteral, "(FLIT)", "( F: -- r )", "internal", Plain,
          "Push the float whose bits are in the slot before.",
          [](FloatBits bits) { return std::bit_cast<Float>(bits.value); })
PRIMITIVE(FDup, "FDUP", "( F: r -- r r )", "floating", Plain, "Copy the top float.",
          [](Float a) { return floats(a, a); })
PRIMITIVE(FDrop, "FDROP", "( F: r -- )", "floating", Plain, "Discard the top float.", [](Float) {})
PRIMITIVE(FSwap, "FSWAP", "( F: r1 r2 -- r2 r1 )", "floating", Plain, "Exchange the top two floats.",
          [](Float a, Float b) { return floats(b, a); })
PRIMITIVE(FOver, "FOVER", "( F: r1 r2 -- r1 r2 r1 )", "floating", Plain, "Copy the second float to the top.",
          [](Float a, Float b) { return floats(a, b, a); })
PRIMITIVE(FRot, "FROT", "( F: r1 r2 r3 -- r2 r3 r1 )", "floating", Plain, "Move the third float to the top.",
          [](Float a, Float b, Float c) { return floats(b, c, a); })
PRIMITIVE(FPick, "FPICK", "( u -- ) ( F: ru ... r0 -- ru ... r0 ru )", "gforth", Varying,
          "Copy float u to the top; 0 FPICK is FDUP.", [](Registers& r) {
            r.require(r.sp < r.stacks().dataBase(), Throw::StackUnderflow);
            r.require(r.top >= 0 && r.top < r.stacks().floatBase() - r.fp, Throw::FloatStackUnderflow);
            r.pushFloat(r.fp[r.pop()]);
          })
PRIMITIVE(FDepth, "FDEPTH", "( -- +n )", "floating", Raw, "The number of floats on their stack.",
          [](Registers& r) { r.push(r.stacks().floatBase() - r.fp); })
PRIMITIVE(FAdd, "F+", "( F: r1 r2 -- r3 )", "floating", Plain, "Add floats.",
          [](Float a, Float b) { return a + b; })
PRIMITIVE(FSubtract, "F-", "( F: r1 r2 -- r3 )", "floating", Plain, "Subtract r2 from r1.",
          [](Float a, Float b) { return a - b; })
PRIMITIVE(FMultiply, "F*", "( F: r1 r2 -- r3 )", "floating", Plain, "Multiply floats.",
          [](Float a, Float b) { return a * b; })
PRIMITIVE(FDivide, "F/", "( F: r1 r2 -- r3 )", "floating", Plain, "Divide r1 by r2.",
          [](Float a, Float b) { return a / b; })
PRIMITIVE(FMin, "FMIN", "( F: r1 r2 -- r3 )", "floating", Plain, "The lesser float.",
          [](Float a, Float b) { return std::fmin(a, b); })
PRIMITIVE(FMax, "FMAX", "( F: r1 r2 -- r3 )", "floating", Plain, "The greater float.",
          [](Float a, Float b) { return std::fmax(a, b); })
PRIMITIVE(FPower, "F**", "( F: r1 r2 -- r3 )", "floating-ext", Plain, "Raise r1 to the power r2.",
          [](Float a, Float b) { return std::pow(a, b); })
PRIMITIVE(FRemainder, "FREM", "( F: r1 r2 -- r3 )", "gforth", Plain,
          "The remainder of r1 divided by r2, with the sign of r1.",
          [](Float a, Float b) { return remainderOf(a, b); })
PRIMITIVE(FAtan2, "FATAN2", "( F: r1 r2 -- r3 )", "floating-ext", Plain,
          "The angle, in radians, of the point with y r1 and x r2.",
          [](Float a, Float b) { return std::atan2(a, b); })
PRIMITIVE(FNegate, "FNEGATE", "( F: r1 -- r2 )", "floating", Plain, "Change the sign of a float.",
          [](Float a) { return -a; })
PRIMITIVE(FAbs, "FABS", "( F: r1 -- r2 )", "floating-ext", Plain, "The absolute value of a float.",
          [](Float a) { return std::fabs(a); })
PRIMITIVE(FSqrt, "FSQRT", "( F: r1 -- r2 )", "floating-ext", Plain, "The square root.",
          [](Float a) { return std::sqrt(a); })
PRIMITIVE(Floor, "FLOOR", "( F: r1 -- r2 )", "floating", Plain, "Round down to a whole number.",
          [](Float a) { return std::floor(a); })
PRIMITIVE(FRound, "FROUND", "( F: r1 -- r2 )", "floating", Plain,
          "Round to the nearest whole number, and a tie to the even one.",
          [](Float a) { return std::nearbyint(a); })
PRIMITIVE(FSin, "FSIN", "( F: r1 -- r2 )", "floating-ext", Plain, "The sine of an angle in radians.",
          [](Float a) { return std::sin(a); })
PRIMITIVE(FSinCos, "FSINCOS", "( F: r1 -- r2 r3 )", "floating-ext", Plain,
          "The sine and the cosine of an angle in radians.",
          [](Float a) { return floats(std::sin(a), std::cos(a)); })
PRIMITIVE(FCos, "FCOS", "( F: r1 -- r2 )", "floating-ext", Plain, "The cosine of an angle in radians.",
          [](Float a) { return std::cos(a); })
PRIMITIVE(FExp, "FEXP", "( F: r1 -- r2 )", "floating-ext", Plain, "Raise e to the power r1.",
          [](Float a) { return std::exp(a); })
PRIMITIVE(FLn, "FLN", "( F: r1 -- r2 )", "floating-ext", Plain, "The natural logarithm.",
          [](Float a) { return std::log(a); })
PRIMITIVE(FTan, "FTAN", "( F: r1 -- r2 )", "floating-ext", Plain, "The tangent of an angle in radians.",
          [](Float a) { return std::tan(a); })
PRIMITIVE(FAsin, "FASIN", "( F: r1 -- r2 )", "floating-ext", Plain,
          "The angle, in radians, whose sine is r1.", [](Float a) { return std::asin(a); })
PRIMITIVE(FAcos, "FACOS", "( F: r1 -- r2 )", "floating-ext", Plain,
          "The angle, in radians, whose cosine is r1.", [](Float a) { return std::acos(a); })
PRIMITIVE(FAtan, "FATAN", "( F: r1 -- r2 )", "floating-ext", Plain,
          "The angle, in radians, whose tangent is r1.", [](Float a) { return std::atan(a); })
PRIMITIVE(FSinh, "FSINH", "( F: r1 -- r2 )", "floating-ext", Plain, "The hyperbolic sine.",
          [](Float a) { return std::sinh(a); })
PRIMITIVE(FCosh, "FCOSH", "( F: r1 -- r2 )", "floating-ext", Plain, "The hyperbolic cosine.",
          [](Float a) { return std::cosh(a); })
PRIMITIVE(FTanh, "FTANH", "( F: r1 -- r2 )", "floating-ext", Plain, "The hyperbolic tangent.",
          [](Float a) { return std::tanh(a); })
PRIMITIVE(FAsinh, "FASINH", "( F: r1 -- r2 )", "floating-ext", Plain, "The inverse of the hyperbolic sine.",
          [](Float a) { return std::asinh(a); })
PRIMITIVE(FAcosh, "FACOSH", "( F: r1 -- r2 )", "floating-ext", Plain, "The inverse of the hyperbolic cosine.",
          [](Float a) { return std::acosh(a); })
PRIMITIVE(FAtanh, "FATANH", "( F: r1 -- r2 )", "floating-ext", Plain,
          "The inverse of the hyperbolic tangent.", [](Float a) { return std::atanh(a); })
PRIMITIVE(FExpm1, "FEXPM1", "( F: r1 -- r2 )", "floating-ext", Plain,
          "e to the power r1, less one. It stays exact near zero.", [](Float a) { return std::expm1(a); })
PRIMITIVE(FLnp1, "FLNP1", "( F: r1 -- r2 )", "floating-ext", Plain,
          "The natural logarithm of one more than r1. It stays exact near zero.",
          [](Float a) { return std::log1p(a); })
PRIMITIVE(FLog, "FLOG", "( F: r1 -- r2 )", "floating-ext", Plain, "The logarithm to base ten.",
          [](Float a) { return std::log10(a); })
PRIMITIVE(FTrunc, "FTRUNC", "( F: r1 -- r2 )", "floating-ext", Plain,
          "Round towards zero, to a whole number.", [](Float a) { return std::trunc(a); })
PRIMITIVE(FLess, "F<", "( -- flag ) ( F: r1 r2 -- )", "floating", Plain, "True if r1 is less than r2.",
          [](Float a, Float b) { return a < b; })
PRIMITIVE(FGreater, "F>", "( -- flag ) ( F: r1 r2 -- )", "gforth", Plain, "True if r1 is greater than r2.",
          [](Float a, Float b) { return a > b; })
PRIMITIVE(FLessEqual, "F<=", "( -- flag ) ( F: r1 r2 -- )", "gforth", Plain, "True if r1 is at most r2.",
          [](Float a, Float b) { return a <= b; })
PRIMITIVE(FGreaterEqual, "F>=", "( -- flag ) ( F: r1 r2 -- )", "gforth", Plain, "True if r1 is at least r2.",
          [](Float a, Float b) { return a >= b; })
PRIMITIVE(FEqual, "F=", "( -- flag ) ( F: r1 r2 -- )", "gforth", Plain, "True if r1 equals r2.",
          [](Float a, Float b) { return a == b; })
PRIMITIVE(FFetch, "F@", "( f-addr -- ) ( F: -- r )", "floating", Memory, "Fetch a float.",
          [](Registers& r, Cell at) { return fetch<Float>(r, at); })
PRIMITIVE(FStore, "F!", "( f-addr -- ) ( F: r -- )", "floating", Memory, "Store a float.",
          [](Registers& r, Cell at, Float a) { deposit(r, at, a); })
PRIMITIVE(SFFetch, "SF@", "( sf-addr -- ) ( F: -- r )", "floating-ext", Memory, "Fetch a 32-bit float.",
          [](Registers& r, Cell at) { return Float{fetch<float>(r, at)}; })
PRIMITIVE(SFStore, "SF!", "( sf-addr -- ) ( F: r -- )", "floating-ext", Memory, "Store a 32-bit float.",
          [](Registers& r, Cell at, Float a) { deposit(r, at, static_cast<float>(a)); })
PRIMITIVE(SToF, "S>F", "( n -- ) ( F: -- r )", "floating-ext", Plain, "Turn a number into a float.",
          [](Cell n) { return static_cast<Float>(n); })
PRIMITIVE(FToS, "F>S", "( -- n ) ( F: r -- )", "floating-ext", Plain,
          "The whole part of r, or the most negative number if it does not fit.",
          [](Float a) { return std::fabs(a) < 0x1p63 ? static_cast<Cell>(a) : INT64_MIN; })
PRIMITIVE(DToF, "D>F", "( d -- ) ( F: -- r )", "floating", Plain, "The float that is nearest to a double.",
          [](UCell low, UCell high) { return nearestFloat(static_cast<DoubleCell>(whole(low, high))); })
PRIMITIVE(FToD, "F>D", "( -- d ) ( F: r -- )", "floating", Plain,
          "The whole part of r, or the most negative double if it does not fit.",
          [](Float a) { return halves(wholePart(a)); })
