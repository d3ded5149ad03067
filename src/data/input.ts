import type { LegendEntry, Marking } from '../options/axis-types.js';
import type { SCALES, SORTS, WEIGHTS } from '../options/table.js';
import type { Value } from '../options/values.js';

export type { LegendEntry, Marking } from '../options/axis-types.js';
export type { Span, Value } from '../options/values.js';

/** A point, a range, or a gap (`null`, `""` or `"NA"`). In format 2, `[start, null]` is still going. */
export type Interval = Value | readonly Value[] | readonly [start: Value, end: null] | null;

/** A list of intervals, or one bare point. */
export type Intervals = readonly Interval[] | Value | null;

/** A key that format 2 reads. In format 1 it is the user's, and may hold anything. */
type Since2<Read> = Read | NonNullable<unknown> | null;

/** The inside of a range, such as a gene's. Its positions are on the axis. */
export interface GivenStructure {
  strand?: Loosely<'+' | '-'> | null;
  /** Ranges in ascending order, which a line joins. */
  blocks?: readonly (readonly number[])[] | null;
  /** The range that has the bar's full height. Absent: all of it. */
  thick?: readonly number[] | null;
}

/** The ribbons of one item in one linear view. Other keys are the user's. */
export interface Entry {
  intervals: Intervals;
  names?: readonly (string | number | null | undefined)[] | string | number;
  colors?: readonly (string | null | undefined)[] | string;
  /** In format 2: a number of 0 or more for each interval. A blank one makes a gap. */
  weights?: Since2<readonly (number | string | null | undefined)[] | number | string>;
  /** In format 2: what makes each interval the same one in new data. */
  ids?: Since2<readonly (string | number | null | undefined)[]>;
  /** In format 2: where a click on each leads. */
  links?: Since2<readonly (string | null | undefined)[]>;
  /** In format 2: for each, more lines for the tooltip and columns for the table. */
  fields?: Since2<readonly (Record<string, unknown> | null | undefined)[]>;
  /** In format 2: for each, the strand and the blocks that its lane shows. */
  structures?: Since2<readonly (GivenStructure | null | undefined)[]>;
  [key: string]: unknown;
}

/** Says which items stand along the top. Other keys are the user's. */
export interface OrdinalView {
  name?: string | number;
  /** Item name to sort value. */
  categories: Record<string, Intervals | Entry>;
  /** Item name to a colour, or to a list: the item's, its ribbons' in turn, its outline's. */
  colors?: Record<string, string | readonly string[]>;
  /** `"stackEqual"` shares an item's width equally; `"stack"` shares it by length. */
  mode?: string | boolean | null;
  partition?: string | boolean | null;
  [key: string]: unknown;
}

export type ScaleName = (typeof SCALES)[number];
export type WeightName = (typeof WEIGHTS)[number];
export type SortName = (typeof SORTS)[number];

/** Keeps an editor's suggestions while taking the plain `string` that JSON imports are typed with. */
type Loosely<Names> = Names | (string & {});

/** Says which ribbons each item sends to the axis. Other keys are the user's. */
export interface LinearView {
  name?: string | number;
  /** Item name to its entry, or to the index of the linear view that holds the entry. */
  categories: Record<string, Entry | number | string>;
  /** Two ends, of which `null` is left to the data, or `"shared"` for one axis over all views. */
  domain?: readonly (Value | null)[] | Loosely<'shared'>;
  /** `false` hides the axis; a colour colours it. */
  axis?: boolean | string | null;
  /** A d3-format specifier (on a time axis, one such as `%d %b %Y`), or a function. */
  format?: string | ((value: number) => string);
  glyph?: string | false | null;
  sort?: Loosely<SortName> | false | null;
  /** `"stack"` or `"intervalize"`, alone or as `[word, offset]`. */
  mode?: string | boolean | readonly (string | number | boolean)[] | null;
  /** `"stack"` or `"justify"`. */
  gMode?: string | boolean | null;
  partition?: string | boolean | null;
  scale?: Loosely<ScaleName>;
  /** An IANA name such as `"Europe/Berlin"`, or `"local"`. UTC when absent. */
  timeZone?: string;
  /** A count, values, or `[value, label]` pairs. */
  ticks?: number | string | readonly (Value | readonly Value[])[];
  title?: string;
  /** `true`, or the colour of the grid lines. */
  grid?: boolean | string;
  markings?: readonly Marking[];
  /** Entries, a map from label to colour, or `true` for the items' colours. */
  legend?: boolean | readonly LegendEntry[] | Record<string, string>;
  /** In format 2: weighs the ribbons that have no weights of their own. */
  weight?: Since2<WeightName>;
  /** In format 2: intervals that agree in item, colour and foot become one ribbon. */
  combine?: Since2<boolean>;
  /** In format 2: each item gets a lane above the axis. */
  lanes?: Since2<boolean>;
  /** In format 2: each tab shows its item's total. */
  totals?: Since2<boolean>;
  /** In format 2: the values are stacked as shares of 100. */
  percent?: Since2<boolean>;
  /** In format 2: text above and below the chart, in which `{view}` is the view's name. */
  heading?: Since2<string>;
  subheading?: Since2<string>;
  caption?: Since2<string>;
  /** In format 2: letters for the positions from 1 on, which show under the lanes once they fit. */
  sequence?: Since2<string>;
  /** In format 2: the `filter` that its rows have passed, and which is not applied again. */
  filtered?: Since2<string>;
  [key: string]: unknown;
}

export interface Input {
  /** 2 for format 2. Without that, the keys that it adds are the user's. */
  rainbow?: Since2<2>;
  ordinal: readonly OrdinalView[];
  linear: readonly LinearView[];
}

export type ViewKind = 'ordinal' | 'linear';
