// Rewrites numbers as a language has them. d3 chooses the digits, and `Intl` the signs and where they stand.
import { cached } from '../../options/cached.js';
import type { Words } from '../../options/words.js';

/** A number as d3 writes it: its minus, `$`, whole part, decimals, exponent or SI prefix, and `%`. */
const NUMBER = /(−?)(\$?)(\d[\d,]*)(\.\d*)?(e[-+]\d+|[a-zµ])?(%?)/gi;

const formatters = new Map<string, Intl.NumberFormat>();
const digitSets = new Map<string, string[]>();

function numberFormatter(lang: string, options: Intl.NumberFormatOptions = {}): Intl.NumberFormat {
  const key = lang + JSON.stringify(options);
  return cached(formatters, key, () => new Intl.NumberFormat(lang, options));
}

/** Most languages make do with a hyphen, which is hard to see on an axis. */
export function writeWithIntl(value: number, lang: string, options?: Intl.NumberFormatOptions): string {
  return numberFormatter(lang, options)
    .formatToParts(value)
    .map((part) => (part.type === 'minusSign' ? '−' : part.value))
    .join('');
}

export function inOwnDigits(text: string, lang: string): string {
  const digits = cached(digitSets, lang, () =>
    Array.from({ length: 10 }, (_, digit) => writeWithIntl(digit, lang)),
  );
  return text.replace(/\d/g, (digit) => digits[Number(digit)]);
}

/** Fills the digits into a sample of the same length, which keeps leading zeros. */
function regroup(whole: string, lang: string): string {
  const digits = whole.replaceAll(',', '');
  const sample = numberFormatter(lang).format(BigInt('1'.repeat(digits.length)));
  let at = 0;
  return sample.replaceAll(inOwnDigits('1', lang), () => digits[at++]);
}

/** Puts `%` or a currency's sign on the language's side of a number, with its space. */
function addSign(number: string, sign: string, lang: string): string {
  const options: Intl.NumberFormatOptions =
    sign === '%'
      ? { style: 'percent' }
      : { style: 'currency', currency: 'EUR', currencyDisplay: 'narrowSymbol' };
  const own: Record<string, string | undefined> = { integer: number, currency: sign };
  return numberFormatter(lang, { ...options, maximumFractionDigits: 0 })
    .formatToParts(0)
    .map(({ type, value }) => own[type] ?? value)
    .join('');
}

/** Only what is grouped in `text` is grouped again, so a year stays whole. `unit` is a sign to add. */
export function localize(text: string, { lang }: Words, unit?: string): string {
  if (!lang) return text;
  return text.replace(NUMBER, (_, minus, dollar, whole, decimals = '', suffix = '', percent) => {
    const point = decimals && writeWithIntl(0.5, lang).replace(/\p{N}/gu, '');
    const digits = (whole.includes(',') ? regroup(whole, lang) : whole) + point + decimals.slice(1) + suffix;
    const number = inOwnDigits(digits, lang);
    const sign = unit ?? (dollar || percent);
    // In Arabic and Hebrew the minus comes with a mark, which keeps it on its side.
    const before = minus && writeWithIntl(-1, lang).replace(/\p{N}/u, '');
    return before + (sign ? addSign(number, sign, lang) : number);
  });
}
