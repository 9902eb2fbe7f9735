// The machine code that exists, and what it stands for.
#pragma once

#include "kernel/engine/engine.hpp"
#include "kernel/native/runtime/code_memory.hpp"
#include "kernel/native/translator/translator.hpp"

#include <deque>
#include <functional>
#include <unordered_map>
#include <unordered_set>

namespace boreal::native {

struct Translation {
  Request request;
  UCell serial = 0;
  Cell entry = 0;
  /// A guess in it has failed. Running code may finish, but nothing enters it again.
  bool retired = false;
  /// The return addresses of the calls that are linked to it.
  std::vector<Cell> callers = {};
  /// The words whose headers name it.
  std::vector<Xt> users = {};
  /// How many turns the interpreter takes over when the code is next found to leave too often.
  std::int32_t rest = 0;
};

class Translations : public Library {
public:
  Translations(const Engine& engine, Dictionary& dictionary, CodeSpace& code, const DataSpace& data,
               const Environment& environment, Cell threshold, std::unique_ptr<BackEnd> backEnd);

  /// Translates if need be. The word must be one that canRun() accepts.
  Translation& get(const Request& request);
  [[nodiscard]] bool canRun(Xt word) { return translator_.canRun(word); }
  /// The code that EXECUTE is to call for the word, which its header then names.
  Translation& enlist(Xt word);
  /// Makes the call that returns to this address go straight to the translation.
  void link(Cell returnPc, Translation& callee);
  /// The guess that returns to this address was wrong: it is not made again, and its code is retired.
  void distrust(Cell returnPc);

  /// Null if the address is not in a translation.
  [[nodiscard]] const Site* siteAt(Cell pc) const;
  [[nodiscard]] const Site& site(std::uint32_t number) const { return sites_[number]; }

  [[nodiscard]] bool reliesOn(UCell serial) const { return newestSerial_ >= serial; }
  /// A word must then be hot to get one: the program may have thousands more.
  [[nodiscard]] bool areMany() const { return translations_.size() >= 2000; }
  [[nodiscard]] std::ptrdiff_t inUse() const {
    return std::ranges::count(translations_, false, &Translation::retired);
  }
  [[nodiscard]] bool isNearlyFull() const { return memory_.left() < CodeMemory::size / 8; }
  /// Frees all machine code. None of it may be returned to.
  void clear();
  /// Frees nothing, but lets nothing enter the code again.
  void retireAll();

  /// Translates the word's code again, to have it as text too. Empty if it has none.
  std::string describe(Xt word);
  [[nodiscard]] const Stubs& stubs() const { return stubs_; }

  const Routine& routineOf(Xt word) override;
  Cell entryOf(Xt word) override;
  void relyOn(Xt word) override { newestSerial_ = std::max(newestSerial_, word->serial); }
  [[nodiscard]] bool isFickle(Cell key) const override { return fickle_.contains(key); }
  [[nodiscard]] Targets::Usual usualTarget(CodeAddress cell) const override;
  [[nodiscard]] bool isWarm(Xt word) const override;
  std::optional<Foreign> findForeign(Xt word) override;

private:
  struct Known {
    std::unique_ptr<Routine> routine;
    boost::container::small_vector<Translation*, 2> translations;
  };
  struct Place {
    Cell pc;
    std::uint32_t site;
  };

  Translation* find(const Request& request);
  Translation& translate(const Request& request, std::string* text);
  Translation& owning(Cell pc);
  void retire(Translation& translation);
  void releaseUsers(Translation& translation);

  const Engine& engine_;
  Dictionary& dictionary_;
  CodeSpace& code_;
  Cell threshold_;
  CodeMemory memory_;
  std::unique_ptr<BackEnd> backEnd_;
  Translator translator_;
  Stubs stubs_{};
  Cell firstTranslation_ = 0;
  /// By serial number, which is never used twice.
  std::unordered_map<UCell, Known> words_;
  /// These two are in the order of their addresses.
  std::deque<Translation> translations_;
  std::deque<Place> places_;
  std::deque<Site> sites_;
  std::unordered_set<Cell> fickle_;
  UCell newestSerial_ = 0;
};

/// As makeAccelerator(), with any back end. That is made when it is first needed.
using BackEndMaker = std::function<std::unique_ptr<BackEnd>()>;
std::unique_ptr<Accelerator> makeRuntime(Engine& engine, Dictionary& dictionary, CodeSpace& code,
                                         bool translateAll, BackEndMaker maker);

} // namespace boreal::native
