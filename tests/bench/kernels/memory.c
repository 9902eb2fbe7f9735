// The twin of memory.fs.
#include "support/checksum.h"
#include "support/random.h"

#include <string.h>

enum { FLAGS = 200000, ITEMS = 5000, NODES = 1024 };

static unsigned char flags[FLAGS];

static void strike(int64_t prime) {
  for (int64_t i = 2 * prime; i < FLAGS; i += prime)
    flags[i] = 0;
}

static int64_t sieve(void) {
  memset(flags, 1, FLAGS);
  int64_t primes = 0;
  for (int64_t i = 2; i < FLAGS; i++) {
    if (flags[i]) {
      primes++;
      if (2 * i < FLAGS)
        strike(i);
    }
  }
  return primes;
}

static int64_t items[ITEMS];

static void exchange(int64_t i, int64_t j) {
  int64_t item = items[i];
  items[i] = items[j];
  items[j] = item;
}

static int64_t larger(int64_t child, int64_t size) {
  return child + 1 < size && items[child] < items[child + 1] ? child + 1 : child;
}

static void sift(int64_t root, int64_t size) {
  while (2 * root + 1 < size) {
    int64_t child = larger(2 * root + 1, size);
    if (items[root] >= items[child])
      break;
    exchange(root, child);
    root = child;
  }
}

static void heapify(void) {
  for (int64_t i = ITEMS / 2 - 1; i >= 0; i--)
    sift(i, ITEMS);
}

static void heap_sort(void) {
  heapify();
  for (int64_t i = ITEMS - 1; i >= 1; i--) {
    exchange(0, i);
    sift(0, i);
  }
}

static void scramble(void) {
  for (int64_t i = 0; i < ITEMS; i++)
    items[i] = next_random();
}

static void mix_items(void) {
  for (int64_t i = 0; i < ITEMS; i++)
    mix(items[i]);
}

typedef struct Node {
  struct Node* link;
  int64_t weight;
} Node;

static Node nodes[NODES];

static Node* thread(void) {
  Node* list = NULL;
  for (int64_t i = 0; i < NODES; i++) {
    Node* node = &nodes[(i * 389) & (NODES - 1)];
    *node = (Node){list, next_random()};
    list = node;
  }
  return list;
}

static int64_t weigh(Node* list) {
  int64_t sum = 0;
  for (; list; list = list->link)
    sum += ++list->weight;
  return sum;
}

int main(void) {
  for (int64_t round = 0; round < 85; round++) {
    mix(sieve());
    scramble();
    heap_sort();
    mix_items();
    Node* list = thread();
    for (int64_t i = 0; i < 300; i++)
      mix(weigh(list));
  }
  print_checksum();
}
