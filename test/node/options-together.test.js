import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { toSVG } from 'lexicon-rainbow/svg';
import { writeCSV } from '../../dist/draw/export/csv.js';
import { describeTarget } from '../../dist/draw/text/summary.js';
import { columnsOfTable } from '../../dist/draw/text/table-columns.js';
import { itemTarget, ribbonTarget } from '../../dist/layout/target.js';
import { SEEDED } from './arbitrary.js';
import { chartOf } from './stand-in.js';

const one = (...choices) => fc.constantFrom(...choices);
const maybe = (...choices) => one(undefined, undefined, ...choices);
const row = fc.tuple(
  one('A', 'B', 'C', 'Other'),
  one('', 0, 1, 7),
  one('', 2, 30),
  one('', 'x', 'y'),
  one('', 1, 5),
  one('v', 'w'),
);
const table = fc
  .array(row, { minLength: 1 })
  .map((rows) => ['item,start,end,name,color,view', ...rows].join('\n'));
const options = fc.record({
  mode: maybe('stack', 'intervalize'),
  gMode: maybe('stack', 'justify'),
  scale: maybe('symlog', 'time'),
  weight: maybe('count', 'length'),
  combine: maybe(true),
  lanes: maybe(true),
  totals: maybe(true),
  percent: maybe(true),
  openEnd: maybe(true),
  filter: maybe('name != x', 'start = 1..'),
  itemOrder: maybe('name', 'total', 'position', 'C; A'),
  maxItems: maybe(2, 3),
  hide: maybe('A', '1; B', 'A; B; C; Other', '1; 5; (blank)'),
  colors: maybe('white..red', '1 = red; A = blue'),
  domain: maybe('shared', '0..', '..5', '40..0'),
  legend: maybe(true, 'off'),
  tooltipColumns: maybe('end'),
  heading: maybe('In {view}'),
  caption: maybe('Made up'),
  width: maybe(120, 360),
  height: maybe(40, 300),
});
const BROKEN = /NaN|undefined|Infinity|\[object/;

it('any options together give our error, or a chart with no broken number or word in it', () => {
  let drawn = 0;
  const holds = (input, given) => {
    const { state } = chartOf({ input, ...given });
    if (state.error) {
      assert.throws(() => toSVG(input, given), { name: 'RainbowError', message: state.error.message });
      return;
    }
    const { layout, words, pose } = state;
    const positions = [...pose.ribbons.ids];
    const targets = [
      ...layout.items.map((_, item) => itemTarget(item)),
      ...positions.map((at) => ribbonTarget(layout, at)),
    ];
    const cells = columnsOfTable(layout, words).flatMap(({ textAt }) => positions.map(textAt));
    const said = [
      ...targets.flatMap((target) => describeTarget(layout, target, words)),
      ...cells,
      writeCSV(pose),
    ];
    for (const text of [
      toSVG(input, given),
      toSVG(null, { ...given, sources: [{ input }, { input }] }),
      ...said,
    ]) {
      assert.doesNotMatch(text.replace(/href="[^"]*"/, ''), BROKEN);
    }
    drawn++;
  };
  fc.assert(fc.property(table, options, holds), SEEDED);
  assert.ok(drawn > SEEDED.numRuns / 2, `Only ${drawn} were drawn.`);
});
