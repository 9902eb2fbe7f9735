// The pages of the heap.
#pragma once

#include "kernel/host/mapping.hpp"
#include "kernel/memory/image.hpp"

#include <map>
#include <set>

namespace boreal {

/// Cuts runs of pages from a few large reservations. The system limits how many mappings a process has,
/// and a fence splits one in two, so only the first runs get a fence.
class PagePool {
public:
  /// Runs start and end on multiples of this.
  static constexpr std::size_t unit = 64 * kibi;
  static constexpr std::size_t largest = Mapping::largest;

  struct Run {
    char* begin = nullptr;
    std::size_t size = 0;
    bool fenced = false;
  };

  /// Throws -59 if the system refuses.
  Run take(std::size_t bytes);
  void giveBack(const Run& run);

  void save(ImageWriter& image) const;
  /// Then each run that was taken must be opened again.
  void restore(ImageReader& image);
  static void open(const Run& run);

private:
  static constexpr std::size_t mostFenced = 1024;

  void reserve(std::size_t bytes);
  void addFree(char* begin, std::size_t size);
  void removeFree(char* begin);

  std::map<char*, Mapping> reservations_;
  std::map<char*, std::size_t> free_;
  std::set<std::pair<std::size_t, char*>> freeBySize_;
  std::size_t reserved_ = 0;
  std::size_t fenced_ = 0;
};

} // namespace boreal
