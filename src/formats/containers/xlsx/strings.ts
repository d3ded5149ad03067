import { scan } from './xml.js';

/** `_x000D_` is how a workbook writes a letter that XML cannot hold. */
export function readString(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16))).trim();
}

/** Joins the runs of a rich text. It hears of each element that closes. */
export class RichText {
  #text = '';
  #lastRun = '';

  close(name: string, text: string): void {
    if (name === 't') {
      this.#text += this.#lastRun;
      this.#lastRun = text;
    }
    // A phonetic run tells how to say the Japanese before it, and is not shown in the cell.
    if (name === 'rPh') this.#lastRun = '';
  }

  /** Gives the text so far, and starts anew. */
  take(): string {
    const text = readString(this.#text + this.#lastRun);
    this.#text = this.#lastRun = '';
    return text;
  }
}

export function readSharedStrings(xml: string): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  scan(xml, { close: (name, text) => (name === 'si' ? strings.push(rich.take()) : rich.close(name, text)) });
  return strings;
}
