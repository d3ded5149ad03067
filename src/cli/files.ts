import { type BigIntStats, createReadStream, fstatSync, statSync, writeFileSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { checkLimit } from '../data/limits.js';
import { ByteCollector } from '../formats/containers/bytes.js';
import { RainbowError } from '../options/error.js';

/** The system's refusal in its own words, after the name of the file. */
function explain(error: unknown, path: string, action: string): unknown {
  const reason = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
  return reason ? new RainbowError(path, `could not be ${action} (${reason}).`) : error;
}

function statOf(path: string | undefined, standard: number): BigIntStats | undefined {
  try {
    return path === undefined ? fstatSync(standard, { bigint: true }) : statSync(path, { bigint: true });
  } catch {
    // Reading or writing it will say why.
    return undefined;
  }
}

/** Compares the files and not their names, so that a link or a redirection is caught too. */
export function checkDistinct(file?: string, output?: string): void {
  const [from, to] = [statOf(file, 0), statOf(output, 1)];
  if (from?.isFile() && from.dev === to?.dev && from.ino === to.ino) {
    throw new RainbowError(output ?? 'standard output', 'is the input itself; write to another file.');
  }
}

/** The bytes of a file, or of standard input. */
export async function read(file?: string): Promise<Uint8Array> {
  const path = file ?? 'standard input';
  checkLimit(path, 'bytes', Number(statOf(file, 0)?.size ?? 0));
  // A pipe does not tell its size beforehand.
  const bytes = new ByteCollector(path);
  try {
    for await (const chunk of file === undefined ? process.stdin : createReadStream(file)) {
      bytes.add(chunk);
    }
  } catch (error) {
    throw explain(error, path, 'read');
  }
  return bytes.bytes;
}

function print(text: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.on('error', reject).write(text, (error) => (error ? reject(error) : resolve()));
  });
}

/** Writes to a file, or to standard output. */
export async function write(text: string | Uint8Array, output?: string): Promise<void> {
  try {
    if (output === undefined) await print(text);
    else writeFileSync(output, text);
  } catch (error) {
    // A reader such as `head` may stop when it has seen enough.
    if ((error as NodeJS.ErrnoException).code === 'EPIPE') return;
    throw explain(error, output ?? 'standard output', 'written');
  }
}
