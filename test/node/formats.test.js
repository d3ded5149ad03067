import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { columnsOf, fromRows, parse } from 'lexicon-rainbow/formats';
import { layout } from 'lexicon-rainbow/layout';
import { deepFreeze } from './arbitrary.js';
import { fails, ribbonsOf, windows1252 } from './tables.js';

const read = (text, options, linear) => ribbonsOf(parse(text, options), linear);
const itemsOf = (input) => layout(input).items.map(({ name }) => name);
const viewsOf = (input) => input.linear.map(({ name }) => name);

describe('finding the columns', () => {
  const CASES = [
    ['Item,VALUE\nA,1', ['A', 1]],
    ['Amount (USD),Category,Label\n1,A,x', ['A', 1, 'x']],
    ['name,value\nA,1', ['A', 1]],
    ['city,people\nA,1', ['A', 1]],
    ['city,people,remarks\nA,1,x', ['A', 1, 'x']],
    ['id,city,people\n7,A,1', ['A', 1]],
    ['year,rain\n2020,1', ['2020', 1]],
    ['task,startTime,endTime\nA,1,2', ['A', [1, 2]]],
    ['type,from,to,score\nA,1,2,high', ['A', [1, 2]]],
    ['item,start,end,value\nA,1,2,unused', ['A', [1, 2]]],
    ['item,start,end\nA,1,', ['A', 1]],
    ['item,start\nA,1', ['A', 1]],
    ['#item,value\nA,1', ['A', 1]],
    ['a,b,c\nx,A,1', ['A', 1, 'x'], { itemColumn: 'B', nameColumn: 'a' }],
    ['item,start,end,n\nA,1,2,3', ['A', 3], { valueColumn: 'n' }],
    ['item,a,b\nA,1,2', ['A', [2, 1]], { startColumn: 'b', endColumn: 'a' }],
    ['item,value,unused,day\nA,1,"1,234",01/02/2024', ['A', 1]],
  ];
  for (const [text, ribbon, options] of CASES) {
    it(`reads ${JSON.stringify(text)}`, () => assert.deepEqual(read(text, options), [ribbon]));
  }

  it('lists the columns when it cannot tell them', () => {
    fails('a,b,c\nx,y,1', 'row 1', /Set item-column\. The columns are "a", "b", "c"\./);
    fails('type,class,value\nx,y,1', 'row 1', /Set item-column/);
    fails('item,value,value\nx,1,2', 'row 1', /Set value-column/);
    fails('item,view,a,b\nx,y,1,2', 'row 1', /Set value-column/);
    fails('a,b\nx,1', 'value-column', /found "c".* "a", "b"/, { valueColumn: 'c' });
  });

  it('does not take a first row of data for a header', () => {
    fails('A,5\nB,6', 'row 1', /expected a header/);
    fails('A,2024-01-01,2024-01-02\nB,2024-01-03,2024-01-04', 'row 1', /expected a header/);
    assert.deepEqual(viewsOf(parse('dose,5,10\nB,6,7', { itemColumn: 'dose' })), ['5', '10']);
  });

  it('makes a view of each number column of a wide table', () => {
    const input = parse('country\t2022\t2020\nA\t1\t2\nB\t\t4');
    assert.deepEqual(viewsOf(input), ['2022', '2020']);
    assert.deepEqual(ribbonsOf(input), [['A', 1]]);
    assert.deepEqual(ribbonsOf(input, 1).flat(), ['A', 2, 'B', 4]);
    for (const names of ['yes,no', 'count,area', 'low,medium,high']) {
      assert.equal(viewsOf(parse(`place,${names}\nA,${names.replace(/\w+/g, 1)}`)).join(), names);
    }
    assert.deepEqual(viewsOf(parse('ISO3\t2020\t2021\nPER\t1\t2')), ['2020', '2021']);
    fails('place,a,b\nA,1,2\nB,3,x\nC,5,6', 'row 3, column "b"', /found "x"/);
  });

  it('gives the names of the columns, and none for other formats', () => {
    assert.deepEqual(columnsOf('A title\n\na;b c\nx;1,5'), ['a', 'b c']);
    assert.deepEqual(columnsOf('[{"a":1},{"b":2}]'), ['a', 'b']);
    for (const text of ['[[[1,2]]]', '{"ordinal":[]}']) assert.deepEqual(columnsOf(text), []);
  });
});

describe('a Markdown fence', () => {
  it('is no part of a table or of JSON', () => {
    assert.deepEqual(itemsOf(parse('```csv\r\nitem,value\r\nA,1\r\n```\r\n')), ['A']);
    assert.deepEqual(read('```json\n[{"item":"A","value":1}]\n```'), [['A', 1]]);
  });

  it('counts as a row in a message', () => {
    fails('```\nitem,value\nA,1\nB,2\nC,x\n```', 'row 5, column "value"', /found "x"/);
  });
});

