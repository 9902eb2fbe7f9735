// One process at a time in a worker, joined to the terminal and to the user's files.

import type { Terminal } from '@xterm/xterm';
import type { MachineEvent } from './events';
import { bytesOf, type Files } from './formats';
import type { FromWorker, ToWorker } from './protocol';
import type { Store } from './store';

/** Leaves any other screen, mode and colour that the last program chose, and clears it all. */
const fullReset = '\x1Bc\x1B[?25h';

export class Machine {
  onEvent: (event: MachineEvent) => void = () => undefined;
  onExit: (status: number, failure?: string) => void = () => undefined;
  private worker: Worker | null = null;

  constructor(
    private readonly terminal: Terminal,
    private readonly store: Store,
  ) {
    terminal.onResize(({ cols, rows }) => this.post({ type: 'resize', columns: cols, rows }));
    store.onChange((path, writer) => {
      if (writer !== 'program') this.post({ type: 'file', path, bytes: store.files.get(path) ?? null });
    });
  }

  get isRunning(): boolean {
    return this.worker !== null;
  }

  start(args: string[], files: Files): void {
    this.end();
    this.terminal.write(fullReset);
    const worker = (this.worker = new Worker('worker.js'));
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.take(data, worker);
    worker.onerror = (event) =>
      this.take(
        { type: 'exit', status: 1, failure: event.message || 'its files could not be loaded' },
        worker,
      );
    this.post({ type: 'start', args, files, columns: this.terminal.cols, rows: this.terminal.rows });
  }

  end(): void {
    this.worker?.terminate();
    this.worker = null;
  }

  send(keys: string): void {
    this.post({ type: 'input', bytes: bytesOf(keys) });
  }

  interrupt(): void {
    this.post({ type: 'interrupt' });
  }

  private post(message: ToWorker): void {
    this.worker?.postMessage(message);
  }

  private take(message: FromWorker, worker: Worker): void {
    if (worker !== this.worker) return;
    switch (message.type) {
      case 'output': {
        const shown: ToWorker = { type: 'shown', count: message.bytes.length };
        this.terminal.write(message.bytes, () => worker.postMessage(shown));
        break;
      }
      case 'event':
        this.onEvent(JSON.parse(message.json) as MachineEvent);
        break;
      case 'file':
        this.store.write(message.path, message.bytes, 'program');
        break;
      case 'exit':
        this.end();
        this.onExit(message.status, message.failure);
    }
  }
}
