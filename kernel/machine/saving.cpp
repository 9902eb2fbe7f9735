// A machine into an image, and back. The two lists of parts must agree.

#include "kernel/host/paths.hpp"
#include "kernel/host/process.hpp"
#include "kernel/machine/machine.hpp"

namespace boreal {

bool Machine::hasUsualAddresses() const {
  const auto lies = [](const void* address, std::uintptr_t wish) {
    return toCell(address) == static_cast<Cell>(wish);
  };
  return lies(code.begin(), memory.layout.code()) &&
         lies(dictionary.headers().at(0), memory.layout.headers()) &&
         lies(memory.literals.memory().begin(), memory.layout.literals()) &&
         lies(memory.transients.memory().begin(), Layout::transients()) &&
         lies(&memory.settings(), Layout::variables()) && lies(memory.data.begin(), Layout::data());
}

void Machine::requireSavable(const std::string& path) {
  requireSystem("save a program");
  if (options.guards != Guards::Hardware)
    fail(Throw::Unsupported, "cannot save a machine that runs on the checked engine");
  if (compiler.openCount() != 0)
    fail(Throw::CompilerNesting, "cannot save the machine while a definition is open");
  if (tasks.others() != 0)
    fail(Throw::Unsupported, "cannot save the machine while other tasks live");
  if (!hasUsualAddresses())
    fail(Throw::Unsupported, "cannot save this machine: it did not get its usual addresses");
  const auto isAdded = [this](Xt word) {
    return word->kind == WordKind::Host && !word->declared && word->serial >= dictionary.firstUserSerial;
  };
  if (std::ranges::any_of(dictionary.words(), isAdded))
    fail(Throw::Unsupported, "cannot save a machine to which another program has added words");
  if (loader.hasRead(realPathOf(path)))
    fail(Throw::FileError, "cannot write {}: it is one of the program's sources", path);
}

void Machine::save(const std::string& path) {
  requireSavable(path);
  runHook(memory.settings().atExit);
  files.flushAll();
  if (engine.accelerator != nullptr)
    engine.accelerator->forget(0);

  ImageWriter image;
  memory.save(image);
  dictionary.save(image);
  code.save(image, engine.addressOf(handlerOf(Op::Exit)));
  archive.save(image);
  sourceFiles.save(image);
  reporter.save(image);
  loader.save(image);
  image.value(files.nextId);
  const Xt main = dictionary.find("MAIN");
  image.value(main);
  const bool plain = !options.saved && options.bootFolder.empty() && options.arguments.size() == 1 &&
                     tasks.first.input.top().line == 0;
  writeProgram(path,
               {plain, main != nullptr, memory.layout.high, options.level, options.wantedSize, options.stacks,
                options.ringSize},
               image.finish());
}

bool Machine::restore() {
  if (!options.saved)
    return false;
  if (hasUsualAddresses() && image_.read([this](ImageReader& image) { restoreParts(image); }))
    return true;
  if (!options.saved->plain)
    fail(Throw::Allocate, "cannot start: the system does not grant the memory that this program had");
  options.saved.reset();
  return false;
}

void Machine::restoreParts(ImageReader& image) {
  memory.restore(image);
  dictionary.restore(image);
  code.restore(image, engine.addressOf(handlerOf(Op::Exit)));
  archive.restore(image);
  const std::string typed = sourceFiles[input().top().file].name;
  sourceFiles.restore(image);
  input().top().file = sourceFiles.add({typed, {}, {}, {}});
  reporter.restore(image);
  loader.restore(image);
  image.read(files.nextId);
  image.read(main);
  compiler.keepLiterals();
  task().resetUserArea();
  if (!options.saved->plain)
    sourceFiles[0].name = options.arguments.front().substr(folderOf(options.arguments.front()).size());
}

} // namespace boreal