describe('items and views', () => {
  it('keeps their order and spelling', () => {
    const names = ['30', '20', '10', '01', '2A', '__proto__', 'constructor', 'NA', '#1', '<b>&'];
    const rows = ['2022', '2020'].flatMap((view) => names.map((name) => `${name},1,${view}`));
    const input = parse(['item,value,view', ...rows].join('\n'));
    assert.deepEqual(itemsOf(input), names);
    assert.deepEqual(viewsOf(input), ['2022', '2020']);
    assert.equal(ribbonsOf(input, 1).length, names.length);
  });

  it('labels a blank item, and keeps the place of a gap', () => {
    const input = parse('item,value,name\n,1,\nA,,a\nA,n/a,b\nA,2,c');
    assert.deepEqual(itemsOf(input), ['(blank)', 'A']);
    assert.deepEqual(input.linear[0].categories.A, { intervals: [null, null, 2], names: ['a', 'b', 'c'] });
  });

  it('draws an empty chart from a header alone', () => {
    for (const text of ['item,value', 'item,start,end\n', '[]']) assert.deepEqual(read(text), []);
  });

  it('takes colours as they are, and gives classes a legend', () => {
    const colorsOf = (input) => [...layout(input).ribbons].map(({ color }) => color);
    const plain = parse('item,value,colour\nA,1,red\nA,2,"rgb(1,2,3)"\nA,3,var(--x)');
    assert.deepEqual(colorsOf(plain), ['red', 'rgb(1,2,3)', 'var(--x)']);
    assert.equal(plain.linear[0].legend, undefined);

    const classes = ['gold', '', ...'abcdefghijklmn'];
    const input = parse(`item,value,color\n${classes.map((name) => `A,1,${name}\n`).join('')}`);
    const { legend } = input.linear[0];
    assert.deepEqual(
      legend.map(({ label }) => label),
      ['gold', '(blank)', ...classes.slice(2)],
    );
    assert.deepEqual(
      legend.map(({ color }) => color),
      colorsOf(input),
    );
    assert.notEqual(legend[0].color, 'gold');
    const medals = parse('item,value,color\nA,1,gold\nA,2,silver\nA,3,bronze');
    assert.equal(medals.linear[0].legend[0].color, 'gold');
    assert.equal(new Set(colorsOf(input)).size, classes.length);
  });

  it('names the views and titles the axis', () => {
    const input = parse('party,votes,cycle\nA,1,x', { itemColumn: 'party', viewColumn: 'cycle' });
    assert.deepEqual(
      [input.ordinal[0].name, input.linear[0].name, input.linear[0].title],
      ['party', 'x', 'votes'],
    );
    assert.deepEqual(viewsOf(parse('party,votes\nA,1')), ['votes']);
  });

  it('applies the view defaults, which win over what it infers', () => {
    const text = 'item,value\nA,5%';
    assert.equal(parse(text).ordinal[0].mode, 'stackEqual');
    assert.equal(parse(text, { ordinalMode: 'none' }).ordinal[0].mode, undefined);
    assert.equal(parse(text, { ordinalMode: 'stack' }).ordinal[0].mode, 'stack');
    const options = { mode: 'stack', gMode: 'justify', sort: '<', format: '.1f', scale: 'symlog' };
    const [view] = parse(text, options).linear;
    for (const [key, value] of Object.entries(options)) assert.equal(view[key], value);
    assert.equal(parse('item,value\nA,2024-01-01', { scale: 'linear' }).linear[0].scale, 'linear');
  });

  it('names a bad option', () => {
    fails('a,b\nx,1', 'decimal', /found ";", expected one of/, { decimal: ';' });
    fails('a,b\nx,1', 'date-order', /"dmy", "mdy", "ymd"/, { dateOrder: 'day' });
    fails('a,b\nx,1', 'g-mode', /"justify"/, { gMode: 'justified' });
    fails('a,b\nx,1', 'item-column', /expected text/, { itemColumn: {} });
  });
});

