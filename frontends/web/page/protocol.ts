// What the page and the worker that runs the module say to each other. The worker is one process at a terminal:
// to restart, the page ends it and makes another.

/** The folder in which the process starts, and its HOME. The paths of messages are relative to it. */
export const home = '/home/forth';

export type ToWorker =
  /** Comes first, and once. Folders are made as the files need them. */
  | { type: 'start'; args: string[]; files: Map<string, Uint8Array>; columns: number; rows: number }
  /** Keys, as a terminal sends them. Ctrl-C comes as an interrupt instead. */
  | { type: 'input'; bytes: Uint8Array }
  | { type: 'resize'; columns: number; rows: number }
  | { type: 'interrupt' }
  /** The editor has saved a file, or with null removed it. */
  | { type: 'file'; path: string; bytes: Uint8Array | null }
  /** So many more bytes of output are on the screen. The module waits while too many are not. */
  | { type: 'shown'; count: number };

export type FromWorker =
  /** Standard output and standard error. The terminal starts a new row at a line feed. */
  | { type: 'output'; bytes: Uint8Array }
  /** The JSON of one event of events.ts, in order with the output. */
  | { type: 'event'; json: string }
  /** A program has changed a file beneath home, or with null removed it. It is told before the module next waits. */
  | { type: 'file'; path: string; bytes: Uint8Array | null }
  /** The process has ended. A failure says why, if the module itself broke or could not be loaded. */
  | { type: 'exit'; status: number; failure?: string };
