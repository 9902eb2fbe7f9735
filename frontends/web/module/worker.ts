// The module in a worker of the page, as a process at a terminal.

import type { Runtime } from 'linked';
import { type FromWorker, home, type ToWorker } from '../page/protocol';
import { Bell } from './bell';
import { Home } from './home';
import { runProcess, type Surroundings } from './process';

type Start = Extract<ToWorker, { type: 'start' }>;

const mostUnshown = 64 * 1024;
/** A program that keeps writing a file need not have it copied at every turn of the event loop. */
const millisecondsBetweenCopies = 500;

function post(message: FromWorker): void {
  postMessage(message);
}

/** One turn of the event loop. A timer would take 4 ms. */
const channel = new MessageChannel();
function turn(): Promise<void> {
  return new Promise((resolve) => {
    channel.port1.onmessage = () => resolve();
    channel.port2.postMessage(null);
  });
}

class Page implements Surroundings {
  readonly args: string[];
  readonly environment = { HOME: home, PWD: home, USER: 'forth', TERM: 'xterm-256color', LANG: 'C.UTF-8' };
  readonly pending = { interrupt: false, resize: false };
  private readonly bell = new Bell();
  private size: { rows: number; columns: number };
  private typed: Uint8Array[] = [];
  private readonly output = new Uint8Array(mostUnshown / 4);
  private outputSize = 0;
  private unshown = 0;
  /** The files that have come before the module is ready for them. */
  private readonly early: Map<string, Uint8Array | null>;
  private home: Home | undefined;
  private lastCopy = 0;

  constructor(start: Start) {
    this.args = start.args;
    this.size = start;
    this.early = start.files;
  }

  receive(message: ToWorker): void {
    if (message.type === 'input') {
      this.typed.push(message.bytes);
    } else if (message.type === 'resize') {
      this.size = message;
      this.pending.resize = true;
    } else if (message.type === 'interrupt') {
      this.typed = [];
      this.pending.interrupt = true;
    } else if (message.type === 'file') {
      this.put(message.path, message.bytes);
    } else if (message.type === 'shown') {
      this.unshown -= message.count;
    }
    this.bell.ring();
  }

  prepareFiles({ FS }: Runtime): void {
    this.home = new Home(FS);
    for (const [path, bytes] of this.early) this.put(path, bytes);
  }

  terminal(descriptor: number): { rows: number; columns: number } | undefined {
    return descriptor >= 0 && descriptor <= 2 ? this.size : undefined;
  }

  write(_descriptor: number, bytes: Uint8Array): boolean {
    if (this.outputSize + bytes.length > this.output.length) this.sendOutput();
    if (bytes.length > this.output.length) {
      this.send(bytes);
    } else {
      this.output.set(bytes, this.outputSize);
      this.outputSize += bytes.length;
    }
    return this.unshown <= mostUnshown;
  }

  read(bytes: Uint8Array): number {
    // An interrupt drops the keys that have been read, and these came after it.
    if (this.pending.interrupt) return 0;
    const first = this.typed.shift() ?? new Uint8Array();
    if (first.length > bytes.length) this.typed.unshift(first.subarray(bytes.length));
    bytes.set(first.subarray(0, bytes.length));
    return Math.min(first.length, bytes.length);
  }

  async wait(milliseconds: number, forInput: boolean): Promise<void> {
    if (milliseconds > 100 || performance.now() - this.lastCopy > millisecondsBetweenCopies) this.sendFiles();
    this.sendOutput();
    const isDue = milliseconds <= 0 || this.pending.interrupt || (forInput && this.typed.length > 0);
    await (isDue ? turn() : this.bell.sleep(milliseconds));
    while (this.unshown > mostUnshown && !this.pending.interrupt) await this.bell.sleep(Infinity);
  }

  tellPage(json: string): void {
    this.sendOutput();
    post({ type: 'event', json });
  }

  finish(): void {
    this.sendFiles();
    this.sendOutput();
  }

  private put(path: string, bytes: Uint8Array | null): void {
    if (this.home === undefined) this.early.set(path, bytes);
    else if (!this.home.put(path, bytes))
      this.write(2, new TextEncoder().encode(`boreal: cannot make ${path}: a file or a folder is in its way\n`));
  }

  private sendFiles(): void {
    for (const [path, bytes] of this.home?.takeChanges() ?? []) post({ type: 'file', path, bytes });
    this.lastCopy = performance.now();
  }

  private sendOutput(): void {
    if (this.outputSize > 0) this.send(this.output.subarray(0, this.outputSize));
    this.outputSize = 0;
  }

  private send(bytes: Uint8Array): void {
    this.unshown += bytes.length;
    post({ type: 'output', bytes: bytes.slice() });
  }
}

/** Some servers do not know the type that compiling during the download needs. */
async function loadCode(): Promise<WebAssembly.Module> {
  const response = await fetch('boreal.wasm');
  if (!response.ok) throw new Error(`cannot load boreal.wasm: status ${response.status}`);
  return response.headers.get('Content-Type') === 'application/wasm'
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

async function serve(page: Page): Promise<void> {
  let ending: FromWorker;
  try {
    ending = { type: 'exit', status: await runProcess(await loadCode(), page) };
  } catch (error) {
    ending = { type: 'exit', status: 1, failure: String(error) };
  }
  page.finish();
  post(ending);
}

onmessage = (first: MessageEvent<Start>) => {
  const page = new Page(first.data);
  onmessage = (next: MessageEvent<ToWorker>) => page.receive(next.data);
  void serve(page);
};
