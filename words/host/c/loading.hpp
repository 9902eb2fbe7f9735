// Getting a shared library into the process, from its name or its bytes.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace boreal::foreign {

/// One try at loading a library. The mode is RTLD_NOW or RTLD_LAZY.
class Loading {
public:
  /// The image, if there is one, is what the file must hold, and takes its place if it does not.
  Loading(const std::string& name, std::string_view image, int mode);

  /// The symbol for lack of which it failed, or nothing.
  [[nodiscard]] std::string missingSymbol() const;

  /// Several if the name leads to a linker script, and none after a failure.
  std::vector<void*> handles;
  /// Why it failed.
  std::string reason;

private:
  bool tryFile(const std::string& name, int depth = 0);
  bool tryScript(const std::string& path, int depth);
  bool tryImage(std::string_view image);

  int mode_;
  /// The reason speaks of a file that is there.
  bool foundFile_ = false;
};

} // namespace boreal::foreign
