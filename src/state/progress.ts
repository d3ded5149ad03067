/** How far the files of one load have come. */
export class Progress {
  readonly #files: { size: number | undefined; bytes: number }[] = [];
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get bytes(): number {
    return this.#files.reduce((sum, { bytes }) => sum + bytes, 0);
  }

  /** From 0 to 1. Absent while any size is not known, or has proved to be that of a compressed form. */
  get share(): number | undefined {
    const sizes = this.#files.map(({ size, bytes }) => (size !== undefined && size >= bytes ? size : NaN));
    const share = this.bytes / sizes.reduce((sum, size) => sum + size, 0);
    return isNaN(share) ? undefined : share;
  }

  /** Gives the function that is told how many of this file's bytes are here. */
  addFile(size: number | undefined): (bytes: number) => void {
    const file = { size, bytes: 0 };
    this.#files.push(file);
    return (bytes) => {
      file.bytes = bytes;
      this.#onChange();
    };
  }
}
