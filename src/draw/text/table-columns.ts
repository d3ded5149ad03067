// The columns of the table that stands in for the chart.
import type { Field } from '../../data/dataset.js';
import { fieldOf } from '../../data/details.js';
import type { Interval } from '../../data/input.js';
import type { Layout } from '../../layout/layout.js';
import { ribbonTarget } from '../../layout/target.js';
import { asList, isGap, toNumber, toNumberOrTime } from '../../options/values.js';
import type { Words } from '../../options/words.js';
import { startsDay } from '../../options/zone.js';
import { cutName, cutShort } from './cut.js';
import { endsOf, isOpen, valueFormat, withOwnAxis, writeValue } from './format.js';
import { writeField, writeShare } from './summary.js';
import { weightName, writeWeight } from './weights.js';

export interface RibbonColumn {
  head: string;
  textAt(position: number): string;
  /** What it sorts by, where that is not its text. NaN comes last. */
  numberAt?(position: number): number;
  /** It holds numbers or dates that we write. */
  isValue?: boolean;
  /** Its cells are the ribbons' links. */
  linked?: boolean;
}

/** Fields are looked for among this many ribbons of each item, and times of day among this many in all. */
const SAMPLE = 200;

/** A table's start and end, or else the value as a tooltip has it. */
function footColumns(layout: Layout, words: Words): RibbonColumn[] {
  const { value = words.value, start, end } = layout.about.headers ?? {};
  const valueAt = (position: number): Interval => layout.ribbons.at(position).value;
  const endAt = (position: number, side: number): number => endsOf(layout, valueAt(position))[side];
  const numberAt = (position: number): number => endAt(position, 0);
  if (!start || !end) {
    return [{ head: value, numberAt, textAt: (position) => writeValue(layout, valueAt(position), words) }];
  }
  const own = withOwnAxis(layout);
  const hasClock = (position: number): boolean =>
    own.axis.scale === 'time' &&
    asList(valueAt(position)).some(
      (one) => !isGap(one) && !startsDay(toNumberOrTime(one), own.axis.timeZone),
    );
  // Among times of day, a date alone would read as all of that day and not as its midnight.
  const isTimed = Array.from({ length: Math.min(layout.ribbons.length, SAMPLE) }).some((_, at) =>
    hasClock(at),
  );
  const write = (position: number, side: number): string =>
    valueFormat(own, words, isTimed || hasClock(position))(endAt(position, side));
  const writeEnd = (position: number): string => {
    if (isOpen(valueAt(position))) return words.ongoing;
    return Array.isArray(valueAt(position)) ? write(position, 1) : '';
  };
  return [
    { head: start, numberAt, textAt: (position) => write(position, 0) },
    { head: end, numberAt: (position) => endAt(position, 1), textAt: writeEnd },
  ];
}

function amountColumns(layout: Layout, words: Words): RibbonColumn[] {
  const { items, ribbons, measure, percent } = layout;
  const { from, to, weight } = ribbons.columns;
  const weighed = (position: number, part: 'weight' | 'share'): string =>
    writeWeight(layout, ribbonTarget(layout, position), words)?.[part] ?? '';
  const weightAt = (position: number): number => weight?.[position] ?? NaN;
  const share: RibbonColumn = percent
    ? {
        head: words.share,
        numberAt: (at) => to[at] - from[at],
        textAt: (at) => writeShare(layout, at, words),
      }
    : {
        head: words.share,
        numberAt: (at) => weightAt(at) / (items[ribbons.itemAt(at)].weight ?? NaN),
        textAt: (at) => weighed(at, 'share'),
      };
  if (!measure) return percent ? [share] : [];
  return [
    { head: weightName(layout, words), numberAt: weightAt, textAt: (at) => weighed(at, 'weight') },
    share,
  ];
}

function fieldColumns({ items, ribbons }: Layout, words: Words): RibbonColumn[] {
  const names = new Set<string>();
  items.forEach(({ start, end }, item) => {
    for (let position = start; position < Math.min(end, start + SAMPLE); position++) {
      for (const name in ribbons.extrasAt(position, item).fields) names.add(name);
    }
  });
  return [...names].map((head) => {
    const fieldAt = (position: number): Field => fieldOf(ribbons.extrasAt(position), head) ?? '';
    return {
      head,
      textAt: (position) => writeField(fieldAt(position), words),
      numberAt: (position) => toNumber(fieldAt(position)),
    };
  });
}

function classColumn({ ribbons, about }: Layout, head: string, words: Words): RibbonColumn {
  const values = new Map<string | undefined, number | undefined>(
    about.classes?.map(({ name, value }) => [name, value]),
  );
  return {
    head,
    textAt: (position) => cutName(ribbons.classAt(position) ?? '', words),
    numberAt: (position) => values.get(ribbons.classAt(position)) ?? NaN,
  };
}

/** Under the user's own names where the data was a table. A column that has two uses stands once. */
export function columnsOfTable(layout: Layout, words: Words): RibbonColumn[] {
  const { items, ribbons, about } = layout;
  const { item = words.item, name = words.name, color = words.class } = about.headers ?? {};
  const hasNames = !about.headers?.item || about.headers.name !== undefined;
  const columns: RibbonColumn[] = [
    {
      head: item,
      textAt: (position) => cutName(items[ribbons.itemAt(position)].name, words),
      linked: !hasNames || name === item,
    },
    ...(hasNames
      ? [{ head: name, textAt: (position: number) => cutShort(ribbons.nameAt(position) ?? ''), linked: true }]
      : []),
    ...[...footColumns(layout, words), ...amountColumns(layout, words)].map((one) => ({
      ...one,
      isValue: true,
    })),
    ...(about.classes ? [classColumn(layout, color, words)] : []),
    ...fieldColumns(layout, words),
  ];
  return columns.filter(
    ({ head }, place) => !head || columns.findIndex((one) => one.head === head) === place,
  );
}
