/* A host program that checks what boreal.h promises. Its argument names the part to run. */

#define _GNU_SOURCE
#include <boreal.h>

#include <dirent.h>
#include <errno.h>
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#define CHECK(condition) ((condition) ? (void)0 : failed(__LINE__, #condition))

static void failed(int line, const char* condition) {
  fprintf(stderr, "line %d: %s\n", line, condition);
  _exit(1);
}

static int says(boreal* forth, const char* text) { return strstr(boreal_message(forth), text) != NULL; }

static int64_t result_of(boreal* forth, const char* text) {
  int64_t x = 0;
  if (boreal_eval(forth, text) != 0 || boreal_pop(forth, &x) != 0)
    failed(__LINE__, boreal_message(forth));
  return x;
}

static int append(const char* bytes, size_t length, void* text) {
  strncat(text, bytes, length);
  return 0;
}

static int refuse(const char* bytes, size_t length, void* data) {
  (void)bytes, (void)length, (void)data;
  return ENOSPC;
}

static void values(void) {
  boreal* forth = boreal_new(NULL);
  int64_t word = 0;
  double number = 0;
  const char* bytes = NULL;
  size_t length = 0;
  char own[] = "the host's";
  CHECK(boreal_push(forth, 6) == 0 && result_of(forth, "\\ a comment\n: sq dup * ;\nsq") == 36);
  CHECK(boreal_push_float(forth, 1.5) == 0 && boreal_find(forth, "f2*", &word) == 0);
  CHECK(boreal_call(forth, word) == 0 && boreal_float_depth(forth) == 1);
  CHECK(boreal_pop_float(forth, &number) == 0 && number == 3);
  CHECK(boreal_push_string(forth, "a\0bc", 4) == 0 && boreal_eval(forth, "1-") == 0 &&
        boreal_depth(forth) == 2);
  CHECK(boreal_pop_string(forth, &bytes, &length) == 0 && length == 3 && memcmp(bytes, "a\0b", 4) == 0);
  CHECK(boreal_push(forth, (intptr_t)own) == 0 && result_of(forth, "10 \"host\" search nip nip") == -1);

  CHECK(boreal_pop(forth, NULL) == -4 && says(forth, "stack underflow") &&
        boreal_pop_float(forth, NULL) == -45);
  CHECK(boreal_eval(forth, "8 8") == 0 && boreal_pop_string(forth, NULL, NULL) == -9 &&
        boreal_depth(forth) == 2);
  CHECK(boreal_find(forth, "nothing", &word) == -13 && says(forth, "nothing") && boreal_call(forth, 8) != 0);
  CHECK(boreal_eval(forth, NULL) == -9 && boreal_eval(NULL, "") == -9 && boreal_push(NULL, 1) == -9);
  CHECK(boreal_eval(forth, "1\n2 dupp") == -13 && says(forth, "eval:2:3: error: undefined word: dupp"));
  CHECK(boreal_depth(forth) == 0 && boreal_eval(forth, "drop") == -4 &&
        boreal_eval(forth, ": open 1") == -22);
  CHECK(boreal_eval(forth, ": bad 0 @ ;") == 0 && boreal_eval(forth, "bad") == -9 &&
        says(forth, ": bad 0 @ ;"));
  CHECK(boreal_eval(forth, "1 quit 2") == 0 && boreal_depth(forth) == 1);
  CHECK(boreal_eval(forth, "' bye catch 2") == BOREAL_BYE && boreal_eval(forth, "3 (bye)") == BOREAL_BYE);
  for (int i = 0; i < 70000; ++i)
    CHECK(boreal_eval(forth, "") == 0);
  CHECK(boreal_eval(forth, "bad") == -9 && says(forth, ": bad 0 @ ;") && result_of(forth, "7 sq") == 49);
  boreal_free(forth);
  boreal_free(NULL);
}

static int64_t run_text(boreal* forth, void* text) { return boreal_eval(forth, text); }

static int64_t recover(boreal* forth, void* text) { return boreal_push(forth, boreal_eval(forth, text)); }

