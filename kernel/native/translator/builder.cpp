#include "kernel/native/translator/builder.hpp"

namespace boreal::native {

std::size_t Builder::addJump(const Action& jump) {
  detours_.push_back({main_.size()});
  main_.push_back(jump);
  return detours_.size() - 1;
}

void Builder::compute(Reg reg, const Value& value) {
  if (value.kind == Value::Kind::Flag)
    add({.act = Act::SetFlag,
         .condition = value.condition,
         .d = reg,
         .a = value.parts.base,
         .b = value.compared()});
  else if (value.isRegister() && isFloat(value.parts.base) != isFloat(reg))
    add({.act = Act::Operate,
         .op = isFloat(reg) ? Op::FLocalFetch : Op::LocalFetch,
         .d = reg,
         .a = value.parts.base});
  else if (!value.isRegister() || value.parts.base != reg)
    add({.act = Act::Compute, .d = reg, .address = value.parts});
}

void Builder::store(const Address& home, const Value& value) {
  Operand source = Reg::Scratch;
  if (value.isRegister())
    source = value.parts.base;
  else if (value.isConstant() && Operand::fits(value.parts.offset))
    source = Operand(value.parts.offset);
  else
    compute(Reg::Scratch, value);
  add({.act = Act::Store, .op = isFloat(source.reg) ? Op::FStore : Op::Store, .b = source, .address = home});
}

void Builder::load(Reg reg, const Address& home) {
  add({.act = Act::Load, .op = isFloat(reg) ? Op::FFetch : Op::Fetch, .d = reg, .address = home});
}

void Builder::clear() {
  main_.clear();
  side_.clear();
  detours_.clear();
  labelCount_ = 0;
  aside_ = false;
}

void Builder::finish(Listing& listing) {
  std::vector<Action>& out = listing.actions;
  out.clear();
  listing.tables.clear();
  const auto bind = [&](LabelId label) { out.push_back({.act = Act::Bind, .label = label}); };
  const auto follow = [&](const Detour& detour) {
    out.insert(out.end(), side_.begin() + static_cast<std::ptrdiff_t>(detour.first),
               side_.begin() + static_cast<std::ptrdiff_t>(detour.end));
    const LabelId target = main_[detour.action].label;
    out.push_back({.act = target == noLabel ? Act::Unreachable : Act::Jump, .label = target});
  };

  std::vector<std::pair<LabelId, const Detour*>> outOfLine;
  auto detour = detours_.begin();
  for (std::size_t i = 0; i < main_.size(); ++i) {
    Action action = main_[i];
    const Detour* own = detour != detours_.end() && detour->action == i ? &*detour++ : nullptr;
    if (own == nullptr || own->first == own->end) {
      out.push_back(action);
    } else if (action.act == Act::Jump) {
      follow(*own);
    } else if (action.label = newLabel(); own->backward) {
      action.condition = opposite(action.condition);
      out.push_back(action);
      follow(*own);
      bind(action.label);
    } else {
      out.push_back(action);
      outOfLine.emplace_back(action.label, own);
    }
  }
  for (const auto& [label, own] : outOfLine) {
    bind(label);
    follow(*own);
  }
  listing.labelCount = labelCount_;
}

} // namespace boreal::native
