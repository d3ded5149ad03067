import type { RainbowProperties } from './properties.js';

/** The element, as its controllers and its interface's parts know it. */
export interface Host extends RainbowProperties {
  toSVG(): string;
  toPNG(scale?: number): Promise<Blob>;
  toCSV(): string;
}
