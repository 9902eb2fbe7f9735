// Switching tasks, and the cells that threads share. These see the stack as it is, so that no compiler moves
// an access across them.

PRIMITIVE(SwitchTask, "SWITCH-TASK", "( task -- )", "internal", Raw,
          "Go on in another task of this thread, until one switches back.", [](Registers& r) {
            const Cell other = r.pop();
            r.stacks().rp = r.rp;
            r.require(Engine::switchTask(*r.task, other), Throw::Interrupt);
          })
PRIMITIVE(AtomicSwap, "(ATOMIC!@)", "( x1 a-addr -- x2 )", "internal", Raw,
          "Store x1, and leave what was there, in one step.", [](Registers& r) {
            Cell* const cell = r.alignedCell(r.pop());
            r.top = __atomic_exchange_n(cell, r.top, __ATOMIC_SEQ_CST);
          })
PRIMITIVE(AtomicAdd, "(ATOMIC+!@)", "( n1 a-addr -- n2 )", "internal", Raw,
          "Add n1 to a cell, and leave what was there, in one step.", [](Registers& r) {
            Cell* const cell = r.alignedCell(r.pop());
            r.top = __atomic_fetch_add(cell, r.top, __ATOMIC_SEQ_CST);
          })
PRIMITIVE(AtomicReplace, "(ATOMIC?!@)", "( x1 x2 a-addr -- x3 )", "internal", Raw,
          "Store x1 if the cell holds x2, and leave what was there, in one step.", [](Registers& r) {
            Cell* const cell = r.alignedCell(r.pop());
            Cell seen = r.pop();
            __atomic_compare_exchange_n(cell, &seen, r.top, false, __ATOMIC_SEQ_CST, __ATOMIC_SEQ_CST);
            r.top = seen;
          })
