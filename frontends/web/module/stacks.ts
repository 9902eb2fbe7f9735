// Lets the module wait, and switch between tasks. WebAssembly can do neither, so Binaryen's Asyncify has changed it
// to unwind its calls into memory, and to rewind them later.

import type { Linked } from 'linked';

export type Call = (...values: number[]) => number;
export type Exports = Record<string, Call> & {
  malloc: Call;
  stackSave: Call;
  stackRestore: Call;
  setThrew: Call;
  dynCall_vi: Call;
  asyncify_start_unwind: Call;
  asyncify_stop_unwind: Call;
  asyncify_start_rewind: Call;
  asyncify_stop_rewind: Call;
};

/** A processor stack that is not running. */
interface Stack {
  enter: () => number;
  pointer: number;
  /** What Asyncify has unwound, unless the stack is new. */
  calls?: Uint8Array;
  /** The stack pointers that guard() had noted, the outermost last. */
  guards: number[];
  exceptions?: unknown;
}

const roomForCalls = 2 << 20;

export class Stacks {
  private module!: Linked;
  private exports!: Exports;
  /** Two addresses for Asyncify: the end of what it has written, and of its room. The room follows. */
  private record = 0;
  private state: 'running' | 'unwinding' | 'rewinding' = 'running';
  private readonly byTop = new Map<number, Stack>();
  private current!: Stack;
  private next: Stack | Promise<void> | undefined;

  attach(exports: Exports): void {
    this.exports = exports;
  }

  /**
   * Stands in for one of Emscripten's imports through which C++ calls whatever may throw. Its own forget over a
   * rewinding where the stack pointer was, so that each exception after a wait would lose some of the stack.
   */
  guard(signature: string): Call {
    let call: Call | undefined;
    return (...values) => {
      const pointer = this.state === 'rewinding' ? this.current.guards.pop()! : this.exports.stackSave();
      try {
        const result = (call ??= this.exports[`dynCall_${signature}`]!)(...values);
        if (this.state === 'unwinding') this.current.guards.push(pointer);
        return result;
      } catch (thrown) {
        // An exception of C++ and a longjmp are numbers.
        if (typeof thrown !== 'number') throw thrown;
        this.exports.stackRestore(pointer);
        return this.exports.setThrew(1, 0);
      }
    };
  }

  prepare(top: number, action: number, argument: number): void {
    this.byTop.set(top, { enter: () => this.exports.dynCall_vi(action, argument), pointer: top, guards: [] });
  }

  switchTo(top: number): void {
    this.suspend(() => this.byTop.get(top)!);
  }

  /** For an import. The module goes on in the stack that the function gives, or in this one after the promise. */
  suspend(until: () => Stack | Promise<void>): void {
    if (this.state === 'rewinding') {
      this.state = 'running';
      this.exports.asyncify_stop_rewind();
      return;
    }
    this.next = until();
    this.current.pointer = this.exports.stackSave();
    this.fillRecord(0);
    this.state = 'unwinding';
    this.exports.asyncify_start_unwind(this.record);
  }

  /** Runs the first stack's function, through all its waits and switches, and gives its result. */
  async run(module: Linked, enter: () => number): Promise<number> {
    this.module = module;
    this.record = this.exports.malloc(8 + roomForCalls);
    this.current = { enter, pointer: this.exports.stackSave(), guards: [] };
    this.byTop.set(0, this.current);
    for (;;) {
      const result = this.resume();
      if (this.state !== 'unwinding') return result;
      this.state = 'running';
      this.exports.asyncify_stop_unwind();
      this.current.calls = module.HEAPU8.slice(this.record + 8, module.HEAPU32[this.record / 4]);
      if (this.next instanceof Promise) {
        await this.next;
      } else if (this.next !== undefined && this.next !== this.current) {
        this.current.exceptions = module.runtime().swapExceptions(this.next.exceptions);
        this.current = this.next;
      }
    }
  }

  private resume(): number {
    const { calls, pointer, enter } = this.current;
    this.exports.stackRestore(pointer);
    if (calls !== undefined) {
      this.module.HEAPU8.set(calls, this.record + 8);
      this.fillRecord(calls.length);
      this.state = 'rewinding';
      this.exports.asyncify_start_rewind(this.record);
    }
    return enter();
  }

  private fillRecord(used: number): void {
    this.module.HEAPU32[this.record / 4] = this.record + 8 + used;
    this.module.HEAPU32[this.record / 4 + 1] = this.record + 8 + roomForCalls;
  }
}
