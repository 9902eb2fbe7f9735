// Files when the system calls fail, come up short or are interrupted.

#include "kernel/host/calls.hpp"
#include "kernel/host/paths.hpp"
#include "tests/machine/scratch_folder.hpp"
#include "tests/support/test_machine.hpp"

#include <doctest/doctest.h>
#include <rapidcheck.h>

#include <fcntl.h>

#include <cerrno>
#include <random>

namespace boreal::test {
namespace {

const SystemCalls real = systemCalls;

/// Puts the real calls back.
struct Tampering {
  Tampering() = default;
  Tampering(const Tampering&) = delete;
  Tampering& operator=(const Tampering&) = delete;
  ~Tampering() { systemCalls = real; }
};

template <class Result, int error>
constexpr auto failing = [](auto...) {
  errno = error;
  return Result{-1};
};

std::minstd_rand dice; // NOLINT(cert-*): the tests must repeat.

template <auto call>
constexpr auto stuttering = [](int descriptor, auto bytes, size_t size) {
  errno = dice() % 2 == 0 ? EINTR : EAGAIN;
  return dice() % 4 == 0 ? -1 : (real.*call)(descriptor, bytes, 1 + dice() % size);
};

/// A file as a string with a position.
struct Model {
  std::string text;
  std::size_t place = 0;

