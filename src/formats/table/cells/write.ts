// Typed values as the cells of a table: times become the text that a CSV file would hold.

/** `2025-03-07T09:30:00`, with milliseconds if it has some, and without a zone. A time that no `Date` holds stays a number. */
export function writeDateTime(time: number): string {
  return new Date(time).toJSON()?.replace(/(\.000)?Z$/, '') ?? `${time}`;
}

export function writeDate(time: number): string {
  return writeDateTime(time).replace('T00:00:00', '');
}

/** 0.3 for 0.30000000000000004. A spreadsheet shows 15 digits too. */
export function withoutNoise(number: number): number {
  return Number.isInteger(number) ? number : Number(number.toPrecision(15));
}
