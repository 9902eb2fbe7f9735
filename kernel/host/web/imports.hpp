// All that the module asks of the JavaScript round it, apart from files and clocks, which the C library of
// Emscripten reaches. frontends/web/module/process.ts has the other side.
#pragma once

#include <cstddef>

extern "C" {

/// These four take a standard descriptor. The size is 0 if it is not known.
bool borealIsTerminal(int descriptor);
int borealRows(int descriptor);
int borealColumns(int descriptor);
/// Takes all the bytes. Returns an error number, or -1 if the module should now wait for the reader.
int borealWrite(int descriptor, const void* bytes, std::size_t size);
/// Takes what has come on standard input. 0 if nothing has, and -1 at its end.
int borealRead(char* bytes, std::size_t size);

/// Gives way to the event loop, until something has happened or the time is up.
void borealWait(double milliseconds, bool forInput);
/// Each is true once after its event.
bool borealTakeInterrupt();
bool borealTakeResize();

/// A processor stack is known by its top, and the one that the module started on by null.
void borealPrepareStack(const char* top, void (*function)(void*), void* argument);
void borealSwitchStack(const char* top);

/// True if a page is listening for events.
bool borealHasPage();
void borealTellPage(const char* json, std::size_t size);

[[noreturn]] void borealExit(int status);
}
