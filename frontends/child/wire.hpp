// Values as bytes, between two processes of one program. A struct lists its members in fields().
#pragma once

#include <cstdint>
#include <cstring>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace boreal::wire {

struct Garbled : std::runtime_error {
  Garbled() : std::runtime_error("a child process sent a garbled message") {}
};

class Writer {
public:
  template <class... T>
  void operator()(const T&... values) {
    (put(values), ...);
  }

  std::string bytes;

private:
  template <class T>
  void put(const T& value) {
    if constexpr (std::is_scalar_v<T>) {
      bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
    } else if constexpr (std::is_same_v<T, std::string>) {
      put(static_cast<std::uint32_t>(value.size()));
      bytes += value;
    } else if constexpr (requires { value.size(); }) {
      put(static_cast<std::uint32_t>(value.size()));
      for (const auto& item : value)
        put(item);
    } else {
      const_cast<T&>(value).fields(*this);
    }
  }
};

/// The sender has run a program that could write anywhere in its memory, so nothing is taken on trust.
class Reader {
public:
  explicit Reader(std::string_view bytes) : rest_(bytes) {}

  template <class... T>
  void operator()(T&... values) {
    (get(values), ...);
  }

private:
  std::string_view take(std::size_t count) {
    if (count > rest_.size())
      throw Garbled();
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(count);
    return taken;
  }

  template <class T>
  void get(T& value) {
    std::uint32_t count = 0;
    if constexpr (std::is_same_v<T, bool>) {
      value = take(1).front() != 0;
    } else if constexpr (std::is_scalar_v<T>) {
      std::memcpy(&value, take(sizeof value).data(), sizeof value);
    } else if constexpr (std::is_same_v<T, std::string>) {
      get(count);
      value = take(count);
    } else if constexpr (requires { value.size(); }) {
      for (get(count); count != 0; --count)
        get(value.emplace_back());
    } else {
      value.fields(*this);
    }
  }

  std::string_view rest_;
};

template <class... T>
std::string pack(const T&... values) {
  Writer writer;
  writer(values...);
  return std::move(writer.bytes);
}

} // namespace boreal::wire
