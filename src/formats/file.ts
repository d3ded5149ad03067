// A file as it arrives, and its text.
import type { Warning } from '../options/error.js';
import type { Options } from '../options/index.js';
import { decode, type FileContent, isFileContent } from './text/decode.js';

/** A file's content, with what its address or its server says about it. */
export class NamedFile {
  constructor(
    readonly content: FileContent,
    /** An address or a path, whose extension may tell the format. */
    readonly name = '',
    /** Of the response's Content-Type. */
    readonly charset?: string,
  ) {}
}

export function isFile(content: unknown): content is FileContent | NamedFile {
  return content instanceof NamedFile || isFileContent(content);
}

export function toNamedFile(file: FileContent | NamedFile): NamedFile {
  return file instanceof NamedFile ? file : new NamedFile(file);
}

export function textOf(
  { content, charset }: NamedFile,
  { encoding }: Options,
  warn?: (warning: Warning) => void,
): string {
  return decode(content, { encoding, charset }, warn);
}
