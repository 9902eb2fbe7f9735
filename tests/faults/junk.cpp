// Runs every public word on an empty stack and on junk: junk [LEVEL [WORD...]]

#include "kernel/host/process.hpp"
#include "tests/faults/isolated.hpp"
#include "tests/faults/subject.hpp"

#include <sys/resource.h>

#include <filesystem>
#include <random>

namespace boreal::test {
namespace {

constexpr std::string_view shellWords[] = {"SYSTEM", "SH", "SH-GET", "OPEN-PIPE", "EDIT"};

/// The only path that these can spell is "junk", which lies in the scratch folder.
constexpr std::string_view junk[] = {"0",
                                     "1",
                                     "-1",
                                     "3",
                                     "255",
                                     "123456789",
                                     "-123456789",
                                     "$7FFFFFFFFFFFFFFF",
                                     "$8000000000000000",
                                     "HERE",
                                     "HERE 5",
                                     "\"junk\"",
                                     "\"junk\" DROP",
                                     "' DUP",
                                     "' IF",
                                     "' BASE",
                                     "GET-CURRENT",
                                     "STDOUT",
                                     "8 ALLOCATE DROP"};
constexpr std::string_view floats[] = {"0e", "-1e", "1e308", "1e 0e F/", "0e 0e F/"};
constexpr std::string_view followers[] = {"", "junk", "DUP", "5"};
constexpr int mixtures = 24;
constexpr int deepest = 6;

/// The empty stack, stacks of each one value, and mixtures.
std::vector<std::string> stacks(std::mt19937& random) {
  const auto pick = [&random](const auto& choices) { return choices[random() % std::size(choices)]; };
  std::vector<std::string> stacks{""};
  for (const std::string_view value : junk)
    stacks.push_back(format("{0} {0} {0} {0} {0} {0} {1} FDUP FDUP", value, pick(floats)));
  for (int i = 0; i < mixtures; ++i) {
    std::string stack(pick(floats));
    for (int depth = 0; depth <= i % deepest; ++depth)
      stack.append(" ").append(pick(junk));
    stacks.push_back(stack);
  }
  return stacks;
}

bool tryWord(Subject& subject, const std::string& name) {
  return survives([&](const auto& announce) {
    std::seed_seq seed(name.begin(), name.end());
    std::mt19937 random(seed);
    for (const std::string& stack : stacks(random)) {
      const std::string_view follower = followers[stack.empty() ? 0 : random() % std::size(followers)];
      // Interpreted, compiled, compiled with the junk at hand, and run while a structure is open.
      for (const char* pattern : {"{0} {1} {2}", ": t {1} {2}\n; {0} t", "{0} : t {1} {2}\n; t",
                                  "{0} : t IF [ ' {1} EXECUTE {2}\n] THEN ; 1 t"}) {
        const std::string line = formatArguments(pattern, fmt::make_format_args(stack, name, follower));
        announce(line);
        subject.feed(line);
        if (!subject.works())
          return false;
      }
    }
    return true;
  });
}

/// Whatever the words make, they make here, and it stays small.
std::filesystem::path enterScratchFolder() {
  std::string folder = std::filesystem::temp_directory_path() / "boreal-junk-XXXXXX";
  if (mkdtemp(folder.data()) == nullptr)
    throw std::runtime_error("cannot make a scratch folder");
  std::filesystem::current_path(folder);
  for (const char* variable : {"HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"})
    setenv(variable, folder.c_str(), 1);
  const rlimit fileSize{16 * mebi, 16 * mebi};
  setrlimit(RLIMIT_FSIZE, &fileSize);
  return folder;
}

} // namespace
} // namespace boreal::test

int main(int argc, char** argv) {
  using namespace boreal::test;
  boreal::prepareProcess();
  const std::filesystem::path folder = enterScratchFolder();
  Subject subject(argc > 1 ? std::atoi(argv[1]) : 0, true);
  std::vector<std::string> names =
      argc > 2 ? std::vector<std::string>(argv + 2, argv + argc) : subject.publicNames();
  std::erase_if(names, [](const std::string& name) {
    return std::ranges::any_of(shellWords,
                               [&](std::string_view word) { return boreal::sameName(word, name); });
  });
  const auto failures =
      std::ranges::count_if(names, [&](const std::string& name) { return !tryWord(subject, name); });
  std::printf("%zu words, %td failed\n", names.size(), failures);
  std::filesystem::remove_all(folder);
  return failures == 0 && !names.empty() ? 0 : 1;
}
