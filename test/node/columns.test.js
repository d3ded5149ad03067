import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as arrow from 'apache-arrow';
import fc from 'fast-check';
import { fromData, parse, parseAsync } from 'lexicon-rainbow/formats';
import { layout } from 'lexicon-rainbow/layout';
import { toSVG } from 'lexicon-rainbow/svg';
import { findReader } from '../../dist/formats/registry.js';
import { DEFAULT_OPTIONS } from '../../dist/options/index.js';
import { SEEDED } from './arbitrary.js';
import { chartOf, feetOf } from './stand-in.js';
import { fails, reads, ribbonsOf } from './tables.js';

/** The input with its warnings, or the error. */
function outcomeOf(value, options) {
  const warnings = [];
  try {
    const input = fromData(value, { ...options, onWarning: (warning) => warnings.push(warning) });
    // A unit's format is a function, and no two of those are equal.
    const linear = input.linear.map((view) => ({ ...view, format: view.format?.unit ?? view.format }));
    return { input: { ...input, linear }, warnings };
  } catch (error) {
    assert.equal(error.name, 'RainbowError', error.stack);
    return { error: error.message };
  }
}

function rowsOf(columns) {
  const lists = Object.entries(columns);
  return Array.from(lists[0][1], (_, row) =>
    Object.fromEntries(lists.map(([key, list]) => [key, list[row]])),
  );
}

const maybe = (...choices) => fc.constantFrom(undefined, undefined, undefined, ...choices);
const anyOptions = fc.record({
  scale: maybe('time'),
  timeZone: maybe('Europe/Berlin'),
  timeUnit: maybe(undefined, 's'),
  decimal: maybe(','),
  filter: maybe(undefined, 'item != a', 'start = 3..'),
  openEnd: maybe(true),
  maxRows: maybe(3),
});

const label = fc.constantFrom('a', 'b', ' a ', 'Total', '__proto__', 'é', '# note', '7', '', null);
const whole = fc.oneof(fc.integer({ min: -9, max: 30 }), fc.constantFrom(2020, 20240131, 1.7e9, 1.7e12));
const fraction = fc.oneof(whole, fc.constantFrom(0.5, 1.234, -0, NaN, 1e15, Infinity));
const date = fc.date({ min: new Date('1990-01-01'), max: new Date('2030-01-01'), noInvalidDate: true });
const oddDate = fc.constantFrom(new Date(NaN), new Date('0900-01-01'), new Date(8e15), '2024-03-31T02:30');
const text = fc.constantFrom('1', '1.234', '2,5', '-3', '007', '5%', 'NA', '2024-01-05', '09:30', 'now');
const withGaps = (value) => fc.oneof({ weight: 5, arbitrary: value }, fc.constantFrom(null, undefined, ''));

/** Each gives a column of a length. */
const LISTS = [
  ...[whole, fraction, date, fc.oneof(date, date, oddDate), text, fc.oneof(whole, text), fc.boolean()].map(
    (value) => (length) => fc.array(withGaps(value), { minLength: length, maxLength: length }),
  ),
  ...[
    [Float64Array, fraction],
    [Float32Array, fraction],
    [Int32Array, whole],
    [BigInt64Array, fc.oneof(whole, whole, whole, fc.constant(2 ** 60)).map(BigInt)],
  ].map(
    ([List, value]) =>
      (length) =>
        fc.array(value, { minLength: length, maxLength: length }).map((list) => List.from(list)),
  ),
];

const anyColumns = fc
  .tuple(
    fc.integer({ min: 1, max: 8 }),
    fc.constantFrom(...LISTS),
    fc.constantFrom(...LISTS),
    fc.constantFrom(['start', 'end'], ['value'], ['start', 'duration'], ['2020', '2021'], ['ordinal'], []),
    fc.subarray(['name', 'color', 'view', 'id']),
  )
  .chain(([length, feet, other, footKeys, keys]) => {
    const labels = fc.array(label, { minLength: length, maxLength: length });
    return fc.record({
      item: labels,
      ...Object.fromEntries(footKeys.map((key) => [key, feet(length)])),
      ...Object.fromEntries(keys.map((key) => [key, fc.oneof(labels, other(length))])),
    });
  });