static int64_t count(boreal* forth, void* counter) {
  return ++*(int*)counter == 5000 ? boreal_fail(forth, 77, "enough") : 0;
}

static void actions(void) {
  boreal* forth = boreal_new(NULL);
  int counter = 0;
  CHECK(boreal_define(forth, "count-up", count, &counter) == 0);
  CHECK(boreal_eval(forth, ": run begin count-up again ; run") == 77 && says(forth, "enough") &&
        counter == 5000);
  CHECK(boreal_define(forth, "add", run_text, "+") == 0 &&
        result_of(forth, "0 3000 0 do i add loop") == 4498500);
  CHECK(boreal_define(forth, "fault", run_text, "0 @") == 0 && result_of(forth, "' fault catch") == -9);
  CHECK(boreal_define(forth, "try", recover, "1 2 : x nothing") == 0 && result_of(forth, "20 try +") == 7);
  CHECK(boreal_define(forth, "end", run_text, "bye") == 0 && boreal_eval(forth, "' end catch") == BOREAL_BYE);
  CHECK(boreal_define(forth, "deep", run_text, "deep") == 0 && boreal_eval(forth, "deep") == -5);
  CHECK(boreal_define(forth, "", count, NULL) == -32 && boreal_define(forth, "x", NULL, NULL) == -9);
  CHECK(result_of(forth, "require c.fs extern: int abs(int); -4 abs") == 4);
  boreal_free(forth);
}

static void options(void) {
  char text[256] = "";
  boreal_options options = {0};
  options.write = options.write_error = append;
  options.write_data = text;
  options.size = 1 << 20;
  options.data_stack = 1000;
  options.no_host = options.no_native_code = 1;
  boreal* forth = boreal_new(&options);
  CHECK(boreal_eval(forth, "1 . .\" two\"") == 0 && strcmp(text, "1 two") == 0);
  CHECK(boreal_eval(forth, "( open") == 0 && strstr(text, "warning") != NULL);
  CHECK(boreal_eval(forth, "2000000 allot") == -8 && boreal_eval(forth, "9000 0 do i loop") == -3);
  CHECK(boreal_eval(forth, "\"true\" system") == -21 && boreal_eval(forth, "\"x\" w/o create-file") == -21);
  CHECK(boreal_eval(forth, "require c.fs extern: int abs(int);") == 0 && boreal_eval(forth, "1 abs") == -21);
  boreal_free(forth);

  // Native code has shorter ways into some words, which must be closed too.
  options.no_native_code = 0;
  forth = boreal_new(&options);
  CHECK(boreal_eval(forth, ": now utime ;  : tries 0 3000 0 do ['] now catch -21 = - loop 3000 <> throw ;") ==
        0);
  CHECK(boreal_eval(forth, "tries") == 0);
  boreal_free(forth);

  options.write = refuse;
  forth = boreal_new(&options);
  CHECK(boreal_eval(forth, "1 .") == -57 && says(forth, strerror(ENOSPC)));
  boreal_free(forth);
  options.size = (size_t)1 << 60;
  CHECK(boreal_new(&options) == NULL && says(NULL, "out of memory"));
}

static int64_t print(boreal* forth, void* text) {
  (void)forth;
  return printf("%s", (char*)text) < 0;
}

static void order(void) {
  boreal* forth = boreal_new(NULL);
  printf("1");
  CHECK(boreal_define(forth, "three", print, "3") == 0 && boreal_eval(forth, ".( 2) three .( 4)") == 0);
  printf("5");
  boreal_free(forth);
}

static _Thread_local sigjmp_buf landing;
static volatile sig_atomic_t interrupts;
static pthread_barrier_t barrier;
static volatile char* forbidden;

static void on_fault(int number) { siglongjmp(landing, number); }

static void on_interrupt(int number) { interrupts += number == SIGINT; }

static int64_t fault_in_host(boreal* forth, void* data) {
  (void)data;
  if (sigsetjmp(landing, 1) != SIGSEGV)
    *forbidden = 1;
  return boreal_push(forth, 11);
}

static int64_t meet(boreal* forth, void* data) {
  (void)forth, (void)data;
  pthread_barrier_wait(&barrier);
  return 0;
}

