// The twin of deferred.fs: an xt is a function pointer.
#include "support/checksum.h"
#include "support/random.h"

#include <stdbool.h>

enum { ITEMS = 200 };

typedef bool (*Order)(int64_t, int64_t);
typedef int64_t (*Mapper)(int64_t);
typedef int64_t (*Folder)(int64_t, int64_t);

static int64_t items[ITEMS];

static void scramble(void) {
  for (int64_t i = 0; i < ITEMS; i++)
    items[i] = next_random();
}

static Order precedes;

static bool ascending(int64_t x, int64_t y) { return x < y; }
static bool descending(int64_t x, int64_t y) { return x > y; }
static bool by_low_byte(int64_t x, int64_t y) { return (x & 255) < (y & 255); }
static bool by_gray_code(int64_t x, int64_t y) { return (x ^ (x >> 1)) < (y ^ (y >> 1)); }
static const Order orders[] = {ascending, descending, by_low_byte, by_gray_code};

static void insert(int64_t x, int64_t i) {
  for (; i != 0 && precedes(x, items[i - 1]); i--)
    items[i] = items[i - 1];
  items[i] = x;
}

static void sort(void) {
  for (int64_t i = 1; i < ITEMS; i++)
    insert(items[i], i);
}

static int64_t halve(int64_t x) { return x >> 1; }
static int64_t triple(int64_t x) { return (x * 3) & 16777215; }
static int64_t flip(int64_t x) { return x ^ 5592405; }
static int64_t bump(int64_t x) { return x + 12345; }
static const Mapper mappers[] = {halve, triple, flip, bump};

static int64_t add(int64_t x, int64_t y) { return x + y; }
static int64_t toggle(int64_t x, int64_t y) { return x ^ y; }
static int64_t maximum(int64_t x, int64_t y) { return x > y ? x : y; }
static int64_t subtract(int64_t x, int64_t y) { return x - y; }
static const Folder folders[] = {add, toggle, maximum, subtract};

static void map(Mapper mapper) {
  for (int64_t i = 0; i < ITEMS; i++)
    items[i] = mapper(items[i]);
}

static int64_t fold(Folder folder) {
  int64_t x = 0;
  for (int64_t i = 0; i < ITEMS; i++)
    x = folder(x, items[i]);
  return x;
}

int main(void) {
  for (int64_t round = 0; round < 2400; round++) {
    scramble();
    precedes = orders[below(4)];
    sort();
    for (int64_t i = 0; i < 25; i++) {
      map(mappers[below(4)]);
      mix(fold(folders[below(4)]));
    }
  }
  print_checksum();
}
