/* Hosts with habits of their own: coroutines, small threads, float modes, signals and forks. The argument
 * names the part to run. */

#define _GNU_SOURCE
#include <boreal.h>

#include <fenv.h>
#include <float.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <ucontext.h>
#include <unistd.h>

#define CHECK(condition) ((condition) ? (void)0 : failed(__LINE__, #condition))

static void failed(int line, const char* condition) {
  fprintf(stderr, "line %d: %s\n", line, condition);
  _exit(1);
}

static int64_t result_of(boreal* forth, const char* text) {
  int64_t x = 0;
  if (boreal_eval(forth, text) != 0 || boreal_pop(forth, &x) != 0)
    failed(__LINE__, boreal_message(forth));
  return x;
}

static int64_t run_text(boreal* forth, void* text) { return boreal_eval(forth, text); }

static void use_much_stack(boreal* forth) {
  CHECK(result_of(forth, ": sum dup if dup 1- recurse + then ;  200000 sum") == 20000100000);
  CHECK(boreal_define(forth, "deep", run_text, "deep") == 0 && boreal_eval(forth, "deep") == -5);
  CHECK(boreal_eval(forth, "0 @") == -9 && boreal_eval(forth, "dupp") == -13);
  CHECK(result_of(forth, "require tasker.fs  ' pause execute-task join  ' stop execute-task drop 1") == 1);
}

static void* whole_life(void* unused) {
  boreal* forth = boreal_new(NULL);
  use_much_stack(forth);
  boreal_free(forth);
  return unused;
}

static void small_threads(void) {
  for (size_t size = 96 << 10; size >= (size_t)PTHREAD_STACK_MIN && size > 20 << 10; size /= 4) {
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    CHECK(pthread_attr_setstacksize(&attributes, size) == 0);
    CHECK(pthread_create(&thread, &attributes, whole_life, NULL) == 0 && pthread_join(thread, NULL) == 0);
  }
}

static ucontext_t scheduler, contexts[2];
static boreal* machines[2];

static int64_t yield(boreal* forth, void* context) {
  (void)forth;
  return swapcontext(context, &scheduler);
}

static void coroutine(int i) {
  boreal* forth = machines[i] = boreal_new(NULL);
  CHECK(boreal_define(forth, "yield", yield, &contexts[i]) == 0);
  CHECK(boreal_eval(forth, "yield 0 @") == -9);
  use_much_stack(forth);
  CHECK(boreal_eval(forth, "yield begin again") == BOREAL_INTERRUPT);
}

/* Two machines take turns in the middle of their words, and then run on the thread's own stack. */
static void coroutines(void) {
  static char stacks[2][32 << 10];
  for (int i = 0; i < 2; ++i) {
    getcontext(&contexts[i]);
    contexts[i].uc_stack.ss_sp = stacks[i];
    contexts[i].uc_stack.ss_size = sizeof stacks[i];
    contexts[i].uc_link = &scheduler;
    makecontext(&contexts[i], (void (*)(void))coroutine, 1, i);
  }
  for (int turn = 0; turn < 6; ++turn) {
    if (turn >= 4)
      boreal_interrupt(machines[turn % 2]);
    swapcontext(&scheduler, &contexts[turn % 2]);
  }
  for (int i = 0; i < 2; ++i) {
    CHECK(result_of(machines[i], "4 sum") == 10);
    boreal_free(machines[i]);
  }
}

static void* interrupt_soon(void* forth) {
  usleep(20000);
  boreal_interrupt(forth);
  return NULL;
}

static int64_t start_interrupter(boreal* forth, void* thread) {
  return pthread_create(thread, NULL, interrupt_soon, forth);
}

static void interrupt_a_loop(boreal* forth) {
  pthread_t thread;
  CHECK(boreal_define(forth, "soon", start_interrupter, &thread) == 0);
  CHECK(boreal_eval(forth, ": spin soon begin again ; spin") == BOREAL_INTERRUPT);
  pthread_join(thread, NULL);
}

static void check_float_modes(void) {
  volatile double one = 1, tiny = DBL_MIN;
  CHECK(fegetround() == FE_UPWARD && one + tiny > one);
#ifdef __x86_64__
  CHECK(tiny / 4 == 0);
#endif
}

static void float_modes(void) {
  boreal* forth = boreal_new(NULL);
  fesetround(FE_UPWARD);
#ifdef __x86_64__
  __builtin_ia32_ldmxcsr(__builtin_ia32_stmxcsr() | 0x8040);
#endif
  const char* faults[] = {"0 @", ": f 0 @ ; ' f catch throw", "20000 1 type",
                          "require c.fs extern: size_t strlen(char *); 0 strlen"};
  for (size_t i = 0; i < sizeof faults / sizeof *faults; ++i) {
    CHECK(boreal_eval(forth, faults[i]) == -9);
    check_float_modes();
  }
  interrupt_a_loop(forth);
  check_float_modes();
  boreal_free(forth);
}

static int ends[2];

