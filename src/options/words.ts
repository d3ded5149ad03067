import { cached } from './cached.js';
import { directionOf, embed, hasRightToLeft } from './direction.js';
import { reject } from './error.js';
import { readPairs } from './grammar.js';
import { GERMAN } from './languages/de.js';
import { ENGLISH, type Translation } from './languages/en.js';
import { SPANISH } from './languages/es.js';
import { FRENCH } from './languages/fr.js';
import { JAPANESE } from './languages/ja.js';
import { PORTUGUESE } from './languages/pt.js';
import { CHINESE } from './languages/zh.js';
import { rejectName } from './suggest.js';
import { own, readText } from './values.js';

export const WORDS = {
  /** For dates. */
  locale: 'en-GB',
  ...ENGLISH,
};

export type Words = typeof WORDS & {
  /** For numbers, unless they are in plain English. It comes from the option `lang` alone. */
  lang?: string;
};

const TRANSLATIONS: Record<string, Translation | undefined> = {
  de: GERMAN,
  es: SPANISH,
  fr: FRENCH,
  ja: JAPANESE,
  pt: PORTUGUESE,
  zh: CHINESE,
};

export function readLocale(path: string, locale: string): string {
  try {
    return Intl.getCanonicalLocales(locale)[0];
  } catch {
    return reject(path, locale, 'a language tag such as "de-DE"');
  }
}

/** The words that are given. In an object, other keys are the user's; in text they are slips. */
export function readWords(path: string, given: unknown): Partial<Words> {
  const words: Partial<Words> = {};
  for (const [key, value] of readPairs(path, given, 'reset = Show all; other = The rest')) {
    if (!Object.hasOwn(WORDS, key)) {
      if (typeof given === 'string') rejectName(path, key, 'the key of one of the words', Object.keys(WORDS));
      continue;
    }
    const word = readText(`${path}.${key}`, value);
    if (word !== undefined) words[key as keyof Words] = word;
  }
  // A page that translates only `mismatch` must not get English for an empty chart.
  if (words.mismatch !== undefined) words.empty ??= words.mismatch;
  if (words.locale) readLocale(`${path}.locale`, words.locale);
  else delete words.locale;
  return words;
}

function wordsOfLanguage(lang: string): Words {
  // For a language that it does not know, Intl would take the machine's.
  if (lang === 'en' || !Intl.NumberFormat.supportedLocalesOf(lang).length) return WORDS;
  // Ticks and bins begin at Gregorian months and years, which another calendar would misname.
  const locale = new Intl.Locale(lang, { calendar: 'gregory' });
  // Simplified characters are no stand-in for traditional ones.
  const translation = locale.maximize().script === 'Hant' ? undefined : TRANSLATIONS[locale.language];
  return { ...WORDS, ...translation, locale: `${locale}`, lang };
}

/** By the words that are given, and then by language. */
const merged = new WeakMap<object, Map<string, Words>>();

/** All the words. It is the same object for the same options, so that settings can be compared. */
export function wordsFor({ words, lang = 'en' }: { words?: Partial<Words>; lang?: string }): Words {
  const byLanguage = cached(merged, words ?? WORDS, () => new Map<string, Words>());
  return cached(byLanguage, lang, () => {
    const usual = wordsOfLanguage(lang);
    return words ? { ...usual, ...words } : usual;
  });
}

/** A name as it is shown. An empty cell is read as "(blank)" in every language, so that options can name it. */
export function sayName(name: string, words: Words): string {
  return name === WORDS.blank ? words.blank : name;
}

/** Fills in a word's `{name}` placeholders. Where directions mix, the word and each value keep their own. */
export function say(template: string, values: Record<string, string | number>): string {
  const fill = (write: (value: string) => string): string =>
    template.replace(/\{(\w+)\}/g, (whole, key: string) => write(`${own(values, key) ?? whole}`));
  const plain = fill((value) => value);
  // A word without letters, as "{from} – {to}", takes the direction of its values.
  const direction = hasRightToLeft(plain) && (directionOf(fill(() => '')) ?? directionOf(plain));
  if (!direction) return plain;
  // Marks keep a value from joining its neighbours. Around bare digits they would hide a view from the search.
  const apart = (value: string): string =>
    /^\d+$/.test(value) ? value : direction.mark + embed(value) + direction.mark;
  return embed(fill(apart), direction);
}
