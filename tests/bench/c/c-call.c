/* A hot loop round a function in a shared library. */

#include <stdio.h>

long add(long a, long b);

int main(void) {
  long sum = 0;
  for (long i = 0; i < 50000000; ++i)
    sum = add(sum, i);
  printf("%ld\n", sum);
}
