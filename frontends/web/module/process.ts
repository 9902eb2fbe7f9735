// Runs the module as one process. kernel/host/web/imports.hpp describes what it asks for.

import link, { type Imports, type Linked, type Runtime } from 'linked';
import { type Exports, Stacks } from './stacks';

/** What the worker and the command each supply. */
export interface Surroundings {
  args: string[];
  environment: Record<string, string | undefined>;
  prepareFiles(runtime: Runtime): void;
  /** Undefined unless the standard descriptor is a terminal. */
  terminal(descriptor: number): { rows: number; columns: number } | undefined;
  /** The bytes are only lent. False if the module should now wait for the reader. */
  write(descriptor: number, bytes: Uint8Array): boolean;
  /** Returns how many bytes have come, or -1 at the end. */
  read(bytes: Uint8Array): number;
  /** It must let the event loop turn, and may end early. */
  wait(milliseconds: number, forInput: boolean): Promise<void>;
  /** The module clears these when it has seen them. */
  pending: { interrupt: boolean; resize: boolean };
  tellPage?: (json: string) => void;
}

/** Ends the process when it is thrown. */
export class Exit extends Error {
  constructor(readonly status: number) {
    super(`exit ${status}`);
  }
}

/** The module's number for an error of Node's. Anything else is thrown again. */
export function errorNumber(runtime: Runtime, error: unknown): number {
  const { code } = error as { code?: unknown };
  if (typeof code !== 'string') throw error;
  return runtime.errors[code] ?? runtime.errors.EINVAL!;
}

function importsFor(outside: Surroundings, stacks: Stacks, module: () => Linked): Imports['env'] {
  const bytesAt = (address: number, size: number): Uint8Array => module().HEAPU8.subarray(address, address + size);
  const take = (event: 'interrupt' | 'resize'): boolean => {
    const happened = outside.pending[event];
    outside.pending[event] = false;
    return happened;
  };
  return {
    borealIsTerminal: (descriptor) => outside.terminal(descriptor) !== undefined,
    borealRows: (descriptor) => outside.terminal(descriptor)?.rows ?? 0,
    borealColumns: (descriptor) => outside.terminal(descriptor)?.columns ?? 0,
    borealWrite(descriptor, address, size) {
      try {
        return outside.write(descriptor, bytesAt(address, size)) ? 0 : -1;
      } catch (error) {
        return errorNumber(module().runtime(), error);
      }
    },
    borealRead: (address, size) => outside.read(bytesAt(address, size)),
    borealWait: (milliseconds, forInput) => stacks.suspend(() => outside.wait(milliseconds, forInput !== 0)),
    borealTakeInterrupt: () => take('interrupt'),
    borealTakeResize: () => take('resize'),
    borealPrepareStack: (top, action, argument) => stacks.prepare(top, action, argument),
    borealSwitchStack: (top) => stacks.switchTo(top),
    borealHasPage: () => outside.tellPage !== undefined,
    borealTellPage: (address, size) => outside.tellPage?.(new TextDecoder().decode(bytesAt(address, size))),
    borealExit(status) {
      throw new Exit(status);
    },
  };
}

/** Gives the exit status. */
export async function runProcess(code: WebAssembly.Module, outside: Surroundings): Promise<number> {
  const stacks = new Stacks();
  let exports!: Exports;
  const module: Linked = await new Promise((resolve, reject) => {
    const instantiateWasm = (imports: Imports, done: (instance: WebAssembly.Instance) => void): object => {
      Object.assign(imports.env, importsFor(outside, stacks, () => module));
      for (const name of Object.keys(imports.env))
        if (name.startsWith('invoke_')) imports.env[name] = stacks.guard(name.slice('invoke_'.length));
      WebAssembly.instantiate(code, imports)
        .then((instance) => {
          exports = instance.exports as Exports;
          stacks.attach(exports);
          done(instance);
        })
        .catch(reject);
      return {};
    };
    link({ instantiateWasm, preRun: [(early) => Object.assign(early.runtime().ENV, outside.environment)] }).then(resolve, reject);
  });

  outside.prepareFiles(module.runtime());
  const args = [...['boreal', ...outside.args].map((text) => module.allocateUTF8(text)), 0];
  const vector = exports.malloc(4 * args.length);
  module.HEAPU32.set(args, vector / 4);
  try {
    return await stacks.run(module, () => exports.main!(args.length - 1, vector));
  } catch (thrown) {
    if (thrown instanceof Exit) return thrown.status;
    throw thrown;
  }
}
