// The fast path gives exactly what the careful path gives.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { inputOf, warningsOf } from '../../dist/data/chart-data.js';
import { finish } from '../../dist/data/work.js';
import { NamedFile } from '../../dist/formats/file.js';
import { parse } from '../../dist/formats/index.js';
import { planFile, recallTable } from '../../dist/formats/large-table.js';
import { readFileInSteps } from '../../dist/formats/read.js';
import { Shape } from '../../dist/formats/table/packed/shapes.js';
import { readPlain } from '../../dist/formats/table/scan/plain.js';
import { scanAll, ScanStream } from '../../dist/formats/table/scan/stream.js';
import { readOptions } from '../../dist/options/index.js';
import { parseIso } from '../../dist/options/iso.js';
import { logFile } from '../workloads.js';
import { SEEDED } from './arbitrary.js';
import { largeTable } from './large-tables.js';

const [FAST, CAREFUL] = [0, Infinity];
const RUNS = Number(process.env.RUNS ?? 300);
const encode = (text) => new TextEncoder().encode(text);

/** All that comes of reading a file: the input and the warnings, or the error. */
function outcomeOf(file, given, path) {
  const options = readOptions(given, 'parse');
  try {
    const data = finish(readFileInSteps(file, options, path));
    const { items, classes, headers, measure } = data.dataset ?? {};
    const input = inputOf(data, options);
    // A unit makes a format that is a function.
    for (const view of input.linear) if (typeof view.format === 'function') view.format = view.format(1);
    return { input, warnings: warningsOf(data), items, classes, headers, measure };
  } catch (error) {
    if (error.name !== 'RainbowError') throw error;
    return { path: error.path, message: error.message };
  }
}

/** Reads it both ways, and says whether the fast path was taken. */
function compare(content, options = {}) {
  const file = new NamedFile(content);
  const outcome = outcomeOf(file, options, FAST);
  assert.deepEqual(outcome, outcomeOf(content, options, CAREFUL));
  return { ...outcome, isFast: recallTable(file, readOptions(options, 'parse')) !== undefined };
}

describe('the fast path', () => {
  it('gives what the careful path gives, errors and warnings included', () => {
    const seen = { charts: 0, warnings: 0, errors: 0 };
    const property = fc.property(largeTable, ({ file, options }) => {
      const { isFast, input, warnings } = compare(file, options);
      if (isFast) seen[input ? 'charts' : 'errors']++;
      if (isFast && warnings?.length) seen.warnings++;
    });
    fc.assert(property, { ...SEEDED, numRuns: RUNS, endOnFailure: true });
    // The test must not pass only because every file was left to the careful path.
    assert.ok(seen.charts > RUNS * 0.4, JSON.stringify(seen));
    assert.ok(seen.warnings > RUNS * 0.1 && seen.errors > RUNS * 0.1, JSON.stringify(seen));
  });

  it('scans the same, however the file is cut into pieces', () => {
    const sizes = fc.array(fc.integer({ min: 1, max: 300 }), { minLength: 1, maxLength: 5 });
    // A code may be spent on a cell that was cut off, so only which rows share one counts.
    const plainly = (scan) =>
      scan && {
        ...scan,
        starts: scan.starts.subarray(0, scan.count),
        columns: scan.columns.map(({ shapes, numbers, codes }) => ({
          shapes,
          numbers: numbers?.some((number) => !isNaN(number)) ? numbers : undefined,
          firsts: codes?.map((code) => codes.indexOf(code)),
        })),
      };
    const property = fc.property(largeTable, sizes, ({ file }, pieces) => {
      const plan = typeof file !== 'string' && finish(planFile(file, { name: '' }, readOptions({}, 'parse')));
      fc.pre(Boolean(plan));
      const stream = new ScanStream(plan);
      for (let at = plan.start, piece = 0; at < file.length; piece++) {
        stream.add(file.subarray(at, (at += pieces[piece % pieces.length])));
      }
      assert.deepEqual(plainly(stream.finish()), plainly(finish(scanAll(file, plan))));
    });
    fc.assert(property, { ...SEEDED, numRuns: 100, endOnFailure: true });
  });

  it('reads a plain number as Number does, and a plain time as parseIso does', () => {
    const number = fc.stringMatching(/^-?[0-9]{1,17}([.,][0-9]{0,20})?$/);
    const time = fc.stringMatching(
      /^[0-2][0-9]{3}-[01][0-9]-[0-3][0-9]([T ][0-2][0-9]:[0-6][0-9](:[0-6][0-9](\.[0-9]{0,11})?)?(Z|[+-][01][0-9](:?[0-6][0-9])?)?)?$/,
    );
    let read = 0;
    const property = fc.property(fc.oneof(number, time), (text) => {
      const numbers = new Float64Array(1);
      const shape = readPlain(encode(`9${text}9`), 1, text.length + 1, numbers, 0);
      if (shape === Shape.text) return;
      read++;
      assert.equal(numbers[0], shape >= Shape.wallTime ? parseIso(text) : Number(text.replace(',', '.')));
    });
    fc.assert(property, { ...SEEDED, numRuns: 20_000 });
    assert.ok(read > 5000, `${read}`);
  });

  // Columns with this many different cells have no codes.
  const LOG = logFile(70_000, false).split('\n');
  const withLine = (line, text) => encode(LOG.with(line - 1, text).join('\n'));

  it('names the place of a bad cell far down, and of a total', () => {
    const bad = compare(withLine(69_000, 'service 1,soon,5,x'));
    assert.deepEqual([bad.isFast, bad.path], [true, 'row 69000, column "start"']);
    const total = compare(withLine(69_000, 'service 1,1,5,Grand total'));
    assert.deepEqual([total.isFast, total.warnings.map(({ path }) => path)], [true, ['row 69000']]);
  });

  it('takes a column for ids only if none comes twice', () => {
    const idsOf = ({ input }) => input.linear[0].categories['service 1'].ids;
    const named = ['item,start,end,id', ...LOG.slice(1)];
    assert.match(idsOf(compare(encode(named.join('\n'))))[0], /^request \d+$/);
    assert.equal(idsOf(compare(encode(named.with(69_000, 'service 1,1,5,request 7').join('\n')))), undefined);
  });

  it('reads a gzipped file, and one in a legacy encoding', () => {
    const text = LOG.slice(0, 2000).join('\n').replaceAll('service', 'café');
    assert.equal(compare(new Uint8Array(gzipSync(text))).isFast, true);
    const legacy = compare(new Uint8Array(Buffer.from(text, 'latin1')));
    assert.equal(legacy.isFast, true);
    assert.match(legacy.warnings[0].message, /Windows-1252/);
  });

  it('keeps its table for another filter, but not for another header', () => {
    const file = new NamedFile(encode(LOG.slice(0, 2000).join('\n')));
    const recalled = (given) => recallTable(file, readOptions(given, 'parse'));
    outcomeOf(file, {}, FAST);
    const { table } = recalled({});
    for (const given of [{ filter: 'item = service 3' }, { filter: 'start = ..5000000000' }]) {
      assert.deepEqual(outcomeOf(file, given, FAST), outcomeOf(file.content, given, CAREFUL));
      assert.equal(recalled(given).table, table);
    }
    assert.equal(recalled({ headerRow: 'none' }), undefined);
  });

  it('leaves the bytes as they were', () => {
    const bytes = encode(LOG.join('\n'));
    const copy = bytes.slice();
    assert.equal(Object.keys(parse(bytes).linear[0].categories).length, 20);
    assert.ok(Buffer.from(bytes).equals(copy));
  });
});
