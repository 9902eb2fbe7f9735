// libedit, loaded when the first line is edited: a script would pay a millisecond at every start for it.
#pragma once

#include <dlfcn.h>
#include <histedit.h>

namespace boreal {

class Libedit {
  static void* open() {
    void* library = dlopen("libedit.so.2", RTLD_LAZY);
    return library != nullptr ? library : dlopen("libedit.so.0", RTLD_LAZY);
  }

  template <class Function>
  Function* find(const char* name) {
    void* address = library_ == nullptr ? nullptr : dlsym(library_, name);
    complete_ = complete_ && address != nullptr;
    return reinterpret_cast<Function*>(address);
  }

  void* library_ = open();
  bool complete_ = true;

public:
  [[nodiscard]] bool loaded() const { return complete_; }

  decltype(el_init_fd)* init = find<decltype(el_init_fd)>("el_init_fd");
  decltype(el_end)* end = find<decltype(el_end)>("el_end");
  decltype(el_set)* set = find<decltype(el_set)>("el_set");
  decltype(el_get)* get = find<decltype(el_get)>("el_get");
  decltype(el_source)* source = find<decltype(el_source)>("el_source");
  decltype(el_gets)* gets = find<decltype(el_gets)>("el_gets");
  decltype(el_push)* push = find<decltype(el_push)>("el_push");
  decltype(el_line)* line = find<decltype(el_line)>("el_line");
  decltype(el_cursor)* cursor = find<decltype(el_cursor)>("el_cursor");
  decltype(el_insertstr)* insert = find<decltype(el_insertstr)>("el_insertstr");
  decltype(el_deletestr)* erase = find<decltype(el_deletestr)>("el_deletestr");
  decltype(el_resize)* resize = find<decltype(el_resize)>("el_resize");
  decltype(history_init)* newHistory = find<decltype(history_init)>("history_init");
  decltype(history_end)* endHistory = find<decltype(history_end)>("history_end");
  decltype(::history)* history = find<decltype(::history)>("history");
};

} // namespace boreal
