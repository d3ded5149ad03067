import { anyOf } from '../../../options/patterns.js';

/** `Total`, `Grand total`, `Total (all parties)`, `Subtotal`, `All`, and their like in a few languages. */
const TOTAL = new RegExp(
  `^${anyOf(
    /(grand |sub-? ?)?totals?( (all|of|for|général|general|geral)\b.*| \(.*\))?|sum|all|overall/,
    /insgesamt|gesamt|(gesamt|zwischen)?summe|zusammen|ensemble|totale|totaal|totalt|razem|ogółem|итого|всего/,
    /合計|合计|总计|總計|総計|総数|計/,
  )}[:*]?$`,
  'i',
);

/** How each of those starts, in three bytes or more. The scanner decodes only the cells that start so. */
export const TOTAL_STARTS = 'gra sub tot sum all ove ins ges zwi zus ens raz ogó ит вс 合 总 總 総 計'.split(
  ' ',
);

export function isTotal(label: string): boolean {
  return label.length < 60 && TOTAL.test(label);
}
