#include "kernel/machine/machine.hpp"

#include "kernel/diagnostics/pasted.hpp"
#include "kernel/host/process.hpp"
#include "kernel/native/runtime/native.hpp"

namespace boreal {
namespace {

/// The boot dictionary that the build saved serves only for a machine like the one that it came from.
bool suits(const SavedMachine& saved, const Options& options) {
  return options.bootFolder.empty() && options.guards == Guards::Hardware &&
         (!saved.plain ||
          (options.level == saved.level && !options.translateAll && options.size <= Layout::mostLowRoom));
}

Options settled(Options options) {
  options.wantedSize = options.size;
  if (options.size == 0) {
    options.wantedSize = options.saved ? options.saved->size : Options::usualSize;
    options.size = std::min(options.wantedSize, affordableSize());
  }
  if (options.guards == Guards::Hardware && !hasFences())
    options.guards = Guards::Software;
  if (options.guards != Guards::Hardware)
    options.level = std::min(options.level, 1);
  if (options.saved && !suits(*options.saved, options))
    options.saved.reset();
  return options;
}

Layout layoutFor(const Options& options) {
  const bool high = options.saved ? options.saved->high : options.size > Layout::mostLowRoom;
  return {high ? options.size : std::min(options.size, Layout::mostLowRoom), high};
}

/// The boot dictionary must fit, however little was asked for.
std::size_t atLeastBoot(std::size_t bytes) { return std::max(bytes, mebi); }

} // namespace

Machine::Machine(const Kit& kit, Options settings)
    : kit(kit), options(settled(std::move(settings))),
      memory(options.size, layoutFor(options), options.guards),
      files(options.in, options.out, options.errors), arguments(memory, options.arguments),
      dictionary(memory, atLeastBoot(memory.layout.room / 3)), code(memory, atLeastBoot(memory.layout.room)),
      tasks(memory, files, sourceFiles, options.stacks, options.ringSize),
      engine(*this, tasks, dictionary, code),
      compiler(memory, dictionary, code, archive, engine, atLeastBoot(options.size / 64), options.level),
      reporter(tasks, dictionary, code, archive, compiler.control),
      interpreter(dictionary, engine, compiler, reporter),
      loader(tasks, dictionary, interpreter, options.searchPath, kit.library) {
  setConsole(std::make_unique<Console>(files));
  if (options.level > 1)
    accelerator_ = makeAccelerator(engine, dictionary, code, options.translateAll);
  engine.accelerator = accelerator_.get();
  if (!restore()) {
    engine.linkLaunch();
    enterPrimitives();
  }
  bindPrimitives();
  arguments.publish();
  for (const Subject& subject : kit.subjects)
    if (subject.attach != nullptr)
      subject.attach(*this);
  interpreter.startInterpreting();
}

/// Parts may use each other as they end, so the newest goes first.
Machine::~Machine() {
  while (!parts_.empty())
    parts_.pop_back();
}

void Machine::enterPrimitives() {
  // Programs peek into the body of any word that they find, to see whether it is one of their own.
  const Cell sharedBody = memory.data.here();
  memory.data.allot(8 * sizeof(Cell));
  const auto enter = [&](std::string_view name, std::string_view set, WordKind kind,
                         Cell parameter) -> Word& {
    dictionary.current = set == "internal" ? Dictionary::internals : Dictionary::forth;
    const Xt word = dictionary.latest = dictionary.add(name, kind, parameter);
    dictionary.reveal(word);
    dictionary.edit(word).body = sharedBody;
    return dictionary.edit(word);
  };
  for (std::size_t op = 0; op < primitiveCount; ++op) {
    const Primitive& info = primitives[op];
    if (info.set == "linker")
      continue;
    enter(info.name, info.set, WordKind::Primitive, static_cast<Cell>(op)).compileOnly =
        info.hasOperand() || info.role == Role::Return || info.effect.returns != Change{};
  }
  for (const Subject& subject : kit.subjects) {
    for (const HostWord& host : subject.words) {
      const WordKind kind = (host.flags & HostWord::Constant) != 0 ? WordKind::Constant
                            : (host.flags & HostWord::User) != 0   ? WordKind::User
                                                                   : WordKind::Host;
      if (kind != WordKind::Host)
        host.run(*this);
      const Cell origin = kind == WordKind::User ? toCell(&user()) : 0;
      Word& word = enter(host.name, host.set, kind, kind == WordKind::Host ? host.place() : pop() - origin);
      word.immediate = (host.flags & HostWord::Immediate) != 0;
      word.compileOnly = (host.flags & HostWord::CompileOnly) != 0;
    }
  }
  dictionary.current = Dictionary::forth;
}

void Machine::bindPrimitives() {
  Xt word = dictionary.headers().at(0);
  for (std::size_t op = 0; op < primitiveCount; ++op)
    if (primitives[op].set != "linker")
      compiler.primitiveWords[op] = word++;
}

void Machine::runHook(Cell action) {
  if (action != 0)
    engine.execute(dictionary.checked(action));
}

void Machine::boot() {
  if (options.saved) {
    runHook(memory.settings().atRestart);
  } else {
    loader.boot(options.bootFolder, kit.boot);
    compiler.optimising = true;
    memory.seal();
    dictionary.firstUserSerial = dictionary.nextSerial();
  }
  if (options.withoutHost)
    disableHostWords();
}

void Machine::requireHost() const {
  if (options.withoutHost && dictionary.firstUserSerial != 0)
    fail(Throw::Unsupported, "unsupported operation: this machine may not reach the operating system");
}

/// Each keeps its declared effect, which code that is already compiled relies on.
void Machine::disableHostWords() {
  loader.mayOpenFiles = false;
  struct Refusals : MachinePart {
    explicit Refusals(Machine& /*machine*/) {}
    std::deque<HostWord> words;
  };
  const auto reachesHost = [this](const HostWord& host) {
    return std::ranges::any_of(kit.subjects, [&host](const Subject& subject) {
      return subject.reachesHost && &host >= subject.words.data() && &host <= &subject.words.back();
    });
  };
  for (const Xt word : dictionary.words()) {
    if (word->kind != WordKind::Host || !reachesHost(word->host()))
      continue;
    HostWord& refusal = part<Refusals>().words.emplace_back(word->host());
    refusal.run = [](Machine& m) { m.requireHost(); };
    refusal.shortcut = nullptr;
    dictionary.edit(word).parameter = refusal.place();
  }
}

/// What a slow reader or a command could hold up comes last.
void Machine::shutDown() {
  tasks.ending = true;
  files.drainPromptly();
  try {
    runHook(std::exchange(memory.settings().atExit, 0));
  } catch (const ForthError&) {
    files.closeAll();
    throw;
  }
  files.closeAll();
}

void Machine::setConsole(std::unique_ptr<Console> console) {
  console_ = std::move(console);
  tasks.first.input.attachUser(*console_);
  reporter.interactive = console_->interactive();
}

std::string Machine::parseNewName() {
  if (interpreter.nextName)
    return *std::exchange(interpreter.nextName, std::nullopt);
  const std::string_view name = input().parseName();
  if (name.empty())
    fail(Throw::EmptyName, "a name must follow on the same line");
  if (const std::string advice = invisibleCharacterIn(name); !advice.empty())
    reporter.warn(advice, input().position());
  if (console_->interactive() && dictionary.firstUserSerial != 0 &&
      dictionary.findIn(name, dictionary.current) != nullptr)
    reporter.noteRedefinition(name);
  return std::string(name);
}

Xt Machine::define(std::string_view name, WordKind kind, Cell parameter) {
  if (Inspector* const inspector = memory.inspector())
    inspector->endData();
  // The padding is spaces, as in Gforth: some programs read a byte past the end of their text.
  const Cell end = memory.data.here();
  memory.data.align();
  std::fill(toPointer<char>(end), toPointer<char>(memory.data.here()), ' ');
  const Xt word = dictionary.latest = dictionary.add(name, kind, parameter, input().position());
  dictionary.edit(word).body = memory.data.here();
  dictionary.reveal(word);
  input().keepLine();
  return word;
}

void Machine::pushDouble(UDoubleCell value) {
  push(static_cast<Cell>(value));
  push(static_cast<Cell>(value >> 64));
}

UDoubleCell Machine::popDouble() {
  const UDoubleCell high = static_cast<UCell>(pop());
  return high << 64 | static_cast<UCell>(pop());
}

void Machine::pushTransient(std::string_view text) {
  push(memory.transients.addTransient(text) + Cell{sizeof(Cell)});
  pushSize(text.size());
}

std::span<char> Machine::popBuffer() {
  const Cell length = pop();
  return memory.buffer(pop(), length);
}

} // namespace boreal
