// The twin of locals.fs.
#include "support/checksum.h"
#include "support/random.h"

#include <stdbool.h>

enum { SIDE = 128, PIXELS = SIDE * SIDE };

typedef struct {
  int64_t x;
  int64_t y;
} Point;

static unsigned char canvas[PIXELS];

static void plot(Point p) { canvas[p.y * SIDE + p.x]++; }

static int64_t towards(int64_t from, int64_t to) { return from < to ? 1 : -1; }

static void line(Point p, Point end) {
  int64_t dx = imaxabs(end.x - p.x);
  int64_t dy = -imaxabs(end.y - p.y);
  int64_t sx = towards(p.x, end.x);
  int64_t sy = towards(p.y, end.y);
  int64_t err = dx + dy;
  plot(p);
  while (p.x != end.x || p.y != end.y) {
    int64_t twice = 2 * err;
    if (twice >= dy) {
      err += dy;
      p.x += sx;
    }
    if (twice <= dx) {
      err += dx;
      p.y += sy;
    }
    plot(p);
  }
}

static bool left(Point a, Point b, Point p) { return (b.x - a.x) * (p.y - a.y) > (b.y - a.y) * (p.x - a.x); }

static int64_t coverage(Point a, Point b, Point c) {
  int64_t hits = 0;
  for (int64_t y = 0; y < SIDE; y += 8) {
    for (int64_t x = 0; x < SIDE; x += 8) {
      Point p = {x, y};
      if (left(a, b, p) && left(b, c, p) && left(c, a, p))
        hits++;
    }
  }
  return hits;
}

static int64_t root(int64_t n, int64_t low, int64_t high) {
  while (high - low > 1) {
    int64_t middle = (low + high) >> 1;
    if (middle * middle > n)
      high = middle;
    else
      low = middle;
  }
  return low;
}

static Point spot(void) {
  int64_t x = below(SIDE);
  return (Point){x, below(SIDE)};
}

int main(void) {
  for (int64_t round = 0; round < 120000; round++) {
    for (int64_t i = 0; i < 3; i++) {
      Point start = spot();
      line(start, spot());
    }
    Point a = spot();
    Point b = spot();
    mix(coverage(a, b, spot()));
    for (int64_t i = 0; i < 8; i++)
      mix(root(next_random(), 0, 65536));
  }
  for (int64_t i = 0; i < PIXELS; i++)
    mix(canvas[i]);
  print_checksum();
}
