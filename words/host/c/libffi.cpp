// Conventions, by libffi.

#include "kernel/base/error.hpp"
#include "words/host/c/convention.hpp"

#include <ffi.h>

#include <array>
#include <deque>

namespace boreal::foreign {
namespace {

/// The one type that a structure holds, however deeply, if it holds only one.
const Type& soleMember(const Type& type) {
  return type.members.size() == 1 && type.members.front().count == 1 ? soleMember(type.members.front())
                                                                     : type;
}

/// Marks each 8 bytes of a small type that hold an integer.
void findIntegers(const Type& type, std::size_t offset, std::array<bool, 2>& halves) {
  if (type.members.empty() && type.cells != 0)
    halves.at(offset / 8) = true;
  for (const Type& member : type.members) {
    offset = roundUp(offset, member.alignment);
    for (std::size_t i = 0; i < member.count; ++i, offset += member.size)
      findIntegers(member, offset, halves);
  }
}

/// On x86-64, libffi 3.4.4 overwrites the first float argument if a structure takes the last integer
/// register and then a float register. This finds such a parameter, which must be passed as two.
std::optional<std::size_t> straddlingParameter([[maybe_unused]] const Signature& signature) {
#ifdef __x86_64__
  const bool returnsInMemory = signature.result.letter == Letter::Structure && signature.result.size > 16;
  std::size_t integersLeft = returnsInMemory ? 5 : 6;
  std::size_t floatsLeft = 8;
  for (std::size_t i = 0; i < signature.parameters.size(); ++i) {
    const Type& type = signature.parameters[i];
    if (type.size > 16 || type.alignment > 8)
      continue;
    std::array<bool, 2> halves{};
    findIntegers(type, 0, halves);
    const auto integers = static_cast<std::size_t>(std::ranges::count(halves, true));
    const std::size_t floats = roundUp(type.size, 8) / 8 - integers;
    if (integers > integersLeft || floats > floatsLeft)
      continue;
    if (integersLeft == 1 && halves[0] && floats == 1)
      return i;
    integersLeft -= integers;
    floatsLeft -= floats;
  }
#endif
  return std::nullopt;
}

class Libffi : public Convention {
public:
  explicit Libffi(const Signature& signature) : split_(straddlingParameter(signature)) {
    // libffi 3.4 expects this structure in integer registers, but it is returned as its member is.
    const bool isLongDouble = soleMember(signature.result).letter == Letter::LongDouble;
    ffi_type* const result = isLongDouble ? &ffi_type_longdouble : typeOf(signature.result);
    for (const Type& type : signature.parameters)
      parameters_.push_back(signature.isVariable(parameters_.size()) ? promoted(type) : typeOf(type));
    prepare(interface_, result, parameters_, signature.fixed);
    if (split_) {
      splitParameters_ = parameters_;
      splitParameters_[*split_] = &ffi_type_double;
      splitParameters_.insert(splitParameters_.begin() + static_cast<std::ptrdiff_t>(*split_),
                              &ffi_type_uint64);
      prepare(splitInterface_, result, splitParameters_, std::nullopt);
    }
  }

  void call(Cell function, void* result, void** arguments) override {
    if (split_) {
      std::copy_backward(arguments + *split_, arguments + parameters_.size(),
                         arguments + splitParameters_.size());
      arguments[*split_ + 1] = static_cast<char*>(arguments[*split_]) + sizeof(Cell);
    }
    ffi_call(split_ ? &splitInterface_ : &interface_, reinterpret_cast<void (*)()>(function), result,
             arguments);
  }

  void writeClosure(char* page, Receiver receiver, void* data) override {
    receiver_ = receiver;
    data_ = data;
    const auto receive = [](ffi_cif* /*interface*/, void* result, void** arguments, void* self) {
      static_cast<Libffi*>(self)->receiver_(static_cast<Libffi*>(self)->data_, result, arguments);
    };
    if (ffi_prep_closure_loc(reinterpret_cast<ffi_closure*>(page), &interface_, receive, this, page) !=
        FFI_OK)
      fail(Throw::Unsupported, "cannot make a callback: libffi refuses these types");
  }

private:
  struct Structure {
    ffi_type type{0, 0, FFI_TYPE_STRUCT, nullptr};
    std::vector<ffi_type*> members;
  };

  static void prepare(ffi_cif& interface, ffi_type* result, std::vector<ffi_type*>& parameters,
                      std::optional<std::size_t> fixed) {
    const auto count = static_cast<unsigned>(parameters.size());
    if ((fixed ? ffi_prep_cif_var(&interface, FFI_DEFAULT_ABI, static_cast<unsigned>(*fixed), count, result,
                                  parameters.data())
               : ffi_prep_cif(&interface, FFI_DEFAULT_ABI, count, result, parameters.data())) != FFI_OK)
      fail(Throw::Unsupported, "cannot call C: libffi refuses these types");
  }

  ffi_type* promoted(const Type& type) {
    return type.letter == Letter::Float                  ? &ffi_type_double
           : type.isInteger() && type.size < sizeof(int) ? &ffi_type_sint
                                                         : typeOf(type);
  }

  ffi_type* structureOf(std::vector<ffi_type*> members) {
    Structure& structure = structures_.emplace_back();
    structure.members = std::move(members);
    structure.members.push_back(nullptr);
    structure.type.elements = structure.members.data();
    return &structure.type;
  }

  ffi_type* typeOf(const Type& type) {
    using enum Letter;
    switch (type.letter) {
    case Void: return &ffi_type_void;
    case Int8: return &ffi_type_sint8;
    case Bool:
    case UInt8: return &ffi_type_uint8;
    case Int16: return &ffi_type_sint16;
    case UInt16: return &ffi_type_uint16;
    case Int32: return &ffi_type_sint32;
    case UInt32: return &ffi_type_uint32;
    case Int64: return &ffi_type_sint64;
    case UInt64: return &ffi_type_uint64;
    case Pointer: return &ffi_type_pointer;
    case Float: return &ffi_type_float;
    case Double: return &ffi_type_double;
    case LongDouble: return &ffi_type_longdouble;
    case ComplexFloat: return &ffi_type_complex_float;
    case ComplexDouble: return &ffi_type_complex_double;
    case ComplexLongDouble: return &ffi_type_complex_longdouble;
    case Pair: return structureOf({&ffi_type_sint64, &ffi_type_sint64});
    case Structure: break;
    }
    std::vector<ffi_type*> members;
    for (const Type& member : type.members)
      members.insert(members.end(), member.count, typeOf(member));
    return structureOf(std::move(members));
  }

  std::deque<Structure> structures_;
  std::vector<ffi_type*> parameters_;
  ffi_cif interface_{};
  std::optional<std::size_t> split_;
  std::vector<ffi_type*> splitParameters_;
  ffi_cif splitInterface_{};
  Receiver receiver_ = nullptr;
  void* data_ = nullptr;
};

} // namespace

std::unique_ptr<Convention> Convention::of(const Signature& signature) {
  return std::make_unique<Libffi>(signature);
}

} // namespace boreal::foreign