describe('columns', () => {
  it('give what their rows give as objects, with the same errors and warnings, and are not changed', () => {
    let charts = 0;
    const holds = (columns, options) => {
      const before = structuredClone(columns);
      const outcome = outcomeOf(columns, options);
      assert.deepEqual(outcome, outcomeOf(rowsOf(columns), options));
      assert.equal(String(Object.values(columns)), String(Object.values(before)));
      if (outcome.input) charts++;
    };
    fc.assert(fc.property(anyColumns, anyOptions, holds), { ...SEEDED, numRuns: 2000 });
    assert.ok(charts > 500, `${charts}`);
  });

  const columns = { item: ['a', 'b'], start: Float64Array.of(1, 2), end: BigInt64Array.of(3n, 5n) };
  const ribbons = [
    ['a', [1, 3]],
    ['b', [2, 5]],
  ];

  it('work in parse, parseAsync, toSVG and sources', async () => {
    reads(columns, {}, { ribbons });
    assert.deepEqual(ribbonsOf(await parseAsync(columns)), ribbons);
    const svg = toSVG(rowsOf(columns));
    assert.equal(toSVG(columns), svg);
    assert.equal(
      toSVG(null, { sources: [{ input: columns }] }),
      toSVG(null, { sources: [{ input: rowsOf(columns) }] }),
    );
  });

  it('are read from JSON, also under the key that table names', () => {
    const plain = { item: ['a', 'b'], start: [1, 2], end: [3, 5] };
    reads(JSON.stringify(plain), {}, { ribbons });
    reads(JSON.stringify({ page: 1, data: { log: plain } }), { table: 'data.log' }, { ribbons });
  });

  it('have more different names than a dictionary takes', () => {
    const name = Array.from({ length: 21_000 }, (_, row) => `n${row}`);
    const { ribbons: all } = layout(parse({ item: name.map(() => 'a'), value: name.map(() => 1), name }));
    assert.equal(all.at(20_999).name, 'n20999');
  });

  it('name the two that differ in length, and the row of a bad cell', () => {
    fails(
      { item: ['a', 'b'], value: [1] },
      'column "value"',
      /found 1 values?, expected 2, as in column "item"/,
    );
    fails({ item: ['a'], value: new Float64Array(0) }, 'column "value"', /found 0 values/);
    fails({ item: ['a', 'b', 'c'], value: [1, 2, 'x'] }, 'row 3, column "value"', /expected a number/);
    fails('{"item":["a"],"value":1}', 'column "value"', /expected an array/, { fileType: 'columns' });
  });

  it('leave every other shape to its reader', () => {
    const readerOf = (value) => findReader(value, DEFAULT_OPTIONS).name;
    assert.equal(readerOf({ ordinal: [], linear: [] }), 'input');
    assert.equal(readerOf({ ordinal: [{ categories: {} }] }), 'input');
    assert.equal(readerOf({ data: [null, [1, 2]], label: ['a'] }), 'flot');
    assert.equal(readerOf({ tracks: [] }), 'canvasxpress');
    assert.equal(readerOf({ columns: ['item', 'value'], data: [['a', 1]] }), 'keyed rows');
    assert.equal(readerOf({ tags: ['x'], rows: [] }), 'keyed rows');
    assert.equal(readerOf({ tags: ['x'], rows: [{ item: 'a', value: 1 }] }), 'keyed rows');
  });

  it('are copied, so that a change in place shows only once they are read again', () => {
    const given = { item: ['a'], value: Float64Array.of(1), name: ['first'], day: [new Date(0)] };
    const chart = chartOf({ input: given, valueColumn: 'value', tooltipColumns: ['day'] });
    given.value[0] = 2;
    given.name[0] = 'second';
    given.day[0].setTime(1e12);
    const { name, value, fields } = chart.update({ sort: '>' }).state.layout.ribbons.at(0);
    assert.deepEqual([name, value, fields.day], ['first', 1, '1970-01-01T00:00:00.000Z']);
    assert.deepEqual(feetOf(chart.update({ input: given })), ['a 2 2']);
  });

  it("are read through a framework's proxies", () => {
    const watched = (value) =>
      Array.isArray(value) || value?.constructor === Object
        ? new Proxy(value, { get: (target, key) => watched(target[key]), set: () => assert.fail() })
        : value;
    reads(watched({ ...columns, end: [3, 5] }), {}, { ribbons });
  });
});

