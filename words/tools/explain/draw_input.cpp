// The input ring.

#include "kernel/base/unicode.hpp"
#include "words/tools/explain/drawing.hpp"

namespace boreal {
namespace {

/// Writes text at a column of a line, unless that would touch what is there.
void place(std::string& line, std::size_t column, std::string_view text) {
  if (line.empty() || line.size() < column)
    line = padded(line, column).append(text);
}

std::string marker(std::size_t pointer) { return styled(Style::Changed, format("▲ IP {}", pointer)); }

/// Every byte under its address. What earlier lines left behind is faint.
Picture drawWholeRing(const InputView& input) {
  const std::size_t size = input.ringSize;
  const std::size_t pointer = input.addressOf(input.next);
  Picture lines(3);
  for (std::size_t address = 0; address < size; ++address) {
    const std::size_t index = (address + size - input.address) % size;
    const std::string byte = isBlank(input.ring[address]) ? "·" : drawable(input.ring.substr(address, 1));
    const bool read = index >= input.first && index < input.next && !isBlank(input.ring[address]);
    lines[0] += format("{:<3}", address);
    lines[1] += padded(index >= input.text.size() ? styled(Style::Faint, byte) : changedIf(read, byte), 3);
    lines[2] += padded(address == pointer ? styled(Style::Changed, "▲") : read ? "═" : "", 3);
  }
  lines[0] = styled(Style::Faint, lines[0]);
  lines[1] += input.address + input.text.size() > size ? "wraps" : "";
  lines[2] += styled(Style::Changed, format("IP {}", pointer));
  return lines;
}

/// The start of the character that holds this byte.
std::size_t characterStart(std::string_view text, std::size_t index) {
  while (index > 0 && index < text.size() && isContinuation(text[index]))
    --index;
  return index;
}

/// The line, or as much of it round IP as fits, with the address of each token that has room for it.
Picture drawLine(const InputView& input, std::size_t width) {
  // There must be room for " IP 1048577" to the right of the marker.
  const std::size_t textWidth = width - 12;
  const std::string_view text = input.text;
  const std::size_t begin =
      characterStart(text, input.next <= textWidth ? 0 : (input.next - textWidth + 15) / 16 * 16);
  const std::size_t first = std::max(input.first, begin);
  const auto piece = [&](std::size_t from, std::size_t to) { return drawable(text.substr(from, to - from)); };
  const std::string lead = (begin == 0 ? "" : "…") + piece(begin, first);
  const std::string read = piece(first, input.next);
  const std::size_t pointer = widthOf(lead) + widthOf(read);
  const std::size_t readWidth = widthOf(read.substr(0, read.find_last_not_of(' ') + 1));

  std::string addresses;
  std::size_t wrap = 0;
  for (std::size_t i = begin; i < text.size(); ++i) {
    const std::size_t column = (begin == 0 ? 0 : 1) + widthOf(piece(begin, i));
    const std::string address = std::to_string(input.addressOf(i));
    if (column + address.size() > width)
      break;
    if (input.addressOf(i) == 0 && i > 0) {
      // The wrap is always shown, in place of an address that is in its way.
      while (!addresses.empty() && addresses.size() >= column)
        addresses.erase(addresses.find_last_not_of(' ', addresses.find_last_of(' ')) + 1);
      wrap = input.ringSize;
    }
    if (input.addressOf(i) == 0 || (!isBlank(text[i]) && (i == 0 || isBlank(text[i - 1]))))
      place(addresses, column, address);
  }
  Picture lines{styled(Style::Faint, addresses),
                lead + styled(Style::Changed, read) +
                    clipped(piece(input.next, text.size()), width - pointer),
                padded(std::string(widthOf(lead), ' ') + repeated("═", readWidth), pointer) +
                    marker(input.addressOf(input.next))};
  if (wrap != 0)
    lines.push_back(format("the line wraps from address {} to 0", wrap - 1));
  return lines;
}

} // namespace

Picture drawInput(const InputView& input, std::size_t width) {
  return input.ring.empty() ? drawLine(input, width) : drawWholeRing(input);
}

} // namespace boreal
