/* Stands in front of the C library: a resolver that is slow, and a server whose connections fail. */

#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <netdb.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The name "slow" is this machine, once a file called "answer" exists. No other name is known. */
int getaddrinfo(const char* host, const char* port, const struct addrinfo* hints, struct addrinfo** list) {
  int (*real)(const char*, const char*, const struct addrinfo*, struct addrinfo**) =
      dlsym(RTLD_NEXT, "getaddrinfo");
  const int slow = strcmp(host, "slow") == 0;
  while (slow && access("answer", F_OK) != 0)
    usleep(1000);
  return slow || strcmp(host, "127.0.0.1") == 0 ? real("127.0.0.1", port, hints, list) : EAI_NONAME;
}

/* The first calls fail with the numbers in the variable FAILURES. */
int accept4(int server, __SOCKADDR_ARG address, socklen_t* size, int flags) {
  int (*real)(int, __SOCKADDR_ARG, socklen_t*, int) = dlsym(RTLD_NEXT, "accept4");
  static char* rest;
  if (rest == NULL)
    rest = getenv("FAILURES");
  errno = rest == NULL ? 0 : (int)strtol(rest, &rest, 10);
  return errno != 0 ? -1 : real(server, address, size, flags);
}