/** A column of this type, from the numbers that Arrow stores. */
function stored(type, values, toStored = BigInt) {
  const data = type.ArrayType.from(values, (value) => toStored(value ?? 0));
  const nullBitmap = arrow.util.packBools(values.map((value) => value !== null));
  return arrow.makeVector(arrow.makeData({ type, data, length: values.length, nullBitmap, nullCount: -1 }));
}

function decimals(values, scale) {
  const words = BigInt64Array.from(values.flatMap((value) => [BigInt(value ?? 0), value < 0 ? -1n : 0n]));
  const nullBitmap = arrow.util.packBools(values.map((value) => value !== null));
  const type = new arrow.Decimal(scale, 20, 128);
  const data = new Uint32Array(words.buffer);
  return arrow.makeVector(arrow.makeData({ type, data, length: values.length, nullBitmap, nullCount: -1 }));
}

const built = (type) => (values) => arrow.vectorFromArray(values, type);
const same = (value) => value;
const small = fc.integer({ min: -99, max: 999 });
const second = date.map((time) => Math.floor(time / 1000));
const wall = (time) => new Date(time).toJSON().replace(/(\.000)?Z/, '');
const clock = (seconds) => new Date(seconds * 1000).toJSON().slice(11, 19);
const inUnit = (type, unit) => (values) =>
  type.bitWidth === 32
    ? stored(type, values, (seconds) => seconds * 1000 ** unit)
    : stored(type, values, (seconds) => BigInt(seconds) * 1000n ** BigInt(unit));

/** The values, the vector that holds them, and what each is in a row object. */
const LABEL_TYPES = [
  [label, built(new arrow.Utf8()), same],
  [label, built(new arrow.LargeUtf8()), same],
  [
    label,
    (values) => arrow.vectorFromArray(values, new arrow.Dictionary(new arrow.Utf8(), new arrow.Int8())),
    same,
  ],
  [fc.boolean(), built(new arrow.Bool()), same],
  [small, built(new arrow.Int16()), same],
];
const FOOT_TYPES = [
  [small, built(new arrow.Int32()), same],
  [whole.map(BigInt), built(new arrow.Int64()), same],
  [fraction, built(new arrow.Float64()), same],
  [small, built(new arrow.Float32()), same],
  [fc.constantFrom(1, 2.5, -8), built(new arrow.Float16()), same],
  [text, built(new arrow.Utf8()), same],
  [small, (values) => decimals(values, 2), (cents) => cents / 100],
  [small, (days) => stored(new arrow.DateDay(), days, Number), (days) => wall(days * 864e5).slice(0, 10)],
  [
    small,
    (days) => stored(new arrow.DateMillisecond(), days, (day) => BigInt(day * 864e5)),
    (days) => wall(days * 864e5).slice(0, 10),
  ],
  ...[0, 1, 2, 3].flatMap((unit) => [
    [second, inUnit(new arrow.Timestamp(unit), unit), (seconds) => wall(seconds * 1000)],
    [second, inUnit(new arrow.Timestamp(unit, 'Asia/Tokyo'), unit), (seconds) => new Date(seconds * 1000)],
    [fc.nat(86_399), inUnit(new arrow.Time(unit, unit < 2 ? 32 : 64), unit), clock],
    [fc.nat(86_399), inUnit(new arrow.Duration(unit), unit), clock],
  ]),
];

