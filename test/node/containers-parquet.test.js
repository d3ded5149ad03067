import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parse } from 'lexicon-rainbow/formats';
import { cellsOf, fixture, read, refuses } from './opened.js';

const STAMPS = ['2025-03-07T09:30:00.250', ''];
const COLUMNS = { itemColumn: 'item', valueColumn: 'value' };

describe('Parquet', () => {
  // With gzip, zstd and Snappy.
  for (const name of ['pyarrow', 'polars', 'duckdb']) {
    it(`from ${name} gives each type as cells`, async () => {
      assert.deepEqual(await cellsOf(fixture(`${name}.parquet`), { nameColumn: 'tags.1' }), {
        item: ['A', 'B'],
        value: [1, 2],
        id: ['4611686018427387905', ''],
        float: [0.1, ''],
        price: [1.234, -0.3],
        day: ['2025-03-03', '1969-12-31'],
        ms: STAMPS,
        us: STAMPS,
        ns: STAMPS,
        utc: [`${STAMPS[0]}Z`, ''],
        clock: ['09:30:00', ''],
        took: ['37:00:00', ''],
        'job.name': ['x', ''],
        'job.due': ['2024-01-02', ''],
        tags: ['a list of 2', 'an empty list'],
        ['__proto__']: ['true', 'false'],
        'tags.1': ['q', ''],
      });
    });
  }

  const bytes = fixture('pyarrow.parquet');

  it('puts only the times without a zone in time-zone', async () => {
    const timeOf = async (valueColumn) => {
      const options = { itemColumn: 'item', nameColumn: 'job.name', valueColumn, timeZone: 'Europe/Berlin' };
      return (await read(bytes, options)).ribbons[0];
    };
    assert.deepEqual(await timeOf('ns'), ['A', Date.parse('2025-03-07T08:30:00.250Z'), 'x']);
    assert.deepEqual(await timeOf('utc'), ['A', Date.parse('2025-03-07T09:30:00.250Z'), 'x']);
  });

  it('says which options have no effect, and which path leads nowhere', async () => {
    const { warnings } = await read(bytes, { ...COLUMNS, fileType: 'parquet', table: 'x', headerRow: 2 });
    for (const name of ['table', 'header-row']) {
      assert.equal(warnings.filter((one) => one.startsWith(`${name}: has no effect`)).length, 1);
    }
    await refuses(bytes, /^name-column: found "tags.7"/, { ...COLUMNS, nameColumn: 'tags.7' });
  });

  it('is for parseAsync, as parse says, but a table may start as it does', () => {
    assert.throws(() => parse(bytes), /a Parquet file.*parseAsync/);
    assert.equal(parse(Buffer.from('PAR1,value\nA,1')).linear.length, 1);
  });

  it('is refused if it is cut, fails a checksum, or has a codec that we lack', async () => {
    for (let at = 5; at < bytes.length; at += 37)
      await refuses(bytes.subarray(0, at), /cut short or damaged/);
    const page = bytes.indexOf('\x1f\x8b', 0, 'latin1');
    await refuses(Uint8Array.from(bytes).fill(7, page + 4, page + 5), /checksum of a page/);
    await refuses(fixture('brotli.parquet'), /compressed with BROTLI\. Write it with zstd/);
  });

  it('is stopped at the limits', async () => {
    for (const name of ['too-long', 'too-repeated']) {
      await refuses(fixture(`${name}.parquet`), /^once unpacked: .*over the limit of 200 MB/);
    }
    await refuses(fixture('too-many.parquet'), /over the limit of 50,000,000 cells/);
  });
});
