// Calls, returns and exceptions. A primitive in the role Run returns the word that is to run next.

PRIMITIVE(Call, "(CALL)", "( i*x -- j*x )", "linker", Call,
          "Call the colon definition at the address in the next cell.",
          [](Registers& r, Callee callee) { r.call(callee.address); })
// The volatile load cannot pass an access earlier in the row, whose fault would then lose its place.
PRIMITIVE(Exit, "EXIT", "( -- )", "core", Return, "Return to the caller.",
          [](Registers& r) { r.returnToCaller(); })
PRIMITIVE(ExitChecked, "(EXIT?)", "( -- )", "linker", Return,
          "Return, if the top of the return stack is a return address.", [](Registers& r) {
            r.requireReturnAddress();
            r.next = toPointer<const CodeCell>(*r.rp++);
          })
PRIMITIVE(Execute, "EXECUTE", "( i*x xt -- j*x )", "core", Run, "Run the word that xt stands for.",
          [](Registers& r, Cell xt) { return r.executed(r.word(xt)); })
PRIMITIVE(Run, "(RUN)", "( i*x -- j*x )", "linker", Run, "Run the word whose xt is in the next cell.",
          [](Named named) { return named.word; })
PRIMITIVE(Deferred, "(DEFERRED)", "( i*x -- j*x )", "linker", Run,
          "Run the action of the deferred word in the next cell.",
          [](Registers& r, Named named) { return r.actionOf(named.word); })
PRIMITIVE(Host, "(HOST)", "( i*x -- j*x )", "linker", Service,
          "Run the C++ word whose xt is in the next cell.",
          [](Registers& r, Named named) { r.callHost(named.word); })
PRIMITIVE(Part, "(DOES>)", "( -- xt )", "internal", Plain,
          "The code at the address in the slot before, as a nameless word.",
          [](Target part) { return toCell(part.address); })
PRIMITIVE(Throw, "THROW", "( n -- )", "exception", Checked,
          "Unless n is zero, go back to the latest CATCH, which leaves n.",
          [](Registers& r, Cell code) { r.require(code == 0, static_cast<Throw>(code)); })
PRIMITIVE(Try, "(TRY)", "( -- )", "internal", Service,
          "Until (ENDTRY), make THROW restore the stack depths and jump with its code to the address in the "
          "slot before.",
          [](Registers& r, Target handler) { r.pushCatchFrame(handler.address); })
PRIMITIVE(EndTry, "(ENDTRY)", "( -- )", "internal", Plain, "End the latest (TRY).",
          [](Registers& r) { r.task->catches.pop(); })
// Its handler does the counting, since the way into native code must lie outside the handlers.
PRIMITIVE(Hot, "(HOT)", "( -- )", "linker", Service,
          "Count a run, and after enough of them go on in native code.",
          [](Registers& /*r*/) {})
PRIMITIVE(Halt, "(HALT)", "( -- )", "linker", Service, "Leave the inner interpreter.",
          [](Registers& r) { r.save(); })
