import type { Warning } from '../options/error.js';

/** A message quotes the file, whose control characters would act on the terminal. */
export function report(message: string): void {
  console.error(`lexicon-rainbow: ${message.replace(/(?!\n)\p{Cc}/gu, '\ufffd')}`);
}

export function warn({ message }: Warning): void {
  report(`warning: ${message}`);
}
