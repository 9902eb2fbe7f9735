// The twin of strings.fs.
#define _GNU_SOURCE // for memmem, which is C's SEARCH

#include "support/checksum.h"
#include "support/random.h"

#include <stdbool.h>
#include <string.h>

enum { TEXT_SIZE = 30000, ENTRIES = 8192 };

typedef struct {
  char* start;
  int64_t length;
} String;

static char text[TEXT_SIZE];
static char copy[TEXT_SIZE];

static char letter(void) {
  int64_t n = below(6);
  return n == 0 ? ' ' : (char)('`' + n);
}

static void compose(void) {
  for (int64_t i = 0; i < TEXT_SIZE; i++)
    text[i] = letter();
}

static String advance(String s, int64_t n) { return (String){s.start + n, s.length - n}; }

static String skip_blanks(String s) {
  while (s.length != 0 && *s.start == ' ')
    s = advance(s, 1);
  return s;
}

static String skip_letters(String s) {
  while (s.length != 0 && *s.start != ' ')
    s = advance(s, 1);
  return s;
}

typedef struct {
  String word;
  int64_t count;
} Entry;

static Entry entries[ENTRIES];

static Entry* entry(uint64_t hash) { return &entries[hash & (ENTRIES - 1)]; }

static uint64_t hash(String s) {
  uint64_t h = 5381;
  for (int64_t i = 0; i < s.length; i++)
    h = (h * 33) ^ (unsigned char)s.start[i];
  return h;
}

static bool equal(String a, String b) {
  return a.length == b.length && memcmp(a.start, b.start, (size_t)a.length) == 0;
}

static Entry* lookup(String word) {
  uint64_t h = hash(word);
  while (entry(h)->count != 0 && !equal(word, entry(h)->word))
    h++;
  return entry(h);
}

static void tally(String word) {
  Entry* found = lookup(word);
  found->word = word;
  mix(++found->count);
}

static void tally_words(String s) {
  memset(entries, 0, sizeof entries);
  while ((s = skip_blanks(s)).length != 0) {
    String rest = skip_letters(s);
    tally((String){s.start, s.length - rest.length});
    s = rest;
  }
}

static char upper(char c) { return c >= 'a' && c <= 'z' ? (char)(c - 32) : c; }

static void capitalise(String s) {
  for (int64_t i = 0; i < s.length; i++)
    s.start[i] = upper(s.start[i]);
}

static void reverse(String s) {
  for (char *left = s.start, *right = s.start + s.length - 1; left < right; left++, right--) {
    char c = *left;
    *left = *right;
    *right = c;
  }
}

static int64_t occurrences(String s) {
  int64_t n = 0;
  for (char* hit; (hit = memmem(s.start, (size_t)s.length, "ABC", 3)); n++)
    s = advance(s, hit - s.start + 1);
  return n;
}

int main(void) {
  for (int64_t round = 0; round < 400; round++) {
    compose();
    tally_words((String){text, TEXT_SIZE});
    memcpy(copy, text, TEXT_SIZE);
    String copied = {copy, TEXT_SIZE};
    capitalise(copied);
    reverse(copied);
    mix(occurrences(copied));
    mix((int64_t)hash(copied));
  }
  print_checksum();
}
