// How files are stored, downloaded and put in links. docs/browser.md states these formats.

export type Files = Map<string, Uint8Array>;
type Content = { text: string } | { base64: string };

export const version = 1;
const archiveFormat = 'boreal-files';

export const bytesOf = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Null unless the bytes are UTF-8 without a zero. */
export function textOf(bytes: Uint8Array): string | null {
  try {
    return bytes.includes(0)
      ? null
      : new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return null;
  }
}

export const sameBytes = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, i) => byte === b[i]);

export const isPath = (path: string): boolean =>
  !/[\x00-\x1F]/.test(path) && path.split('/').every((name) => !['', '.', '..'].includes(name));

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function encode(bytes: Uint8Array): Content {
  const text = textOf(bytes);
  return text === null
    ? { base64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')) }
    : { text };
}

export function decode(path: string, content: unknown): Uint8Array {
  if (isPath(path) && isRecord(content)) {
    if (typeof content.text === 'string') return bytesOf(content.text);
    if (typeof content.base64 === 'string')
      return Uint8Array.from(atob(content.base64), (c) => c.charCodeAt(0));
  }
  throw new Error(`the entry for ${path} is not a file`);
}

export function writeArchive(files: Files): string {
  const entries = Object.fromEntries([...files].map(([path, bytes]) => [path, encode(bytes)]));
  return JSON.stringify({ format: archiveFormat, version, files: entries }, null, 1);
}

/** Null for an ordinary file. Throws for an archive that is not understood. */
export function readArchive(bytes: Uint8Array): Files | null {
  let archive: unknown;
  try {
    archive = JSON.parse(textOf(bytes) ?? '');
  } catch {
    return null;
  }
  if (!isRecord(archive) || archive.format !== archiveFormat) return null;
  if (archive.version !== version)
    throw new Error(
      `it has version ${JSON.stringify(archive.version)}, and this page reads version ${version}`,
    );
  if (!isRecord(archive.files)) throw new Error('it has no files');
  return new Map(Object.entries(archive.files).map(([path, content]) => [path, decode(path, content)]));
}

export interface Link {
  kind: 'program' | 'lesson';
  value: string;
}

/** Brackets are escaped too, since mail and chat programs end a link at them. */
export function fragmentOf({ kind, value }: Link): string {
  const escaped = encodeURIComponent(new TextDecoder().decode(bytesOf(value)));
  return `#${kind}=${escaped.replace(/[!'()*.]/g, (c) => `%${c.charCodeAt(0).toString(16).toUpperCase()}`)}`;
}

/** Null if there is no fragment. Throws for one that is not understood. */
export function readFragment(fragment: string): Link | null {
  if (fragment === '') return null;
  const [, kind, value = ''] = /^#(\w+)=(.*)$/s.exec(fragment) ?? [];
  if (kind !== 'program' && kind !== 'lesson') throw new Error('it names neither a program nor a lesson');
  try {
    return { kind, value: decodeURIComponent(value) };
  } catch {
    throw new Error('it is cut short or damaged');
  }
}

export const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
