/* A C program whose rule for prices is written in Forth, so that it can change without a compiler.
 *
 *   cc prices.c $(pkg-config --cflags --libs boreal) -o prices
 *   ./prices
 *   ./prices ': total ( c-addr u count -- cents )  -rot unit-price * 2/ ;'
 */

#include <boreal.h>

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

struct article {
  const char* name;
  int64_t cents;
};

static struct article catalogue[] = {{"lamp", 2500}, {"wick", 40}, {NULL, 0}};

static const char usual_rule[] = "\\ Ten or more cost a tenth less.\n"
                                 ": total ( c-addr u count -- cents )\n"
                                 "  dup >r -rot unit-price *  r> 10 >= if 9 10 */ then ;\n";

/* The word unit-price ( c-addr u -- cents ). */
static int64_t unit_price(boreal* forth, void* articles) {
  const char* name = NULL;
  const int64_t code = boreal_pop_string(forth, &name, NULL);
  if (code != 0)
    return code;
  for (const struct article* article = articles; article->name != NULL; ++article)
    if (strcmp(article->name, name) == 0)
      return boreal_push(forth, article->cents);
  return boreal_fail(forth, -24, "there is no such article");
}

static void quote(boreal* forth, int64_t total, const char* name, int count) {
  int64_t cents = 0;
  if (boreal_push_string(forth, name, strlen(name)) || boreal_push(forth, count) ||
      boreal_call(forth, total) || boreal_pop(forth, &cents))
    printf("%d x %s: %s\n", count, name, boreal_message(forth));
  else
    printf("%d x %s: %" PRId64 " cents\n", count, name, cents);
}

int main(int argc, char** argv) {
  boreal_options options = {0};
  options.no_host = 1;
  boreal* forth = boreal_new(&options);
  int64_t total = 0;
  if (forth == NULL || boreal_define(forth, "unit-price", unit_price, catalogue) ||
      boreal_eval(forth, argc > 1 ? argv[1] : usual_rule) || boreal_find(forth, "total", &total)) {
    fprintf(stderr, "%s\n", boreal_message(forth));
    boreal_free(forth);
    return 1;
  }
  quote(forth, total, "lamp", 2);
  quote(forth, total, "wick", 50);
  quote(forth, total, "oil", 1);
  boreal_free(forth);
  return 0;
}
