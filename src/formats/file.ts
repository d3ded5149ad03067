// A file as it arrives, and its text.
import { checkLimit } from '../data/limits.js';
import type { Work } from '../data/work.js';
import type { Warning } from '../options/error.js';
import type { Options } from '../options/index.js';
import { gunzip } from './containers/gzip.js';
import { containerOf, refuseBinary } from './containers/kinds.js';
import { decode, type FileContent, isFileContent } from './text/decode.js';

/** It is shared by name, as the playground makes a file with the modules and draws it with the plain script. */
const IS_NAMED = Symbol.for('lexicon-rainbow.file');

/** A file's content, with what its address or its server says about it. */
export class NamedFile {
  readonly [IS_NAMED] = true;

  constructor(
    readonly content: FileContent,
    /** An address or a path, whose extension may tell the format. */
    readonly name = '',
    /** Of the response's Content-Type. */
    readonly charset?: string,
  ) {}
}

export function isNamedFile(content: unknown): content is NamedFile {
  return typeof content === 'object' && content !== null && IS_NAMED in content;
}

export function isFile(content: unknown): content is FileContent | NamedFile {
  return isNamedFile(content) || isFileContent(content);
}

export function toNamedFile(file: FileContent | NamedFile): NamedFile {
  return isNamedFile(file) ? file : new NamedFile(file);
}

/** Nothing for a file that is text already. */
export function bytesOf({ content }: NamedFile): Uint8Array | undefined {
  if (typeof content !== 'object' || content?.byteLength === undefined) return undefined;
  if (!ArrayBuffer.isView(content)) return new Uint8Array(content);
  return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
}

/** Without their gzip, if they have one. */
export function* unpack(bytes: Uint8Array): Work<Uint8Array> {
  checkLimit('', 'bytes', bytes.length);
  return containerOf(bytes) === 'gzip' ? yield* gunzip(bytes) : bytes;
}

/** `unpacked` are the file's bytes, unless it is text already. A binary file is refused by name. */
export function textOf(
  file: NamedFile,
  unpacked: Uint8Array | undefined,
  { encoding }: Options,
  warn?: (warning: Warning) => void,
): string {
  if (unpacked) refuseBinary(unpacked);
  return decode(unpacked ?? file.content, { encoding, charset: file.charset }, warn);
}
