// What a table's colour column gives its ribbons and its items.
import type { ColorClass, DatasetItem, StringColumn } from '../../data/dataset.js';
import type { Labels } from './packed/labels.js';

/** For the items of ribbons that are coloured by class, where a palette colour would belie the legend. */
const NEUTRAL = '#656e7d';

function recode(codes: Uint32Array, byCode: Uint32Array): Uint32Array {
  const recoded = new Uint32Array(codes.length);
  for (let row = 0; row < codes.length; row++) recoded[row] = byCode[codes[row]];
  return recoded;
}

/** For a column of classes, which stand in the order of its texts. */
export function classCodesOf({ codes, texts }: Labels): Uint32Array {
  return recode(
    codes,
    Uint32Array.from(texts, (_, place) => place + 1),
  );
}

/** For a column of colours. */
export function ownColorsOf({ codes, texts }: Labels): StringColumn {
  const strings = [''];
  const byCode = Uint32Array.from(texts, (text) => (text ? strings.push(text) - 1 : 0));
  return { codes: recode(codes, byCode), strings };
}

/** Each item's place among the colour column's texts, if all its ribbons have one and the same. */
function sharedPlaces(item: Labels, color: Labels): Int32Array | undefined {
  const shared = new Int32Array(item.texts.length).fill(-1);
  for (let row = 0; row < item.codes.length; row++) {
    const before = shared[item.codes[row]];
    if (before >= 0 && before !== color.codes[row]) return undefined;
    shared[item.codes[row]] = color.codes[row];
  }
  return shared;
}

/** Gives each item the colour that all its ribbons have, with its class. `item` is absent where the columns are the items. */
export function colorItems(
  items: DatasetItem[],
  item: Labels | undefined,
  color: Labels,
  classes: ColorClass[] | undefined,
): DatasetItem[] {
  const shared = item && sharedPlaces(item, color);
  if (!shared) return classes ? items.map((one) => ({ ...one, colors: [NEUTRAL] })) : items;
  return items.map((one, at) => {
    const own = classes?.[shared[at]].color ?? color.texts[shared[at]];
    return { ...one, colors: own ? [own] : [], class: classes && shared[at] };
  });
}
