/* The shared library that the three loops call. */

long add(long a, long b) { return a + b; }
