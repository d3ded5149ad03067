import { RainbowError } from '../../options/error.js';

/** Runs an unpacker. Whatever it throws, but for our own errors, means that the `kind` of file is damaged. */
export function unlessDamaged<Result>(kind: string, unpack: () => Result): Result {
  try {
    return unpack();
  } catch (error) {
    throw asDamage(kind, error);
  }
}

export function asDamage(kind: string, error: unknown): RainbowError {
  const { name, message, path } = error as RainbowError;
  if (name !== 'RainbowError') {
    return new RainbowError(
      '',
      `Found a ${kind} that is cut short or damaged (${message}). Get a new copy of it.`,
    );
  }
  // A file that is loaded beside the plain script has its own copy of the class.
  return Object.assign(new RainbowError('', message), { path });
}
