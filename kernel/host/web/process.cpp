// The process, and the refusal of all that only an operating system can do.

#include "kernel/host/process.hpp"

#include "kernel/base/error.hpp"
#include "kernel/host/commands.hpp"
#include "kernel/host/names.hpp"
#include "kernel/host/own_file.hpp"
#include "kernel/host/probe.hpp"
#include "kernel/host/thread.hpp"
#include "kernel/host/ticker.hpp"
#include "kernel/host/web/events.hpp"

namespace boreal {
namespace {

[[noreturn]] void refuseAction(std::string_view action) {
  fail(Throw::Unsupported, "cannot {} in the browser: that needs Boreal on Linux", action);
}

} // namespace

void prepareProcess() {}
void putProgramOnPath() {}
bool hasFences() { return false; }
void requireSystem(std::string_view action) { refuseAction(action); }

/// Addresses that are only reserved count as memory here.
std::size_t affordableSize() { return 8 * mebi; }
int processId() { return 1; }
std::array<UCell, 2> processorTimes() { return {static_cast<UCell>(web::timeWorked() * 1000), 0}; }

Command startCommand(const std::string& /*text*/, unsigned /*pipeMode*/) { refuseAction("run a command"); }
int awaitChild(int /*child*/) { refuseAction("wait for a command"); }
HostAddresses findAddresses(const HostQuestion& /*question*/) { refuseAction("look up a host"); }

ThreadHandle startThread(std::size_t /*stackBytes*/, void* (* /*function*/)(void*), void* /*argument*/) {
  refuseAction("start a thread");
}
void joinThread(ThreadHandle /*thread*/) {}
void yieldThread() {}
int processorCount() { return 1; }

Ticker::Ticker(TickListener& /*listener*/, Pace /*pace*/) { refuseAction("take samples"); }
Ticker::~Ticker() {} // NOLINT(*-equals-default): on Linux it is not trivial.
StoppedAt stoppedAt(void* /*context*/) { return {}; }
StoppedAt nearestCaller(Cell /*first*/, Cell /*last*/) { return {}; }
void endProbe() {}

OwnFile::OwnFile(std::span<const std::byte> /*variable*/,
                 const std::function<bool(std::string_view)>& /*isOwn*/) {
  refuseAction("save a program");
}
OwnFile::~OwnFile() {} // NOLINT(*-equals-default): on Linux it is not trivial.
const char* OwnFile::name() { return "boreal"; }
std::size_t OwnFile::offsetOf(const void* /*variable*/) { return 0; }
std::string_view OwnFile::text() { return text_; }
std::span<char> OwnFile::map(std::size_t /*offset*/) const { return {}; }
void OwnFile::unmap(std::span<const char> /*bytes*/) {}

} // namespace boreal