static void* work(void* machine) {
  boreal* forth = machine;
  CHECK(boreal_define(forth, "meet", meet, NULL) == 0);
  CHECK(boreal_define(forth, "fault-in-host", fault_in_host, NULL) == 0);
  CHECK(boreal_eval(forth, "meet : sum 0 swap 0 do own + loop ;  : spin meet begin again ;") == 0);
  for (int i = 0; i < 200; ++i) {
    CHECK(result_of(forth, "100000 sum own /") == 100000 && boreal_eval(forth, "0 @") == -9);
    CHECK(result_of(forth, "fault-in-host") == 11 && boreal_eval(forth, "bye") == BOREAL_BYE);
  }
  CHECK(boreal_eval(forth, "spin") == BOREAL_INTERRUPT && result_of(forth, "1 2 +") == 3);
  return NULL;
}

static void threads(void) {
  signal(SIGSEGV, on_fault);
  signal(SIGINT, on_interrupt);
  forbidden = mmap(NULL, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  boreal* machines[2];
  pthread_t workers[2];
  pthread_barrier_init(&barrier, NULL, 3);
  for (int i = 0; i < 2; ++i) {
    machines[i] = boreal_new(NULL);
    CHECK(boreal_push(machines[i], i + 5) == 0 && boreal_eval(machines[i], "constant own") == 0);
    pthread_create(&workers[i], NULL, work, machines[i]);
  }
  pthread_barrier_wait(&barrier);
  if (sigsetjmp(landing, 1) == 0) {
    *forbidden = 1;
    CHECK(!"the host's handler ran");
  }
  pthread_barrier_wait(&barrier);

  /* Both machines spin. SIGINT is the host's, and an interrupt stops only its own machine. */
  pthread_kill(workers[1], SIGINT);
  while (interrupts == 0)
    usleep(1000);
  boreal_interrupt(machines[0]);
  pthread_join(workers[0], NULL);
  CHECK(pthread_tryjoin_np(workers[1], NULL) == EBUSY);
  boreal_interrupt(machines[1]);
  pthread_join(workers[1], NULL);
  CHECK(result_of(machines[0], "own") == 5 && result_of(machines[1], "own") == 6);
  boreal_free(machines[0]);
  boreal_free(machines[1]);
}

static int open_descriptors(void) {
  int total = 0;
  DIR* folder = opendir("/proc/self/fd");
  while (readdir(folder) != NULL)
    ++total;
  closedir(folder);
  return total;
}

static int mappings(void) {
  int total = 0;
  FILE* file = fopen("/proc/self/maps", "r");
  for (int c; (c = getc(file)) != EOF;)
    total += c == '\n';
  fclose(file);
  return total;
}

/* LeakSanitizer watches the heap. The sanitizer itself maps a little more as it goes. */
static void leaks(void) {
  int descriptors = 0;
  int mapped = 0;
  for (int i = 0; i < 1000; ++i) {
    boreal* forth = boreal_new(NULL);
    CHECK(boreal_eval(forth, ": f 5000 0 do 1 allocate 2drop loop ; f  \"/dev/null\" r/o open-file 0 @") ==
          -9);
    if (i % 20 == 0)
      CHECK(result_of(forth, "require c.fs  ' negate callback: int f(int);  funptr: int call(int);"
                             "extern: size_t strlen(char *);  0 ' strlen catch nip f call") == 9);
    boreal_free(forth);
    if (i == 100) {
      descriptors = open_descriptors();
      mapped = mappings();
    }
  }
  CHECK(open_descriptors() == descriptors && mappings() < mapped + 40);
}

int main(int argc, char** argv) {
  static const struct {
    const char* name;
    void (*run)(void);
  } parts[] = {{"values", values}, {"actions", actions}, {"options", options},
               {"order", order},   {"threads", threads}, {"leaks", leaks}};
  for (size_t i = 0; argc == 2 && i < sizeof parts / sizeof *parts; ++i)
    if (strcmp(argv[1], parts[i].name) == 0) {
      parts[i].run();
      printf("done");
      return 0;
    }
  return 2;
}
