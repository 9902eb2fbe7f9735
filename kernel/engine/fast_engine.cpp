// The inner interpreter that leaves stacks and addresses to the fences, and Ctrl-C to its signal.

// The first asm keeps ip on an instruction until that has touched memory. The second pins ip and rp
// for the fault handler.
#define NEXT                                                                                                 \
  {                                                                                                          \
    asm volatile("" : : "r"(r.top), "r"(r.sp) : "memory");                                                   \
    register CodeAddress ip BOREAL_IP_REGISTER = r.next;                                                     \
    register Cell* rp BOREAL_RP_REGISTER = r.rp;                                                             \
    asm volatile("" : "+r"(ip), "+r"(rp));                                                                   \
    r.ip = ip;                                                                                               \
    r.rp = rp;                                                                                               \
    goto* toPointer<void>(ip->bits);                                                                         \
  }

#include "kernel/engine/inner_interpreter.hpp"

namespace boreal {

void Engine::runFast(Task& task, CodeAddress start) { interpret<Registers>(task, {start}); }

} // namespace boreal
