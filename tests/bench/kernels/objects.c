// The twin of objects.fs: each defining word is a struct and a function.
#include "support/checksum.h"

typedef struct {
  int64_t count;
} Counter;

static int64_t count(Counter* self) { return ++self->count; }

typedef struct {
  int64_t phase;
  int64_t step;
} Oscillator;

static int64_t oscillate(Oscillator* self) { return self->phase = (self->phase + self->step) & 65535; }

typedef struct {
  int64_t factor;
} Gain;

static int64_t amplify(const Gain* self, int64_t x) { return (x * self->factor) >> 8; }

typedef struct {
  int64_t high;
  int64_t low;
} Limiter;

static int64_t limit(const Limiter* self, int64_t x) {
  int64_t raised = x > self->low ? x : self->low;
  return raised < self->high ? raised : self->high;
}

typedef struct {
  int64_t last;
} Smoother;

static int64_t smooth(Smoother* self, int64_t x) { return self->last = (x + self->last * 3) >> 2; }

typedef struct {
  int64_t index;
  int64_t line[64];
} Delay;

static int64_t delay(Delay* self, int64_t x) {
  self->index = (self->index + 1) & 63;
  int64_t old = self->line[self->index];
  self->line[self->index] = x;
  return old;
}

static Oscillator bass = {0, 440};
static Oscillator tenor = {0, 1237};
static Oscillator treble = {0, 5003};
static Gain loud = {200};
static Gain soft = {90};
static Limiter clip = {60000, 9000};
static Smoother mellow;
static Smoother level;
static Delay echo;
static Counter tick;
static int64_t histogram[256];

static int64_t voices(void) {
  return amplify(&loud, oscillate(&bass)) + amplify(&soft, oscillate(&tenor)) +
         amplify(&soft, smooth(&mellow, oscillate(&treble)));
}

static int64_t sample(void) {
  int64_t x = voices();
  return smooth(&level, limit(&clip, x + amplify(&soft, delay(&echo, x))));
}

static void record(int64_t x) { histogram[x >> 8] += count(&tick); }

int main(void) {
  for (int64_t i = 0; i < 36000000; i++)
    record(sample());
  for (int64_t i = 0; i < 256; i++)
    mix(histogram[i]);
  print_checksum();
}
