// The parts of Emscripten's JavaScript that are used here. The build puts the linker's output in this name's place.

declare module 'linked' {
  /** A C library's `struct stat`. Node's is one too. */
  export interface Status {
    ino: number;
    mode: number;
  }

  export interface FileNode {
    id: number;
    mode: number;
  }

  export interface FileSystem {
    ErrnoError: new (error: number) => Error;
    createStream(stream: object): object;
    isDir(mode: number): boolean;
    stat(path: string): Status;
    readdir(path: string): string[];
    readFile(path: string): Uint8Array;
    writeFile(path: string, bytes: Uint8Array): void;
    mkdirTree(path: string): void;
    unlink(path: string): void;
    chdir(path: string): void;
  }

  /** kernel/host/web/emscripten.js hands these out. */
  export interface Runtime {
    FS: FileSystem;
    ENV: Record<string, string | undefined>;
    /** The module's error numbers, by their names. */
    errors: Record<string, number>;
    swapExceptions(next: unknown): unknown;
  }

  export interface Linked {
    HEAPU8: Uint8Array;
    HEAPU32: Uint32Array;
    allocateUTF8(text: string): number;
    runtime(): Runtime;
  }

  export type Imports = { env: Record<string, (...values: number[]) => unknown> };

  export default function link(settings: {
    instantiateWasm(imports: Imports, done: (instance: WebAssembly.Instance) => void): object;
    /** These run before the C library starts. */
    preRun: ((module: Linked) => unknown)[];
  }): Promise<Linked>;
}
