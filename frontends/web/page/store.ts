// The user's home folder: word files, changed boot files, the history and the lessons that are done.

import { bytesOf, decode, encode, type Files, reasonOf, sameBytes, textOf, version } from './formats';

const versionKey = 'boreal:version';
const fileKey = 'boreal:file:';

export const progressPath = '.local/state/boreal/lessons';
export const historyPath = '.local/state/boreal/history';

/** Who has changed a file, and so need not be told. */
export type Writer = 'editor' | 'program' | 'elsewhere';

/** Each file has a key of its own, so that two tabs overwrite only what both of them change. */
export class Store {
  /** They are those of a link while it is visited. */
  files: Files = new Map();
  private readonly own = this.files;
  private storage: Storage | null = null;
  private readonly unsaved = new Set<string>();
  private readonly listeners: ((path: string, writer: Writer) => void)[] = [];

  /** Trouble gets null when it is over. */
  constructor(private readonly trouble: (message: string | null) => void) {
    try {
      const stored = localStorage.getItem(versionKey);
      if (stored !== null && stored !== String(version))
        throw new Error(`it has version ${stored}, and this page reads version ${version}`);
      for (const key of Object.keys(localStorage)) this.load(key);
      this.storage = localStorage;
    } catch (error) {
      trouble(`The browser's storage is left alone: ${reasonOf(error)}. What you write now is not kept.`);
    }
    addEventListener('storage', ({ key }) => {
      const path = key === null || this.storage === null ? null : this.load(key);
      if (path !== null && !this.isVisiting) this.tell(path, 'elsewhere');
    });
  }

  get isVisiting(): boolean {
    return this.files !== this.own;
  }

  /** Puts these files in place of the user's own, or with null those again. Nothing of them is stored. */
  visit(files: Files | null): void {
    this.files = files ?? this.own;
  }

  onChange(listener: (path: string, writer: Writer) => void): void {
    this.listeners.push(listener);
  }

  text(path: string): string | null {
    const bytes = this.files.get(path);
    return bytes ? textOf(bytes) : null;
  }

  write(path: string, bytes: Uint8Array | null, writer: Writer): void {
    if (bytes) this.files.set(path, bytes);
    else this.files.delete(path);
    if (!this.isVisiting) this.save(path);
    this.tell(path, writer);
  }

  /** No file has this path, lies beneath it, or stands where it needs a folder. */
  isFree(path: string): boolean {
    return ![...this.files.keys()].some(
      (used) => `${used}/`.startsWith(`${path}/`) || path.startsWith(`${used}/`),
    );
  }

  /** Never replaces a file: the new one gets a number in its name. Returns its path. */
  add(wanted: string, bytes: Uint8Array): string {
    const old = this.files.get(wanted);
    if (old && sameBytes(old, bytes)) return wanted;
    if (old && (wanted === progressPath || wanted === historyPath)) {
      const lines = [old, bytes]
        .flatMap((part) => (textOf(part) ?? '').split('\n'))
        .filter((line) => line !== '');
      this.write(wanted, bytesOf([...new Set(lines), ''].join('\n')), 'elsewhere');
      return wanted;
    }
    let path = wanted;
    const base = old ? wanted : wanted.replaceAll('/', '-');
    for (let n = 2; !this.isFree(path); n++) path = base.replace(/(\.[^./]*)?$/, `-${n}$1`);
    this.write(path, bytes, 'elsewhere');
    return path;
  }

  private load(key: string): string | null {
    if (!key.startsWith(fileKey)) return null;
    const path = key.slice(fileKey.length);
    const stored = localStorage.getItem(key);
    try {
      if (stored === null) this.own.delete(path);
      else this.own.set(path, decode(path, JSON.parse(stored)));
    } catch {
      this.trouble(`The browser's storage has a damaged entry for ${path}, which is left alone.`);
    }
    return path;
  }

  /** What did not fit earlier is tried again whenever a file shrinks to nothing. */
  private save(changed: string): void {
    if (this.storage === null) return;
    const hadTrouble = this.unsaved.size !== 0;
    for (const path of this.own.has(changed) ? [changed] : [changed, ...this.unsaved]) {
      const bytes = this.own.get(path);
      try {
        if (bytes) this.storage.setItem(fileKey + path, JSON.stringify(encode(bytes)));
        else this.storage.removeItem(fileKey + path);
        this.storage.setItem(versionKey, String(version));
        this.unsaved.delete(path);
      } catch {
        this.unsaved.add(path);
      }
    }
    if (this.unsaved.size !== 0)
      this.trouble(
        `The browser has no room to keep ${[...this.unsaved].join(', ')}. Download it, or delete a file.`,
      );
    else if (hadTrouble) this.trouble(null);
  }

  private tell(path: string, writer: Writer): void {
    for (const listener of this.listeners) listener(path, writer);
  }
}
