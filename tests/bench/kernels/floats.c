// The twin of floats.fs. The operations come in the same order, so the results agree to the last bit.
#include "support/checksum.h"

#include <math.h>

enum { POINTS = 1000 };

static const double pitch = 1.0 / 320;

static void fmix(double r) { mix((int64_t)(r * 1e9)); }

static double square(double r) { return r * r; }

static int64_t escape_time(double c_re, double c_im) {
  double re = 0;
  double im = 0;
  int64_t n = 0;
  for (; n < 100 && square(re) + square(im) < 4; n++) {
    double next_re = square(re) - square(im) + c_re;
    im = re * im * 2 + c_im;
    re = next_re;
  }
  return n;
}

static void mandelbrot(void) {
  for (int64_t row = 0; row < 800; row++)
    for (int64_t column = 0; column < 960; column++)
      mix(escape_time((double)column * pitch - 2, (double)row * pitch - 1.25));
}

static double height(double x) { return sqrt(1 - square(x)); }

static double quadrature(int64_t strips) {
  double width = 1 / (double)strips;
  double sum = 0;
  for (int64_t i = 0; i < strips; i++)
    sum += height(width * ((double)i + 0.5));
  return width * sum;
}

static double rod[POINTS];

static void heat(void) {
  for (int64_t i = 0; i < POINTS; i++)
    rod[i] = (double)(i % 17);
}

static void relax(void) {
  for (int64_t i = 1; i < POINTS - 1; i++)
    rod[i] = (rod[i - 1] + rod[i + 1]) * 0.25 + rod[i] * 0.5;
}

static void diffuse(int64_t steps) {
  heat();
  for (int64_t step = 0; step < steps; step++)
    relax();
  for (int64_t i = 0; i < POINTS; i++)
    fmix(rod[i]);
}

int main(void) {
  mandelbrot();
  fmix(quadrature(16000000));
  diffuse(12000);
  print_checksum();
}
