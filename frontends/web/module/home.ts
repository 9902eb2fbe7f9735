// The page's files, in Emscripten's file system, and the changes that programs make to them.

import type { FileSystem } from 'linked';
import { home } from '../page/protocol';

function same(a: Uint8Array, b: Uint8Array | undefined): boolean {
  return a.length === b?.length && a.every((byte, index) => byte === b[index]);
}

export class Home {
  /** As the page has them. */
  private readonly known = new Map<string, Uint8Array>();
  private touched = false;

  constructor(private readonly fs: FileSystem) {
    fs.mkdirTree(home);
    fs.chdir(home);
    const calls = fs as unknown as Record<string, (...values: unknown[]) => unknown>;
    for (const name of ['mknod', 'write', 'truncate', 'rename', 'unlink']) {
      const call = calls[name]!;
      calls[name] = (...values) => {
        this.touched = true;
        return call(...values);
      };
    }
  }

  /** Takes a file from the page, or with null removes it. Returns false if a folder or a file is in its way. */
  put(path: string, bytes: Uint8Array | null): boolean {
    const place = `${home}/${path}`;
    try {
      if (bytes === null) {
        if (this.known.delete(path)) this.fs.unlink(place);
      } else {
        this.fs.mkdirTree(place.slice(0, place.lastIndexOf('/')));
        this.fs.writeFile(place, bytes);
        this.known.set(path, bytes);
      }
      return true;
    } catch (error) {
      if (error instanceof this.fs.ErrnoError) return bytes === null;
      throw error;
    }
  }

  /** The files that differ from the page's, with null for those that are gone. */
  takeChanges(): Map<string, Uint8Array | null> {
    const changes = new Map<string, Uint8Array | null>();
    if (!this.touched) return changes;
    this.touched = false;
    for (const path of this.known.keys()) changes.set(path, null);
    for (const path of this.filesIn('')) {
      const bytes = this.fs.readFile(`${home}/${path}`);
      if (same(bytes, this.known.get(path))) changes.delete(path);
      else changes.set(path, bytes);
    }
    for (const [path, bytes] of changes) {
      if (bytes === null) this.known.delete(path);
      else this.known.set(path, bytes);
    }
    return changes;
  }

  private filesIn(folder: string): string[] {
    return this.fs
      .readdir(`${home}/${folder}`)
      .filter((name) => name !== '.' && name !== '..')
      .map((name) => folder + name)
      .flatMap((path) => (this.fs.isDir(this.fs.stat(`${home}/${path}`).mode) ? this.filesIn(`${path}/`) : [path]));
  }
}
