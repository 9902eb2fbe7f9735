// The kernel's side of the recognizers. boot/common/recognizers.fs builds them on these words.

#include "kernel/machine/machine.hpp"
#include "words/host/words.hpp"

namespace boreal {
namespace {

void useRecognizers(Machine& m) {
  const Xt nameRecognizer = m.popWord()->xt();
  const Xt root = m.popWord()->xt();
  const Xt usual = m.dictionary.checked(m.memory.fetch(root->body));
  Settings& settings = m.memory.settings();
  settings.recognizer = toCell(root);
  settings.usualRecognizers = toCell(usual);
  settings.nameRecognizer = toCell(nameRecognizer);
}

void readInteger(Machine& m) {
  const auto number = m.interpreter.readInteger(m.popText());
  if (!number)
    return m.push(0);
  number->pointPlace < 0 ? m.push(static_cast<Cell>(number->value)) : m.pushDouble(number->value);
  m.push(number->pointPlace < 0 ? 1 : 2);
}

void readFloat(Machine& m) {
  const std::string_view text = m.popText();
  std::optional<Float> real = parseFloat(text, FloatSyntax::Literal);
  // A double that is too large stays an error.
  if (const auto number = parseInteger(text, 10); number && number->pointPlace >= 0 && !number->tooLarge)
    real = parseFloat(format("{}e", text), FloatSyntax::Literal);
  if (real && m.user().base == 10)
    m.stacks().pushFloat(*real);
  m.pushFlag(real && m.user().base == 10);
}

/// Even an empty start must keep its address, which tells whether it lies in the line.
void readQuoted(Machine& m) {
  const Cell length = m.pop();
  const Cell address = m.pop();
  m.memory.require(address, length, Access::Read);
  m.pushTransient(
      m.interpreter.quotedText({toPointer<const char>(address), static_cast<std::size_t>(length)}));
}

constexpr HostWord recognizerTable[] = {
    {"USE-RECOGNIZERS", "( xt1 xt2 -- )", "internal",
     "Make the parsers ask the deferred word xt1 about tokens, and the tick ask xt2 about names.",
     useRecognizers},
    {"NOTE-RECOGNIZER", "( xt -- )", "internal", "Tell EXPLAIN that this recognizer has taken the token.",
     [](Machine& m) { m.interpreter.noteRecognizer(m.pop()); }},
    {"INTERPRET-NAME", "( i*x nt -- j*x )", "internal", "Do what INTERPRET does with a word.",
     [](Machine& m) {
       const Xt name = m.popWord();
       m.interpreter.interpretName(name, name->name());
     }},
    {"COMPILE-NAME", "( i*x nt -- j*x )", "internal", "Do what :_P does with a word.",
     [](Machine& m) { m.interpreter.compileName(m.popWord()); }},
    {"POSTPONE-NAME", "( nt -- )", "internal", "Do what POSTPONE does with a word.",
     [](Machine& m) { m.interpreter.postponeName(m.popWord()); }},
    {"POSTPONE-TOKEN", "( i*x c-addr u -- j*x )", "internal", "Do what POSTPONE does with a token.",
     [](Machine& m) { m.interpreter.postponeToken(m.popText()); }},
    {"READ-INTEGER", "( c-addr u -- 0 | x 1 | xd 2 )", "internal",
     "Read a number as the parsers do, and leave how many cells it has.", readInteger},
    {"READ-FLOAT", "( c-addr u -- flag ) ( F: -- r | )", "internal",
     "Read a float that has an exponent or a point.", readFloat},
    {"READ-QUOTED", "( c-addr1 u1 -- c-addr2 u2 )", "internal",
     "The text that starts with the end of the last token and goes on up to a quote, without its escapes.",
     readQuoted},
    {"'COMPILE-ONLY", "( -- a-addr )", "internal",
     "Holds 0, or an xt ( nt -- xt|0 ) that says what to run when a compile-only word is interpreted.",
     [](Machine& m) { m.push(toCell(&m.memory.settings().onCompileOnly)); }, HostWord::Constant},
    {"WRAP-NUMBERS", "( -- a-addr )", "internal", "Holds true if a number that does not fit is to wrap.",
     [](Machine& m) { m.push(toCell(&m.memory.settings().wrapNumbers)); }, HostWord::Constant},
    {"YIELDS!", "( flag nt -- )", "internal",
     "Say whether a word gives way to a number, and to a word of its name later in the search order.",
     [](Machine& m) {
       const Xt name = m.popWord();
       m.dictionary.edit(name).yields = m.pop() != 0;
     }},
    {"YIELDS?", "( nt -- flag )", "internal", "What YIELDS! has said of a word.",
     [](Machine& m) { m.pushFlag(m.popWord()->yields); }},
};

} // namespace

constinit const Subject recognizerWords{recognizerTable};

} // namespace boreal
