// The twin of loops.fs.
#include "support/checksum.h"

static int64_t collatz_step(int64_t n) { return n & 1 ? 3 * n + 1 : n >> 1; }

static int64_t collatz_length(int64_t n) {
  int64_t steps = 0;
  for (; n > 1; n = collatz_step(n))
    steps++;
  return steps;
}

static void collatz(int64_t limit) {
  for (int64_t i = 1; i < limit; i++)
    mix(collatz_length(i));
}

static int64_t bits(int64_t u) {
  int64_t n = 0;
  for (; u != 0; u &= u - 1)
    n++;
  return n;
}

static void distances(int64_t n) {
  for (int64_t j = 0; j < n; j++) {
    int64_t sum = 0;
    for (int64_t i = 0; i < n; i++)
      sum += bits(i ^ j);
    mix(sum);
  }
}

static int64_t square(int64_t n) { return n * n; }

static void lattice(int64_t radius) {
  for (int64_t j = 0; j < radius; j++) {
    int64_t sum = 0;
    for (int64_t i = 0; i < radius; i += 3) {
      if (square(radius) < square(i) + square(j))
        break;
      sum += i & j;
    }
    mix(sum);
  }
}

int main(void) {
  collatz(250000);
  distances(3500);
  lattice(20000);
  print_checksum();
}
