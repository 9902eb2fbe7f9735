// The pane of word files and boot files. Each edit is saved at once.

import { element, html, onClick, part } from './dom';
import { Editor, type Mark } from './editor';
import type { Failure } from './events';
import {
  bytesOf,
  type Files,
  fragmentOf,
  isPath,
  readArchive,
  reasonOf,
  sameBytes,
  writeArchive,
} from './formats';
import { notify, withdraw } from './notices';
import { home } from './protocol';
import type { Store } from './store';

/** The store has only those boot files that the user has changed or added. */
export const bootFolder = 'boot';
export const isBootFile = (path: string): boolean => path.startsWith(`${bootFolder}/`);

const firstFile = 'words.fs';
const firstText = `\\ Run loads this file, as does
\\ include ${firstFile} at the prompt.

: stars ( n -- )
  0 ?do '*' emit loop ;

: tree {: height -- :}
  height 0 ?do
    cr height i - spaces
    i 2* 1+ stars
  loop cr ;

6 tree
`;

export interface FileActions {
  include(path: string): void;
  restart(): void;
}

function download(name: string, bytes: Uint8Array): void {
  const url = URL.createObjectURL(new Blob([bytes.slice()], { type: 'application/octet-stream' }));
  html('a', { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export class FilePane {
  /** By their paths beneath home. Empty until a machine has sent them. */
  builtIn: Files = new Map();
  private path = firstFile;
  private frame = 0;
  private marks = new Map<string, Mark[]>();
  private readonly chooser = part('file-chooser', HTMLSelectElement);
  private readonly editor = new Editor(
    (text) => this.save(bytesOf(text)),
    () => this.run(),
  );

  constructor(
    private readonly store: Store,
    private readonly actions: FileActions,
  ) {
    store.onChange((path, writer) => {
      this.marks.delete(path);
      if (path === this.path && writer !== 'editor') this.open(path);
      // A program can make files much faster than they can be listed.
      cancelAnimationFrame(this.frame);
      this.frame = requestAnimationFrame(() => this.drawBar());
    });
    this.chooser.addEventListener('change', () => this.open(this.chooser.value));
    const picker = part('file-picker', HTMLInputElement);
    picker.addEventListener(
      'change',
      () => void this.upload([...(picker.files ?? [])]).then(() => (picker.value = '')),
    );
    onClick('file-upload', () => picker.click());
    onClick('file-run', () => this.run());
    onClick('file-new', () => this.create());
    onClick('file-delete', () => this.remove());
    onClick('file-link', () => void this.link());
    onClick('file-download', () => download(this.path.replace(/.*\//, ''), this.bytes()));
    onClick('file-archive', () => this.downloadAll());
    this.open(firstFile);
  }

  setBootFiles(boot: Record<string, string>): void {
    this.builtIn = new Map(
      Object.entries(boot).map(([name, text]) => [`${bootFolder}/${name}`, bytesOf(text)]),
    );
    this.drawBar();
  }

  /** What a machine starts with. The first file is shown, and so must be there, before it is ever saved. */
  forMachine(ownBoot: boolean): Files {
    const first: Files = new Map(this.ownPaths().length === 0 ? [[firstFile, bytesOf(firstText)]] : []);
    return new Map([...first, ...(ownBoot ? this.builtIn : []), ...this.store.files]);
  }

  /** A file that is gone gives way to another. */
  open(path: string, line?: number): void {
    this.path =
      this.store.files.has(path) || this.builtIn.has(path) ? path : (this.ownPaths()[0] ?? firstFile);
    const text = this.store.files.has(this.path)
      ? this.store.text(this.path)
      : new TextDecoder().decode(this.bytes());
    this.editor.show(text, this.marks.get(this.path) ?? []);
    this.drawBar();
    if (line !== undefined) this.editor.goTo(line);
  }

  /** Replaces the marks of the last error. Returns the first place that can be opened. */
  mark(failure: Failure | null): { path: string; line: number } | undefined {
    this.marks.clear();
    const places = (failure?.marks ?? [])
      .filter(({ path }) => path.startsWith(`${home}/`))
      .map((mark) => ({ ...mark, path: mark.path.slice(home.length + 1) }));
    places.forEach(({ path, line, note }, i) => {
      const marks = this.marks.get(path) ?? [];
      const text = i === 0 ? [failure?.message, note, failure?.hint].filter(Boolean).join(' – ') : note;
      if (!marks.some((mark) => mark.line === line))
        this.marks.set(path, [...marks, { line, text, blamed: i === 0 }]);
    });
    if (places[0] && !this.marks.has(this.path) && !element('files').contains(document.activeElement))
      this.open(places[0].path);
    this.editor.mark(this.marks.get(this.path) ?? []);
    return places[0];
  }

  downloadAll(): void {
    download('boreal-files.json', bytesOf(writeArchive(this.store.files)));
  }

  private bytes(): Uint8Array {
    return this.store.files.get(this.path) ?? this.builtIn.get(this.path) ?? bytesOf(firstText);
  }

  private ownPaths(): string[] {
    return [...this.store.files.keys()]
      .filter((path) => !isBootFile(path) && !path.startsWith('.local/'))
      .sort();
  }

  private save(bytes: Uint8Array): void {
    const original = this.builtIn.get(this.path);
    this.store.write(this.path, original && sameBytes(original, bytes) ? null : bytes, 'editor');
  }

  private run(): void {
    if (isBootFile(this.path)) return this.actions.restart();
    if (!this.store.files.has(this.path)) this.save(this.bytes());
    this.mark(null);
    this.actions.include(this.path);
  }

  private create(): void {
    const path = prompt('The name of the new file, such as game.fs:')?.trim();
    if (!path) return;
    if (!isPath(path) || /\s/.test(path))
      return notify(
        'files',
        'trouble',
        `${path} cannot be a file's name: leave out blanks, and dots or slashes at its start.`,
      );
    if (!this.store.isFree(path) || this.builtIn.has(path) || path === bootFolder)
      return notify('files', 'trouble', `The name ${path} is in use.`);
    withdraw('files');
    this.store.write(path, new Uint8Array(), 'elsewhere');
    this.open(path, 1);
  }

  private remove(): void {
    const question = this.builtIn.has(this.path)
      ? `Drop your changes to ${this.path}?`
      : `Delete ${this.path}?`;
    if (this.store.files.has(this.path) && confirm(question)) this.store.write(this.path, null, 'elsewhere');
  }

  private async upload(files: File[]): Promise<void> {
    const told: string[] = [];
    let tone: 'news' | 'trouble' = 'news';
    for (const file of files) {
      try {
        const bytes = new Uint8Array(await file.arrayBuffer());
        for (const [wanted, content] of readArchive(bytes) ?? [[file.name, bytes] as const]) {
          const path = this.store.add(wanted, content);
          if (path !== wanted) told.push(`You have another ${wanted}, so this one is ${path}.`);
          if (!path.startsWith('.')) this.open(path);
        }
        told.push(`${file.name} has been read.`);
      } catch (error) {
        tone = 'trouble';
        told.push(`${file.name} was not read: ${reasonOf(error)}.`);
      }
    }
    if (told.length !== 0) notify('files', tone, told.join(' '));
  }

  private async link(): Promise<void> {
    const url = new URL(
      fragmentOf({ kind: 'program', value: new TextDecoder().decode(this.bytes()) }),
      location.href,
    );
    try {
      await navigator.clipboard.writeText(url.href);
      notify('files', 'news', `A link that runs ${this.path} is on the clipboard.`);
    } catch {
      prompt(`A link that runs ${this.path}:`, url.href);
    }
  }

  private drawBar(): void {
    const stored = this.store.files;
    const own = this.ownPaths();
    if (!own.includes(this.path) && !isBootFile(this.path)) own.push(this.path);
    const boot = [...new Set([...this.builtIn.keys(), ...stored.keys()])].filter(isBootFile).sort();
    const option = (path: string): HTMLElement =>
      html('option', { value: path }, isBootFile(path) && stored.has(path) ? `${path} (changed)` : path);
    this.chooser.replaceChildren(
      html('optgroup', { label: 'Your files' }, ...(own.length === 0 ? [firstFile] : own).map(option)),
      html('optgroup', { label: 'Boot files' }, ...boot.map(option)),
    );
    this.chooser.value = this.path;
    element('file-run').textContent = isBootFile(this.path) ? 'Restart with it' : 'Run';
    element('file-delete').textContent = this.builtIn.has(this.path) ? 'Revert' : 'Delete';
    element('file-delete').ariaDisabled = `${!stored.has(this.path)}`;
    element('file-link').hidden = isBootFile(this.path);
  }
}
