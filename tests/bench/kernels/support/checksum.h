// A running checksum, the twin of checksum.fs.
#pragma once

#include <inttypes.h>
#include <stdio.h>

static uint64_t checksum;

static inline void mix(int64_t x) { checksum = checksum * 31 + (uint64_t)x; }

static inline void print_checksum(void) { printf("%" PRIu64 "\n", checksum); }
