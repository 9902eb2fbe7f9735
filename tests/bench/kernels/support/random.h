// A linear congruential generator, the twin of random.fs.
#pragma once

#include <stdint.h>

static uint64_t seed = 1;

static inline int64_t next_random(void) {
  seed = seed * 6364136223846793005U + 1442695040888963407U;
  return (int64_t)(seed >> 33);
}

static inline int64_t below(int64_t n) { return (n * next_random()) >> 31; }