const anyArrow = fc
  .tuple(fc.constantFrom(...LABEL_TYPES), fc.constantFrom(...FOOT_TYPES), fc.constantFrom(...LABEL_TYPES))
  .chain(([item, foot, name]) => {
    const types = { item, start: foot, end: foot, name };
    const row = fc.record(
      Object.fromEntries(Object.entries(types).map(([key, [value]]) => [key, fc.option(value)])),
    );
    const chunks = fc.array(fc.array(row, { minLength: 1, maxLength: 11 }), { minLength: 1, maxLength: 3 });
    return fc.tuple(chunks, fc.nat(9)).map(([parts, skipped]) => {
      const mapTypes = (make) =>
        Object.fromEntries(Object.entries(types).map(([key, type]) => [key, make(key, type)]));
      const vectorOf = (key, [, build]) =>
        new arrow.Vector(parts.flatMap((part) => build(part.map((one) => one[key])).data));
      const rows = parts
        .flat()
        .map((one) => mapTypes((key, type) => (one[key] === null ? null : type[2](one[key]))));
      const first = skipped % rows.length;
      return { table: new arrow.Table(mapTypes(vectorOf)).slice(first), rows: rows.slice(first) };
    });
  });

describe('an Arrow table', () => {
  it('gives what its rows give as objects, in every type, with nulls, in chunks and as a slice', () => {
    let charts = 0;
    const holds = ({ table, rows }, options) => {
      const outcome = outcomeOf(table, options);
      assert.deepEqual(outcome, outcomeOf(rows, options));
      if (outcome.input) charts++;
    };
    fc.assert(fc.property(anyArrow, anyOptions, holds), { ...SEEDED, numRuns: 600 });
    assert.ok(charts > 200, `${charts}`);
  });

  it('may be a record batch, come from a file, or have no rows', () => {
    const table = arrow.tableFromArrays({ item: ['a', 'b'], value: Int32Array.of(1, 2) });
    const ribbons = [
      ['a', 1],
      ['b', 2],
    ];
    reads(table.batches[0], {}, { ribbons });
    reads(arrow.tableFromIPC(arrow.tableToIPC(table)), {}, { ribbons });
    reads(table.slice(0, 0), {}, { ribbons: [] });
    assert.equal(toSVG(table), toSVG('item,value\na,1\nb,2'));
  });

  it('may give its vectors as columns, but not its batches as a list', () => {
    const table = arrow.tableFromArrays({ kind: ['a', 'b'], size: Int32Array.of(1, 2) });
    const ribbons = [
      ['a', 1],
      ['b', 2],
    ];
    reads({ item: table.getChild('kind'), value: table.getChild('size') }, {}, { ribbons });
    reads({ item: ['a', 'b'], value: table.getChild('size') }, {}, { ribbons });
    assert.throws(() => fromData(table.batches), /list of Arrow record batches.*new Table\(batches\)/);
  });

  it('keeps the milliseconds of a time in nanoseconds, and all the digits of a long id', () => {
    const value = stored(new arrow.TimestampNanosecond('UTC'), [1_700_000_000_123_999_999n]);
    const id = stored(new arrow.Uint64(), [2n ** 63n + 1n]);
    const [ribbon] = layout(
      parse(new arrow.Table({ item: arrow.vectorFromArray(['a']), value, id })),
    ).ribbons;
    assert.deepEqual([ribbon.from, ribbon.id], [1_700_000_000_123, '9223372036854775809']);
  });

  it('has structs and lists as JSON rows have objects and lists', () => {
    const rows = [
      { job: { name: 'a', took: 3 }, tags: ['x', 'y'] },
      { job: { name: 'b', took: 5 }, tags: ['z'] },
    ];
    const field = (name, type) => new arrow.Field(name, type);
    const table = new arrow.Table({
      job: built(new arrow.Struct([field('name', new arrow.Utf8()), field('took', new arrow.Float64())]))(
        rows.map(({ job }) => job),
      ),
      tags: built(new arrow.List(field('tag', new arrow.Utf8())))(rows.map(({ tags }) => tags)),
    });
    const named = { itemColumn: 'tags.0', valueColumn: 'job.took' };
    for (const options of [{}, named, { itemColumn: 'job' }, { valueColumn: 'tags' }]) {
      assert.deepEqual(outcomeOf(table, options), outcomeOf(rows, options));
    }
    assert.deepEqual(
      ribbonsOf(parse(table, named)).map(([item, value]) => `${item} ${value}`),
      ['x 3', 'z 5'],
    );
  });
});