static void* interrupt_and_answer(void* forth) {
  interrupt_soon(forth);
  usleep(20000);
  CHECK(write(ends[1], "x", 1) == 1);
  return NULL;
}

static int64_t read_a_byte(boreal* forth, void* unused) {
  pthread_t thread;
  char byte = 0;
  pthread_create(&thread, NULL, interrupt_and_answer, forth);
  CHECK(read(ends[0], &byte, 1) == 1);
  return pthread_join(thread, unused);
}

static int read_in_writer(const char* bytes, size_t length, void* machine) {
  (void)bytes, (void)length;
  return (int)read_a_byte(*(boreal**)machine, NULL);
}

static void host_calls(void) {
  boreal* forth = NULL;
  boreal_options options = {0};
  options.write = read_in_writer;
  options.write_data = &forth;
  forth = boreal_new(&options);
  CHECK(pipe(ends) == 0 && boreal_define(forth, "read", read_a_byte, NULL) == 0);
  CHECK(boreal_eval(forth, "read begin again") == BOREAL_INTERRUPT);
  CHECK(boreal_eval(forth, "cr begin again") == BOREAL_INTERRUPT);
  boreal_free(forth);
}

static void bye_in_a_task(void) {
  const char* waits[] = {"join", "drop 999999 ms", "drop begin pause again", "drop stop"};
  boreal* forth = boreal_new(NULL);
  for (int i = 0; i < 8; ++i) {
    char text[99];
    sprintf(text, "require %s  ' bye execute-task %s", i < 4 ? "tasker.fs" : "unix/pthread.fs", waits[i % 4]);
    CHECK(boreal_eval(forth, text) == BOREAL_BYE && result_of(forth, "1 2 +") == 3);
  }
  boreal_free(forth);
}

static void reap_all(int number) {
  while (waitpid(-1, &number, WNOHANG) > 0) {
  }
}

static void children(void) {
  boreal* forth = boreal_new(NULL);
  pthread_t thread;
  CHECK(boreal_define(forth, "soon", start_interrupter, &thread) == 0);
  for (int i = 0; i < 3; ++i) {
    struct sigaction action = {0};
    action.sa_handler = i == 0 ? SIG_IGN : i == 1 ? reap_all : SIG_DFL;
    action.sa_flags = i == 2 ? SA_NOCLDWAIT : 0;
    sigaction(SIGCHLD, &action, NULL);
    CHECK(result_of(forth, "\"exit 3\" system $?") == 768);
    CHECK(result_of(forth, "\"kill -9 $$\" system $?") == 9);
    CHECK(result_of(forth, "\"echo four\" sh-get nip") == 5);
    CHECK(result_of(forth, "\"cat; exit 1\" w/o open-pipe throw close-pipe throw") == 256);
    signal(SIGINT, SIG_DFL);
    CHECK(boreal_eval(forth, ": t soon \"exec sleep 999\" system ; t") == BOREAL_INTERRUPT);
    pthread_join(thread, NULL);
    sigaction(SIGCHLD, NULL, &action);
    CHECK(i != 0 || action.sa_handler == SIG_IGN);
  }
  boreal_free(forth);
}

static void await_child(void) {
  int status = -1;
  CHECK(wait(&status) > 0 && status == 0);
}

static int64_t fork_in_action(boreal* forth, void* unused) {
  (void)unused;
  return boreal_push(forth, fork());
}

static void* fork_both_ways(void* forth) {
  for (int i = 0; i < 2; ++i) {
    if ((i == 0 ? fork() : result_of(forth, "fork")) == 0) {
      interrupt_a_loop(forth);
      CHECK(result_of(forth, "busy join  ' noop execute-task join  5") == 5);
      boreal_free(forth);
      _exit(0);
    }
    await_child();
  }
  return NULL;
}

static void forks(void) {
  boreal* forth = boreal_new(NULL);
  pthread_t thread;
  CHECK(boreal_define(forth, "fork", fork_in_action, NULL) == 0);
  CHECK(boreal_eval(forth, "require unix/pthread.fs  : work begin \"1 drop\" evaluate 1 ms again ;"
                           "  ' work execute-task constant busy  5 ms") == 0);
  fork_both_ways(forth);
  CHECK(pthread_create(&thread, NULL, fork_both_ways, forth) == 0 && pthread_join(thread, NULL) == 0);
  boreal_free(forth);
}

int main(int argc, char** argv) {
  static const struct {
    const char* name;
    void (*run)(void);
  } parts[] = {{"small-threads", small_threads},
               {"coroutines", coroutines},
               {"float-modes", float_modes},
               {"host-calls", host_calls},
               {"bye", bye_in_a_task},
               {"children", children},
               {"forks", forks}};
  for (size_t i = 0; argc == 2 && i < sizeof parts / sizeof *parts; ++i)
    if (strcmp(argv[1], parts[i].name) == 0) {
      parts[i].run();
      printf("done");
      return 0;
    }
  return 2;
}