  void write(const std::string& more) {
    if (!more.empty())
      text.resize(std::max(text.size(), place + more.size()));
    place += more.copy(text.data() + std::min(place, text.size()), more.size());
  }
  std::string read(std::size_t count) {
    std::string got = text.substr(std::min(place, text.size()), count);
    place += got.size();
    return got;
  }
  std::string readLine(std::size_t limit) {
    std::string got = read(limit);
    if (const std::size_t end = got.find_first_of("\r\n"); end != std::string::npos) {
      place -= got.size() - end - 1;
      place += text.compare(place - 1, 2, "\r\n") == 0 ? 1 : 0;
      got.resize(end);
    }
    return got;
  }
};

std::string someText(std::size_t size) {
  std::string text(size, 'x');
  for (std::size_t i = dice() % 40; i < size; i += 1 + dice() % (size / 8 + 2))
    text[i] = "\r\nab"[dice() % 4];
  return text;
}

void takeStep(Stream& file, Model& model) {
  const std::size_t size = dice() % (dice() % 8 == 0 ? 40'000 : 50);
  std::string text = someText(size);
  switch (dice() % 7) {
  case 0:
  case 1:
    RC_ASSERT(file.write(text) == 0);
    model.write(text);
    break;
  case 2:
    text.resize(file.read(text).value);
    RC_ASSERT(text == model.read(size));
    break;
  case 3: RC_ASSERT(std::string(file.readLine(size).text) == model.readLine(size)); break;
  case 4: RC_ASSERT(file.seek(static_cast<Cell>(model.place = size)) == 0); break;
  case 5: RC_ASSERT(file.position().value == model.place); break;
  default: RC_ASSERT(file.resize(static_cast<Cell>(size * 4)) == 0); model.text.resize(size * 4);
  }
}

struct InFolder {
  ScratchFolder folder;
  TestMachine machine;
  Tampering tampering;

  InFolder() { machine.run(format(": path \"{}/a\" ;  0 VALUE f", folder.path())); }
  std::string run(std::string_view code) { return machine.run(code).output; }
};

TEST_CASE("a file is what was written to it, however the calls are cut short") {
  const ScratchFolder folder;
  const Tampering tampering;
  systemCalls.read = stuttering<&SystemCalls::read>;
  systemCalls.write = stuttering<&SystemCalls::write>;
  CHECK(rc::check([&](unsigned seed) {
    dice.seed(seed);
    const auto file = Stream::open(folder.path() + "/a", O_RDWR | O_CREAT | O_TRUNC);
    Model model;
    for (int step = 0; step < 40; ++step)
      takeStep(*file, model);
    std::string text(model.text.size() + 1, ' ');
    RC_ASSERT(file->seek(0) == 0);
    text.resize(file->read(text).value);
    RC_ASSERT(text == model.text);
  }));
}

TEST_CASE_FIXTURE(InFolder, "a write that was refused is told by the next call, and again by CLOSE-FILE") {
  for (const char* next :
       {"PAD 1 f READ-FILE NIP", "PAD 1 f READ-LINE NIP NIP", "f FILE-SIZE NIP NIP",
        "f FILE-POSITION NIP NIP", "0. f REPOSITION-FILE", "0. f RESIZE-FILE", "f FLUSH-FILE", "f SYNC-FILE",
        "PAD 50000 f WRITE-FILE", "f ' KEY-FILE CATCH NIP"}) {
    CAPTURE(next);
    systemCalls.write = failing<ssize_t, EDQUOT>;
    CHECK(run(format("path R/W CREATE-FILE THROW TO f  \"abc\" f WRITE-FILE .  {} .", next)) == "0 -634 ");
    systemCalls = real;
    CHECK(run("\"more\" f WRITE-FILE .  f FLUSH-FILE .  f CLOSE-FILE .") == "0 -634 -634 ");
  }
}

TEST_CASE_FIXTURE(InFolder, "after an error has been told, a seek starts afresh") {
  systemCalls.write = failing<ssize_t, ENOSPC>;
  CHECK(run("path R/W CREATE-FILE THROW TO f  \"abc\" f WRITE-FILE DROP  f FLUSH-FILE .") == "-540 ");
  systemCalls = real;
  CHECK(run("0. f REPOSITION-FILE .  \"abc\" f WRITE-FILE .  f CLOSE-FILE .  path SLURP-FILE TYPE") ==
        "0 0 0 abc");
}

TEST_CASE_FIXTURE(InFolder, "each call's failure is the ior of its word") {
  run("path R/W CREATE-FILE THROW TO f");
  const auto refused = [this](auto& call, auto failure, std::string_view code) {
    CAPTURE(code);
    call = failure;
    CHECK(run(format("{} . CLEARSTACK", code)) == "-517 ");
    systemCalls = real;
  };
  refused(systemCalls.open, failing<int, EIO>, "path R/O OPEN-FILE");
  refused(systemCalls.read, failing<ssize_t, EIO>, "PAD 1 f READ-FILE");
  refused(systemCalls.read, failing<ssize_t, EIO>, "PAD 50000 f READ-FILE");
  refused(systemCalls.read, failing<ssize_t, EIO>, "PAD 1 f READ-LINE");
  refused(systemCalls.lseek, failing<off_t, EIO>, "1. f REPOSITION-FILE");
  refused(systemCalls.fstat, failing<int, EIO>, "f FILE-SIZE");
  refused(systemCalls.fsync, failing<int, EIO>, "f SYNC-FILE");
  refused(systemCalls.ftruncate, failing<int, EIO>, "1. f RESIZE-FILE");
  refused(systemCalls.unlink, failing<int, EIO>, "path DELETE-FILE");
  refused(systemCalls.rename, failing<int, EIO>, "path path RENAME-FILE");
  refused(systemCalls.mkdir, failing<int, EIO>, "path $1FF MKDIR-PARENTS");
  refused(systemCalls.pipe2, failing<int, EIO>, "\"true\" R/O OPEN-PIPE");
  refused(
      systemCalls.spawn, [](auto...) { return EIO; }, "\"true\" R/O OPEN-PIPE");
  refused(
      systemCalls.spawn, [](auto...) { return EIO; }, "\"true\" ' SYSTEM CATCH");
  const auto closeBadly = [](int descriptor) { return real.close(descriptor) + failing<int, EIO>(); };
  refused(systemCalls.close, closeBadly, "f CLOSE-FILE");
}

TEST_CASE_FIXTURE(InFolder, "a command is awaited on a system without descriptors for processes") {
  systemCalls.pidfdOpen = failing<int, ENOSYS>;
  CHECK(run("\"exit 3\" SYSTEM $? .") == "768 ");
}

TEST_CASE_FIXTURE(InFolder, "a block stays updated until it is on the disk, and is then written again") {
  systemCalls.fsync = failing<int, EIO>;
  CHECK(run("path OPEN-BLOCKS  'x' 1 BLOCK C! UPDATE  ' SAVE-BUFFERS CATCH .  1 UPDATED? .") == "-517 -1 ");
  systemCalls = real;
  // A system may drop the pages that it could not write.
  CHECK(run("0. GET-BLOCK-FID RESIZE-FILE THROW  SAVE-BUFFERS  1 UPDATED? .  FLUSH 1 BLOCK C@ EMIT") ==
        "0 x");
}

TEST_CASE_FIXTURE(InFolder, "the folder of a new block file is synchronised, once") {
  static std::vector<std::string> synchronised;
  systemCalls.fsync = [](int descriptor) {
    synchronised.push_back(realPathOf(format("/proc/self/fd/{}", descriptor)));
    return 0;
  };
  run("path OPEN-BLOCKS  1 BLOCK DROP UPDATE FLUSH  1 BLOCK DROP UPDATE FLUSH");
  const std::string place = realPathOf(folder.path());
  CHECK(synchronised == std::vector{place + "/a", place, place + "/a"});
}

} // namespace
} // namespace boreal::test
