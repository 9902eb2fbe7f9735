// The twin of clauses.fs: a CASE is a switch.
#include "support/checksum.h"
#include "support/random.h"

enum { PROGRAM_SIZE = 64, TEXT_SIZE = 128 };

static unsigned char program[PROGRAM_SIZE];
static int64_t reg;

static void assemble(void) {
  for (int64_t i = 0; i < PROGRAM_SIZE; i++)
    program[i] = (unsigned char)below(10);
}

static int64_t exchange(int64_t x) {
  int64_t old = reg;
  reg = x;
  return old;
}

static int64_t operate(int64_t x, int64_t opcode) {
  switch (opcode) {
  case 0: return x + 1;
  case 1: return x * 2;
  case 2: return x >> 1;
  case 3: return x + reg;
  case 4: return x ^ reg;
  case 5: return reg = x;
  case 6: return x * 5;
  case 7: return x & 65535;
  case 8: return exchange(x);
  default: return x + 77;
  }
}

static int64_t run(int64_t x) {
  for (int64_t i = 0; i < PROGRAM_SIZE; i++)
    x = operate(x, program[i]);
  return x & 1048575;
}

typedef enum { BLANK, OPEN, CLOSE, SIGN, QUOTE, OTHER } Kind;

static char text[TEXT_SIZE];

static void compose(void) {
  for (int64_t i = 0; i < TEXT_SIZE; i++)
    text[i] = (char)(' ' + below(16));
}

static Kind kind(char c) {
  switch (c) {
  case ' ': return BLANK;
  case '(': return OPEN;
  case ')': return CLOSE;
  case '+':
  case '-': return SIGN;
  case '"': return QUOTE;
  default: return OTHER;
  }
}

static int64_t score(int64_t n, Kind k) {
  switch (k) {
  case OPEN: return n * 2;
  case CLOSE: return n >> 1;
  case SIGN: return n ^ 7;
  case QUOTE: return n + 100;
  case OTHER: return n + 1;
  default: return n;
  }
}

static int64_t scan_text(int64_t n) {
  for (int64_t i = 0; i < TEXT_SIZE; i++)
    n = score(n, kind(text[i]));
  return n;
}

int main(void) {
  for (int64_t round = 0; round < 2500; round++) {
    assemble();
    for (int64_t i = 0; i < 300; i++) {
      mix(run(i));
      reg = 0;
    }
    compose();
    for (int64_t i = 0; i < 100; i++)
      mix(scan_text(i));
  }
  print_checksum();
}
