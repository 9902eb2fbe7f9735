/* Boreal inside a C program. docs/embedding.md is the manual.
 *
 * A function that can fail returns 0, or else a THROW code, which boreal_message explains. None exits,
 * aborts or lets an exception out. A machine may be used by one thread at a time, and different machines
 * by different threads at once.
 */
#ifndef BOREAL_H
#define BOREAL_H

#include <stddef.h>
#include <stdint.h>

#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif
#ifdef __cplusplus
extern "C" {
#endif

/* The code for BYE, which ends the text or the word that is running, and nothing more. */
#define BOREAL_BYE (-256)
/* The code after boreal_interrupt. */
#define BOREAL_INTERRUPT (-28)

typedef struct boreal boreal;

/* Takes all the bytes and returns 0, or else returns an error number of errno.h. */
typedef int boreal_writer(const char* bytes, size_t length, void* data);

/* A member that is 0 has its default, so start from `boreal_options options = {0};`. */
typedef struct boreal_options {
  size_t size;       /* Of data space, and of code space, in bytes. */
  size_t data_stack; /* The sizes of the stacks, in entries. */
  size_t return_stack;
  size_t float_stack;
  size_t locals_stack;
  boreal_writer* write;       /* Takes the place of standard output. */
  boreal_writer* write_error; /* Takes the place of standard error, where warnings go. */
  void* write_data;           /* Is passed to both. */
  int no_host;                /* Refuse files, commands, the terminal, the clock and C calls. */
  int no_native_code;         /* Make no machine code. */
  void* reserved[8];          /* For later releases. They must be null. */
} boreal_options;

/* Such as "0.1.0". */
const char* boreal_version(void);

/* The options may be null. Returns null if it fails, and boreal_message(NULL) then says why. */
boreal* boreal_new(const boreal_options* options);
/* Writes out what is buffered, and closes the machine's files. Null is allowed. */
void boreal_free(boreal* forth);

/* Interprets the text as if it were a file. After an error the stacks are empty. */
int64_t boreal_eval(boreal* forth, const char* text);
/* Describes the latest error, as the program boreal would. It is valid until the next error. */
const char* boreal_message(boreal* forth);

/* Looks a word up in the search order, and gives its execution token. */
int64_t boreal_find(boreal* forth, const char* name, int64_t* word);
/* Runs the word. After an error the stacks are empty. */
int64_t boreal_call(boreal* forth, int64_t word);

int64_t boreal_push(boreal* forth, int64_t x);
int64_t boreal_push_float(boreal* forth, double x);
/* Pushes the address and length of a copy, which lasts until 8 MiB more have been made. */
int64_t boreal_push_string(boreal* forth, const char* bytes, size_t length);

/* These change nothing if they fail. A pointer for a result that is not wanted may be null. */
int64_t boreal_pop(boreal* forth, int64_t* x);
int64_t boreal_pop_float(boreal* forth, double* x);
/* Gives a copy with a zero byte behind it, which is valid until the next string is popped. */
int64_t boreal_pop_string(boreal* forth, const char** bytes, size_t* length);

int64_t boreal_depth(boreal* forth);
int64_t boreal_float_depth(boreal* forth);

/* Defines a word that calls the action, and throws what that returns. The action may use all of the
 * functions above on its machine, except boreal_free. */
int64_t boreal_define(boreal* forth, const char* name, int64_t (*action)(boreal*, void*), void* data);
/* For an action to return: gives the code back, and makes the message that of the THROW. */
int64_t boreal_fail(boreal* forth, int64_t code, const char* message);

/* Makes the code that is running, or else the next to run, throw BOREAL_INTERRUPT. It is safe in any
 * thread and in a signal handler. */
void boreal_interrupt(boreal* forth);

#ifdef __cplusplus
}
#endif
#ifdef __GNUC__
#pragma GCC visibility pop
#endif

#endif
