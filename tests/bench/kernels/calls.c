// The twin of calls.fs.
#include "support/checksum.h"

static int64_t tak(int64_t x, int64_t y, int64_t z) {
  if (y >= x)
    return z;
  return tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y));
}

static int64_t spare(int64_t from, int64_t to) { return 3 - (from + to); }

static void move_disc(int64_t from, int64_t to) { mix(from * 4 + to); }

static void hanoi(int64_t from, int64_t to, int64_t n) {
  if (n == 0)
    return;
  hanoi(from, spare(from, to), n - 1);
  move_disc(from, to);
  hanoi(spare(from, to), to, n - 1);
}

static int64_t partitions(int64_t n, int64_t k) {
  if (n == 0)
    return 1;
  if (n < 0 || k == 0)
    return 0;
  return partitions(n - k, k) + partitions(n, k - 1);
}

int main(void) {
  mix(tak(30, 20, 10));
  hanoi(0, 2, 24);
  mix(partitions(64, 64));
  print_checksum();
}
