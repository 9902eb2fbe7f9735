// Short texts for the things that a drawing holds. None trusts a cell that Forth can write to.
#pragma once

#include "kernel/code/archive.hpp"

namespace boreal {

class Machine;

std::string labelOf(const Machine& machine, Cell xt);
std::string labelOf(const Machine& machine, const std::vector<Slot>& slots, std::size_t index);
/// An xt as 'NAME, an address in hex, and anything else in decimal.
std::string numberLabel(const Machine& machine, Cell value);
std::string floatLabel(Float value);
std::string operandLabel(const Machine& machine, OperandKind kind, Cell value);
std::string addressText(Cell address);

} // namespace boreal
