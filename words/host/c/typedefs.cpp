#include "words/host/c/typedefs.hpp"

#include <iconv.h>
#include <langinfo.h>
#include <netinet/in.h>
#include <poll.h>
#include <regex.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <termios.h>

#include <bit>
#include <cmath>
#include <csignal>
#include <cwctype>

namespace boreal::foreign {
namespace {

template <class T>
constexpr Letter letterOf() {
  if constexpr (std::is_pointer_v<T>)
    return Letter::Pointer;
  else if constexpr (std::is_floating_point_v<T>)
    return sizeof(T) == sizeof(float) ? Letter::Float : Letter::Double;
  else
    return static_cast<Letter>((std::is_signed_v<T> ? "bhil" : "BHIL")[std::countr_zero(sizeof(T))]);
}

/// The name lies in the row itself, so the table needs no relocations when the program starts.
struct Typedef {
  char name[15];
  Letter letter;
};

// clang-format off
#define KNOWN(type) {#type, letterOf<type>()}
constexpr Typedef typedefs[] = {
    KNOWN(char), KNOWN(wchar_t), KNOWN(wint_t), KNOWN(char16_t), KNOWN(char32_t), KNOWN(size_t),
    KNOWN(ssize_t), KNOWN(ptrdiff_t), KNOWN(intptr_t), KNOWN(uintptr_t), KNOWN(intmax_t), KNOWN(uintmax_t),
    KNOWN(int8_t), KNOWN(int16_t), KNOWN(int32_t), KNOWN(int64_t), KNOWN(uint8_t), KNOWN(uint16_t),
    KNOWN(uint32_t), KNOWN(uint64_t), KNOWN(int_least8_t), KNOWN(int_least16_t), KNOWN(int_least32_t),
    KNOWN(int_least64_t), KNOWN(uint_least8_t), KNOWN(uint_least16_t), KNOWN(uint_least32_t),
    KNOWN(uint_least64_t), KNOWN(int_fast8_t), KNOWN(int_fast16_t), KNOWN(int_fast32_t),
    KNOWN(int_fast64_t), KNOWN(uint_fast8_t), KNOWN(uint_fast16_t), KNOWN(uint_fast32_t),
    KNOWN(uint_fast64_t), KNOWN(u_char), KNOWN(u_short), KNOWN(u_int), KNOWN(u_long), KNOWN(u_int8_t),
    KNOWN(u_int16_t), KNOWN(u_int32_t), KNOWN(u_int64_t), KNOWN(ushort), KNOWN(uint), KNOWN(ulong),
    KNOWN(float_t), KNOWN(double_t), KNOWN(sig_atomic_t), KNOWN(time_t), KNOWN(clock_t), KNOWN(clockid_t),
    KNOWN(timer_t), KNOWN(useconds_t), KNOWN(suseconds_t), KNOWN(off_t), KNOWN(off64_t), KNOWN(loff_t),
    KNOWN(mode_t), KNOWN(dev_t), KNOWN(ino_t), KNOWN(ino64_t), KNOWN(nlink_t), KNOWN(blksize_t),
    KNOWN(blkcnt_t), KNOWN(fsblkcnt_t), KNOWN(fsfilcnt_t), KNOWN(pid_t), KNOWN(uid_t), KNOWN(gid_t),
    KNOWN(id_t), KNOWN(idtype_t), KNOWN(key_t), KNOWN(rlim_t), KNOWN(nfds_t), KNOWN(socklen_t),
    KNOWN(sa_family_t), KNOWN(in_port_t), KNOWN(in_addr_t), KNOWN(cc_t), KNOWN(speed_t), KNOWN(tcflag_t),
    KNOWN(pthread_t), KNOWN(pthread_key_t), KNOWN(caddr_t), KNOWN(locale_t), KNOWN(iconv_t), KNOWN(nl_item),
    KNOWN(wctype_t), KNOWN(regoff_t), KNOWN(sighandler_t),
};
#undef KNOWN
// clang-format on

} // namespace

std::optional<Letter> findTypedef(std::string_view name) {
  for (const Typedef& known : typedefs)
    if (name == known.name)
      return known.letter;
  return std::nullopt;
}

} // namespace boreal::foreign
