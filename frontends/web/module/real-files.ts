// Puts Node's files in the place of Emscripten's. Its own NODERAWFS must be chosen when the module is linked.

import * as fs from 'node:fs';
import type { FileNode, Runtime } from 'linked';
import { errorNumber } from './process';

/** The module's flags of open(2) that matter, beyond the two bits of access. */
const flags = { O_CREAT: 0o100, O_EXCL: 0o200, O_TRUNC: 0o1000, O_APPEND: 0o2000, O_NONBLOCK: 0o4000, O_DIRECTORY: 0o200000 };
const passed = Object.entries(flags) as [keyof typeof flags, number][];

interface Stream {
  position: number;
}

export function useRealFiles(runtime: Runtime): void {
  const { FS } = runtime;

  /** Each function gives its errors as Emscripten expects them. */
  function translating(calls: Record<string, (...values: never[]) => unknown>): object {
    const translated = Object.entries(calls).map(([name, call]) => [
      name,
      (...values: never[]) => {
        try {
          return call(...values);
        } catch (error) {
          throw error instanceof FS.ErrnoError ? error : new FS.ErrnoError(errorNumber(runtime, error));
        }
      },
    ]);
    return Object.fromEntries(translated) as object;
  }

  const nodeOf = ({ ino, mode }: fs.Stats): FileNode => ({ id: ino, mode });

  function open(path: string, wanted: number, permissions: number): object {
    const real = passed.reduce((all, [name, bit]) => all | (wanted & bit ? fs.constants[name] : 0), wanted & 3);
    const file = fs.openSync(path, real, permissions);
    const status = fs.fstatSync(file);
    const isPipe = status.isFIFO() || status.isSocket();
    const node_ops = translating({
      getattr: () => fs.fstatSync(file),
      setattr: (_node: FileNode, { size }: { size: number }) => fs.ftruncateSync(file, size),
    });
    const stream_ops = translating({
      close: () => fs.closeSync(file),
      read: (_stream: Stream, heap: Int8Array, start: number, size: number, position: number) =>
        fs.readSync(file, heap, start, size, isPipe ? null : position),
      write: (_stream: Stream, heap: Int8Array, start: number, size: number, position: number) =>
        fs.writeSync(file, heap, start, size, isPipe ? null : position),
      llseek(stream: Stream, offset: number, whence: number) {
        const position = offset + [0, stream.position, whence === 2 ? fs.fstatSync(file).size : 0][whence]!;
        if (position < 0) throw new FS.ErrnoError(runtime.errors.EINVAL!);
        return position;
      },
    });
    const node = { ...nodeOf(status), path, node_ops };
    return FS.createStream({ node, path, flags: wanted, seekable: !isPipe, position: 0, stream_ops });
  }

  Object.assign(
    FS,
    translating({
      open,
      stat: (path: string) => fs.statSync(path),
      lstat: (path: string) => fs.lstatSync(path),
      lookupPath: (path: string) => ({ path, node: nodeOf(fs.statSync(path)) }),
      lookupNode: (folder: { path: string }, name: string) => nodeOf(fs.lstatSync(`${folder.path}/${name}`)),
      readdir: (path: string) => ['.', '..', ...fs.readdirSync(path)],
      readlink: (path: string) => fs.readlinkSync(path),
      mkdir: (path: string, permissions: number) => fs.mkdirSync(path, permissions),
      rename: fs.renameSync,
      unlink: fs.unlinkSync,
      cwd: () => process.cwd(),
      chdir: (path: string) => process.chdir(path),
    }),
  );
}
