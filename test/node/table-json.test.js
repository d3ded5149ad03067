import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { columnsOf } from 'lexicon-rainbow/formats';
import { fails, reads } from './tables.js';

const OAK_ELM = [
  ['Oak', 12],
  ['Elm', 9],
];
const ROWS = OAK_ELM.map(([tree, height]) => ({ tree, height }));
const json = JSON.stringify;

describe('rows in JSON', () => {
  const FORMS = {
    'under nested keys': { ok: true, result: { records: ROWS } },
    'beside a schema': { schema: { fields: [{ name: 'tree' }, { name: 'height' }] }, data: ROWS },
    'as lists beside their names': { columns: ['tree', 'height'], rows: OAK_ELM },
    'as lists beside described columns': { columns: [{ name: 'tree' }, { name: 'height' }], values: OAK_ELM },
    'as pandas splits them': { columns: ['height'], index: ['Oak', 'Elm'], data: [[12], [9]] },
    'as lists under their header': { range: 'A1:B3', values: [['tree', 'height'], ...OAK_ELM] },
    'after a page': [{ page: 1 }, ROWS],
  };
  for (const [form, value] of Object.entries(FORMS)) {
    it(`may stand ${form}`, () => reads(json(value), {}, { ribbons: OAK_ELM, views: ['height'] }));
  }

  it('may be anywhere that table says', () => {
    reads(json([{ name: 'North', trees: ROWS }]), { table: '0.trees' }, { ribbons: OAK_ELM });
  });
});

describe('nested fields', () => {
  const RUNS = json([{ id: 7, job: { name: 'build' }, span: { from: 3, to: 8 }, tags: ['a'] }]);

  it("are columns where the rows' own keys make no chart", () => {
    reads(RUNS, {}, { ribbons: [['build', [3, 8]]] });
    assert.deepEqual(columnsOf(RUNS).slice(-3), ['job.name', 'span.from', 'span.to']);
  });

  it('change nothing where they do', () => {
    const rows = ROWS.map((row) => ({ ...row, type: { name: 'x' }, meta: { start: 1, end: 2 } }));
    reads(json(rows), {}, { ribbons: OAK_ELM });
    fails(json(rows), 'value-column', /The columns are "tree", "height", "type.name", "meta.start"/, {
      valueColumn: 'x',
    });
  });

  it('are offered in place of their object', () => {
    fails(RUNS, 'item-column', /"job" holds objects\. Name a field, such as "job.name"/, {
      itemColumn: 'job',
    });
  });
});

describe('JSON Lines', () => {
  it('has an object or a list in each line', () => {
    reads(`${ROWS.map((row) => json(row)).join('\r\n\r\n')}\r\n`, {}, { ribbons: OAK_ELM });
    reads([['tree', 'height'], ...OAK_ELM].map((row) => json(row)).join('\n'), {}, { ribbons: OAK_ELM });
    reads(json(ROWS[0]), { fileType: 'jsonl' }, { ribbons: [OAK_ELM[0]] });
  });

  it('names the line of a fault', () => {
    const start = `${json(ROWS[0])}\n\n${json(ROWS[1])}\n`;
    fails(`${start}{"tree":"Ash","hei`, 'line 4, column 19', /a closing quote/);
    fails(`${start}{"tree":"Ash","height":"x"}`, 'row 4, column "height"', /found "x"/);
    fails(`${start}7`, 'row 4', /expected an object/);
  });

  it('is no list of rows with one in each line', () => {
    reads(`[${json(ROWS[0])},\n${json(ROWS[1])}]`, {}, { ribbons: OAK_ELM });
  });
});
