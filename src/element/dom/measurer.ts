/** Text is measured at this size. */
const EM = 100;
/** Small text is hinted, and may come out this much wider. */
const HINTING = 1.03;
/** It forgets what it knows beyond this, so that ever new text cannot fill the memory. */
const MOST_CACHED = 5000;

/** Measures text in one font, and can tell when a web font has made its widths wrong. */
export class Measurer {
  readonly context: CanvasRenderingContext2D;
  readonly #font: string;
  readonly #onNewLetter: () => void;
  readonly #widths = new Map<string, number>();
  /** Each letter that it has met, with its width at the time. */
  readonly #letters = new Map<string, number>();

  constructor(context: CanvasRenderingContext2D, font: string, onNewLetter: () => void) {
    this.context = context;
    this.#font = font;
    this.#onNewLetter = onNewLetter;
  }

  get letters(): string {
    return [...this.#letters.keys()].join('');
  }

  /** In ems. */
  readonly measure = (text: string): number => {
    let width = this.#widths.get(text);
    if (width === undefined) {
      width = this.#measureAfresh(text);
      if (this.#widths.size > MOST_CACHED) this.#widths.clear();
      this.#widths.set(text, width);
      this.#noteLetters(text);
    }
    return width;
  };

  isStale(): boolean {
    return [...this.#letters].some(([letter, width]) => this.#measureAfresh(letter) !== width);
  }

  #noteLetters(text: string): void {
    for (const letter of text) {
      if (this.#letters.has(letter)) continue;
      this.#letters.set(letter, this.#measureAfresh(letter));
      this.#onNewLetter();
    }
  }

  #measureAfresh(text: string): number {
    this.context.font = `${EM}px ${this.#font}`;
    return (this.context.measureText(text).width / EM) * HINTING;
  }
}
