// The outer interpreter, its sources, and parsing.

#include "kernel/base/unicode.hpp"
#include "kernel/interpreter/number.hpp"
#include "kernel/machine/machine.hpp"
#include "words/host/quick.hpp"
#include "words/host/words.hpp"

namespace boreal {
namespace {

constexpr Cell blockSize = 1024;
constexpr std::size_t blockLine = 64;

void skipLine(Machine& m) {
  const Source& source = m.input().top();
  if (source.kind != Source::Kind::Block)
    m.input().parse('\n');
  else
    m.user().in = static_cast<Cell>(roundUp(source.tokenStart + 1, blockLine));
}

void skipComment(Machine& m) {
  const Position start = m.input().position();
  for (;;) {
    const std::size_t left = m.input().rest().size();
    if (m.input().parse(')').size() < left || m.input().top().kind != Source::Kind::File)
      return;
    if (!m.input().refill())
      return m.reporter.warn("unclosed comment: the closing parenthesis is missing", start);
  }
}

void parse(Machine& m) {
  const Cell delimiter = m.pop();
  if (delimiter < 0x80)
    return m.pushText(m.input().parse(static_cast<char>(delimiter)));
  const std::string_view text = m.input().rest();
  for (std::size_t at = 0; at < text.size();) {
    const Decoded next = decodeUtf8(text.substr(at));
    if (next.code == delimiter) {
      m.input().skip(at + next.length);
      return m.pushText(text.substr(0, at));
    }
    at += next.length;
  }
  m.input().skip(text.size());
  m.pushText(text);
}

void toNumber(Machine& m) {
  const Cell length = m.pop();
  const Cell address = m.pop();
  UDoubleCell value = m.popDouble();
  const Cell base = m.user().base;
  Cell used = 0;
  const std::string_view text = m.memory.text(address, length);
  if (!text.empty())
    requireBase(base);
  for (const char c : text) {
    const auto digit = static_cast<UCell>(c >= '0' && c <= '9' ? c - '0' : digitValue(c));
    if (digit >= static_cast<UCell>(base))
      break;
    value = value * static_cast<UCell>(base) + digit;
    ++used;
  }
  m.pushDouble(value);
  m.push(address + used);
  m.push(length - used);
}

void executeParsing(Machine& m) {
  const Xt word = m.popWord();
  Source source;
  source.kind = Source::Kind::String;
  source.id = -1;
  source.text = m.popText();
  m.interpreter.with(std::move(source), [&] { m.engine.execute(word); });
}

void loadBlock(Machine& m) {
  Source source;
  source.kind = Source::Kind::Block;
  source.fetchBlock = [&m, fetch = m.popWord()](Cell block) {
    m.push(block);
    m.engine.execute(fetch);
    return m.memory.text(m.pop(), blockSize);
  };
  source.block = m.pop();
  m.interpreter.with(std::move(source), [&] { m.interpreter.interpretLine(); });
}

void restoreInput(Machine& m) {
  Input::Saved saved{};
  const auto count = static_cast<UCell>(m.pop());
  for (UCell i = count; i-- > 0;)
    saved[i % saved.size()] = m.pop();
  m.pushFlag(count != saved.size() || !m.input().restore(saved));
}

void attachInput(Machine& m) {
  m.interpreter.interpretXt = m.dictionary.findOldest("INTERPRET");
  m.interpreter.compileXt = m.dictionary.findOldest(":_P");
}

bool findSourceText(Task& task, Cell* top) {
  const Source& source = task.input.top();
  top[-1] = toCell(source.text.data());
  top[-2] = static_cast<Cell>(source.text.size());
  return source.kind != Source::Kind::Block;
}

constexpr HostWord inputTable[] = {
    {"INTERPRET", "( i*x c-addr u -- j*x )", "boreal", "The parser that executes a token.",
     [](Machine& m) { m.interpreter.interpretToken(m.popText()); }},
    {":_P", "( i*x c-addr u -- j*x )", "boreal",
     "The parser that compiles a token, or executes it if it is immediate.",
     [](Machine& m) { m.interpreter.compileToken(m.popText()); }},
    {"'PARSE", "( -- a-addr )", "boreal", "Holds the xt of the parser that gets each token.",
     [](Machine& m) { m.push(toCell(&m.user().parser)); }, HostWord::User},
    {"IP", "( -- u )", "boreal", "Where in the input ring parsing goes on.",
     [](Machine& m) { m.pushSize(m.input().pointer()); }},
    {">IN", "( -- a-addr )", "core", "Holds the offset in the line at which parsing goes on.",
     [](Machine& m) { m.push(toCell(&m.user().in)); }, HostWord::User},
    {"BLK", "( -- a-addr )", "block", "Holds the number of the block that is being loaded, or 0.",
     [](Machine& m) { m.push(toCell(&m.user().blk)); }, HostWord::User},
    {"BASE", "( -- a-addr )", "core", "Holds the radix in which numbers are read and printed.",
     [](Machine& m) { m.push(toCell(&m.user().base)); }, HostWord::User},
    {"DPL", "( -- a-addr )", "gforth", "Holds how many digits followed the point in the last number, or -1.",
     [](Machine& m) { m.push(toCell(&m.user().dpl)); }, HostWord::User},
    HostWord{"SOURCE", "( -- c-addr u )", "core", "The line, string or block that is being interpreted.",
             [](Machine& m) {
               m.input().refresh();
               m.pushText(m.input().top().text);
             }}
        .with(bareShortcut<0, findSourceText>),
    {"SOURCE-ID", "( -- id )", "core-ext",
     "0 for the user's input, -1 for a string, or else the file that is being read.",
     [](Machine& m) { m.push(m.input().top().id); }},
    {"SOURCEFILENAME", "( -- c-addr u )", "gforth", "The name of the file that is being read.",
     [](Machine& m) { m.pushTransient(m.sourceFiles[m.input().file().file].name); }},
    {"FILE-IDENTITY", "( c-addr1 u1 -- c-addr2 u2 )", "internal",
     "What REQUIRED knows the file of this name by. An empty name means the file that is being read.",
     [](Machine& m) { m.pushTransient(m.loader.identityOf(m.popText())); }},
    {"SOURCELINE#", "( -- u )", "gforth", "The number of the line that is being read.",
     [](Machine& m) { m.push(m.input().file().line); }},
    {"LAST-TOKEN", "( -- c-addr u )", "internal",
     "The token that was parsed last, where it stands in the line.",
     [](Machine& m) {
       const Source& source = m.input().top();
       m.pushText(source.text.substr(std::min(source.tokenStart, source.text.size()), source.tokenLength));
     }},
    {"REFILL", "( -- flag )", "core-ext", "Go on to the next line. False if there is none.",
     [](Machine& m) { m.pushFlag(m.input().refill()); }},
    {"PARSE", "( char \"text<char>\" -- c-addr u )", "core-ext",
     "The text up to char or the end of the line.", parse},
    {"PARSE-NAME", "( \"name\" -- c-addr u )", "core-ext",
     "The next token, or an empty string at the end of the line.",
     [](Machine& m) { m.pushText(m.input().parseName()); }},
    {"PARSE-ESCAPED", "( \"text<quote>\" -- c-addr u )", "internal",
     "The text up to a quote, with its escapes replaced.",
     [](Machine& m) {
       const Unescaped quoted = unescape(m.input().rest());
       m.input().skip(quoted.length);
       m.pushTransient(quoted.text);
     }},
    {"TRANSIENT", "( c-addr1 u -- c-addr2 u )", "internal", "A copy of a string that outlasts the line.",
     [](Machine& m) { m.pushTransient(m.popText()); }},
    {"\\", "( \"text\" -- )", "core-ext", "The rest of the line is a comment.", skipLine,
     HostWord::Immediate},
    {"(", "( \"text<paren>\" -- )", "core",
     "A comment, up to the closing parenthesis. In a file it may span lines.", skipComment,
     HostWord::Immediate},
    quick(">NUMBER", "( ud1 c-addr1 u1 -- ud2 c-addr2 u2 )", "core",
          "Add digits to ud1, up to the first character that is none.", [](Machine& m) { toNumber(m); }),
    quick("S>NUMBER?", "( c-addr u -- d flag )", "gforth",
          "Read a number as the interpreter does, and set DPL.",
          [](Machine& m) {
            const auto number = parseInteger(m.popText(), m.user().base);
            m.user().dpl = number ? number->pointPlace : -1;
            m.pushDouble(number ? number->value : 0);
            m.pushFlag(number.has_value());
          }),
    {"EVALUATE", "( i*x c-addr u -- j*x )", "core", "Interpret a string.",
     [](Machine& m) {
       if (!m.interpreter.evaluate(m.popText()))
         m.engine.escape();
     }},
    {"EXECUTE-PARSING", "( i*x c-addr u xt -- j*x )", "gforth", "Run xt with a string as its input.",
     executeParsing},
    {"(LOAD)", "( i*x u xt -- j*x )", "internal",
     "Interpret block u. xt turns a block's number into its address.", loadBlock},
    {"INCLUDED", "( i*x c-addr u -- j*x )", "file", "Interpret the file of this name.",
     [](Machine& m) { m.loader.include(std::string(m.popText())); }},
    {"REQUIRED", "( i*x c-addr u -- j*x )", "file-ext",
     "Interpret the file of this name, unless that has been done.",
     [](Machine& m) { m.loader.include(std::string(m.popText()), true); }},
    {"INCLUDE-FILE", "( i*x fileid -- j*x )", "file", "Interpret an open file to its end, and close it.",
     [](Machine& m) { m.loader.includeFile(m.pop()); }},
    {"SAVE-INPUT", "( -- x1 x2 x3 x4 4 )", "core-ext", "The place in the input, for RESTORE-INPUT.",
     [](Machine& m) {
       for (const Cell x : m.input().save())
         m.push(x);
       m.pushSize(Input::Saved().size());
     }},
    {"RESTORE-INPUT", "( xn ... x1 n -- flag )", "core-ext",
     "Go back to a place that SAVE-INPUT gave. True if that fails.", restoreInput},
    {"POSITION", "( -- position )", "internal", "Where the last token stands, in one cell.",
     [](Machine& m) { m.push(std::bit_cast<Cell>(m.input().position())); }},
    {">MARKS", "( x -- )", "internal", "Push x on a stack that belongs to the file that is being read.",
     [](Machine& m) { m.input().file().marks.push_back(m.pop()); }},
    {"MARKS>", "( -- x|0 )", "internal", "Pop that stack, or leave 0 if it is empty.",
     [](Machine& m) {
       auto& marks = m.input().file().marks;
       m.push(marks.empty() ? 0 : marks.back());
       if (!marks.empty())
         marks.pop_back();
     }},
    {"'SOURCE-END", "( -- a-addr )", "internal", "Holds an xt that runs when a file or the input ends.",
     [](Machine& m) { m.push(toCell(&m.memory.settings().atSourceEnd)); }, HostWord::Constant},
};

} // namespace

constinit const Subject inputWords{inputTable, false, attachInput};

} // namespace boreal