describe('files as people save them', () => {
  const SAME = {
    'a title with a comma': 'Sales, by region\nplace,sold\nA,1.5\nB,2',
    'titles with commas above semicolons': 'Sales, 2024\nBy place, in all\nplace;sold\nA;1,5\nB;2',
    'padded notes': 'Title;Start of the year;\n;;\nitem;value;name\nA;1,5;\nB;2;\n;;\nSource: us;;',
    'a comment that names the columns': '# item, value\nitem,value\nA,1.5\n# half way\nB,2',
    "Excel's sep= line": 'sep=;\r\nplace;sold\r\nA;1,5\r\nB;2\r\n',
    'bars and padding': ' item | value \n A | 1.5\n\n B | "2" ',
    "an editor's line breaks": '<br />\nitem,value<br />\nA,1.5</p>\n<p>B,2<br />\n',
    "an editor's tags on one line": '<p>item,value<br>A,1.5<br>B,2</p>',
  };
  for (const [form, text] of Object.entries(SAME)) {
    it(`reads ${form}`, () => assert.deepEqual(read(text).flat(), ['A', 1.5, 'B', 2]));
  }

  it('leaves quotes and tags inside a cell as typed', () => {
    const text = 'item\tvalue\tname\n"Big" one\t1\t5" disk<br>\n"open\t2\t“x”';
    assert.deepEqual(read(text).flat(), ['"Big" one', 1, '5" disk<br>', '"open', 2, '“x”']);
  });

  it('reads the signs that only Windows-1252 has', () => {
    assert.deepEqual(read(windows1252('item;value\n“Œuvre” – é;5 €')), [['“Œuvre” – é', 5]]);
  });

  it('takes an ArrayBuffer, or a part of one', () => {
    const bytes = new TextEncoder().encode('item,value\nA,12');
    assert.deepEqual(read(bytes.buffer), [['A', 12]]);
    assert.deepEqual(read(bytes.subarray(0, -1)), [['A', 1]]);
  });

  it("names the file's line, past titles, empty rows and line breaks in cells", () => {
    fails('Title\n\nitem,value\n"a\r\nb",1\n\nc,x', 'row 7, column "value"', /found "x", expected a number/);
  });

  it('refuses a row that is longer than the header', () => {
    fails('item,value\nA,1\nB,1,234', 'row 3, column 3', /found "234", expected 2 cells/);
    fails('item,value\n“B, C”,1', 'row 2, column 3', /curled the quotes/);
  });

  it('says what a file is when it is no data', () => {
    fails('\n<!DOCTYPE html><title>404</title>', '', /an HTML/);
    fails(Uint8Array.of(0x50, 0x4b, 3, 4, 20, 0, 0xff), '', /a spreadsheet/);
    fails(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1, 0), '', /a spreadsheet/);
    fails(Uint8Array.of(0x1f, 0x8b, 8, 0), '', /a gzip file/);
    fails(Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0), '', /a binary file/);
    fails(' \n', '', /an empty file/);
    fails(null, '', /expected text or bytes/);
    fails('404: Not Found', 'row 1', /"404: Not Found"/);
  });

  it('does not garble another code page, or UTF-8 with a stray byte', () => {
    const cyrillic = Buffer.from('item,value\n\xcc\xee\xf1\xea\xe2\xe0,1', 'latin1');
    fails(cyrillic, 'row 2', /save it as UTF-8/);
    fails(Buffer.from('item,value\nCaf\xc3\xa9,1\n\xe9,2', 'latin1'), 'row 3', /save it as UTF-8/);
  });

  it('refuses input past the limits', () => {
    fails(new Uint8Array(200_000_001), '', /200 MB/);
    const rows = Array.from({ length: 50_001 }, (_, i) => `i${i},1\n`);
    fails(`item,value\n${rows.join('')}`, '', /50,000 items/);
  });
});

describe('fromRows', () => {
  it('reads objects, whatever keys each has, and leaves them unchanged', () => {
    const rows = deepFreeze([
      { item: 1, value: 1.234 },
      { item: 'B', value: '2.345', name: 'x' },
      { item: 'C' },
    ]);
    assert.deepEqual(ribbonsOf(fromRows(rows)).flat(), ['1', 1.234, 'B', 2.345, 'x']);
    assert.deepEqual(ribbonsOf(fromRows([{ item: 'A', date: new Date(5) }])), [['A', 5]]);
  });

  it('reads lists of cells under a header', () => {
    const input = fromRows([
      ['', 'Men', 'Women'],
      [' A ', '1,5', '2 %'],
    ]);
    assert.deepEqual(viewsOf(input), ['Men', 'Women']);
    assert.deepEqual(ribbonsOf(input), [['A', 1.5]]);
  });

  it('names a row or a cell of the wrong kind', () => {
    assert.throws(() => fromRows([{ item: 'A', value: [3, 10] }]), { path: 'row 1, column "value"' });
    assert.throws(() => fromRows([{ item: 'A', value: 1 }, null]), { path: 'row 2' });
    assert.throws(() => fromRows('rows'), { path: 'rows' });
  });
});
