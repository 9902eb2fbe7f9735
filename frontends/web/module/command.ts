#!/usr/bin/env node
// node boreal.js ARGS: the module as a command, on real files.

import * as fs from 'node:fs';
import * as tty from 'node:tty';
import { Bell } from './bell';
import { Exit, runProcess, type Surroundings } from './process';
import { useRealFiles } from './real-files';

/** Node cannot wait for a descriptor without reading from it, so standard input is asked this often. */
const millisecondsBetweenReads = 5;
const statusAfterBrokenPipe = 141;

const bell = new Bell();
const pending = { interrupt: false, resize: false };
const terminals = [0, 1, 2].map(tty.isatty);
const codeOf = (error: unknown): unknown => (error as NodeJS.ErrnoException).code;

/** Merely making Node's stream keeps the descriptor from blocking. The module edits a terminal's lines itself. */
let input: NodeJS.ReadStream | undefined;
function read(bytes: Uint8Array): number {
  input ??= terminals[0] ? process.stdin.setRawMode(true) : process.stdin;
  try {
    return fs.readSync(0, bytes) || -1;
  } catch (error) {
    if (codeOf(error) === 'EAGAIN') return 0;
    throw error;
  }
}

function write(descriptor: number, bytes: Uint8Array): boolean {
  for (let done = 0; done < bytes.length; ) {
    try {
      done += fs.writeSync(descriptor, bytes, done);
    } catch (error) {
      if (codeOf(error) === 'EPIPE') throw new Exit(statusAfterBrokenPipe);
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
  return true;
}

const outside: Surroundings = {
  args: process.argv.slice(2),
  pending,
  read,
  write,
  environment: process.env,
  prepareFiles: useRealFiles,
  terminal(descriptor) {
    if (!terminals[descriptor]) return undefined;
    return descriptor === 1 ? process.stdout : { rows: 0, columns: 0 };
  },
  wait(milliseconds, forInput) {
    if (milliseconds <= 0) return new Promise(setImmediate);
    return bell.sleep(forInput || terminals[0] ? Math.min(milliseconds, millisecondsBetweenReads) : milliseconds);
  },
};

for (const [signal, event] of [['SIGINT', 'interrupt'], ['SIGWINCH', 'resize']] as const) {
  process.on(signal, () => {
    pending[event] = true;
    bell.ring();
  });
}

const code = new WebAssembly.Module(fs.readFileSync(`${__dirname}/boreal.wasm`));
void runProcess(code, outside).then((status) => process.exit(status));
