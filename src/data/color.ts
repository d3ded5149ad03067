/** Red, green, blue and alpha, a byte each from the lowest: the order of canvas pixels. It may be signed. */
export type Rgba = number;

export function packColor(red: number, green: number, blue: number, alpha = 255): Rgba {
  return (red | (green << 8) | (blue << 16) | (alpha << 24)) >>> 0;
}
