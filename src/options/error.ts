/** Data that cannot be read. The message starts with the place, which `path` holds alone. */
export class RainbowError extends Error {
  override name = 'RainbowError';
  readonly path: string;

  constructor(path: string, problem: string) {
    super(path ? `${path}: ${problem}` : problem);
    this.path = path;
  }
}

/** Its message without its place. */
export function problemOf({ path, message }: RainbowError): string {
  return path ? message.slice(`${path}: `.length) : message;
}

/** Nothing if the data is refused. Any other error is a fault of ours, and is thrown on. */
export function unlessRefused<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof RainbowError) return undefined;
    throw error;
  }
}

/** What stands at a place, short enough for a message. */
export function describe(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (typeof value === 'string') return `"${value.length > 60 ? `${value.slice(0, 60)}…` : value}"`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return value.length ? `a list of ${value.length}` : 'an empty list';
  if (value instanceof Date) return value.toJSON() ?? 'an invalid date';
  return value && typeof value === 'object' ? 'an object' : String(value);
}

/** The sentence that most messages start with. */
export function foundInstead(found: unknown, expected: string): string {
  return `found ${describe(found)}, expected ${expected}.`;
}

/** `hint` is a further sentence, with a space before it. */
export function reject(path: string, found: unknown, expected: string, hint = ''): never {
  throw new RainbowError(path, foundInstead(found, expected) + hint);
}

/** Something was guessed at, was left out or had no effect. The message starts with the place, which `path` holds alone. */
export interface Warning {
  path: string;
  message: string;
}

export function warning(path: string, problem: string): Warning {
  return { path, message: `${path}: ${problem}` };
}

/** The path to a key, as it would be written in code. */
export function keyPath(path: string, key: string): string {
  const isIdentifier = /^[\p{L}_$][\p{L}\d_$]*$/u.test(key);
  return isIdentifier ? `${path}.${key}` : `${path}[${JSON.stringify(key)}]`;
}
