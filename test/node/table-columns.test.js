import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { columnsOf, parse } from 'lexicon-rainbow/formats';
import { fails, reads, ribbonsOf } from './tables.js';

const OAK_ELM = [
  ['Oak', 12],
  ['Elm', 9],
];

describe('marks beside numbers', () => {
  const read = (cell, expected) => reads(`item;value\nOak;${cell}\nElm;9`, {}, expected);

  it('are footnotes', () => {
    for (const cell of [
      '12*',
      '12 **',
      '12†',
      '12[1]',
      '12 [a]',
      '12[1][note 2]',
      '12 (p)',
      '12¹',
      '12²⁾',
      '12%*',
      '12(1)',
      '12 1)',
      '12ᵃ',
      '12[citation needed]',
    ]) {
      read(cell, { ribbons: OAK_ELM });
    }
    reads('item,date\nOak,15 March 2024[3]', {}, { ribbons: [['Oak', Date.UTC(2024, 2, 15)]] });
  });

  it('are flags, with one warning', () => {
    for (const cell of ['12 p', '12 bep', '12E', '12p', '12,0 e'])
      read(cell, { ribbons: OAK_ELM, warns: /^row 2.*flags/ });
    reads('tree\t2022\t2023\nOak\t12 e\t1 p\nElm\t9\t2 p', {}, { views: ['2022', '2023'], warns: /flags/ });
  });

  it('stand for a figure that is withheld', () => {
    for (const cell of ['..', '…', ':', ': c', '[x]', '(D)', '*', 'n.a.', '<NA>', '\\N'])
      read(cell, { ribbons: [['Elm', 9]] });
  });

  it('are no units, powers or labels', () => {
    for (const cell of ['1.2 bn', '12 m', '12k', '12 kg', '10³', '2×10³', '12 (3)']) {
      fails(`item;value\nElm;9\nOak;${cell}`, 'row 3, column "value"', /expected a number/);
    }
    reads(
      'pupils,form\n20,5 b\n22,6 c',
      {},
      {
        ribbons: [
          ['5 b', 20],
          ['6 c', 22],
        ],
        warns: /"form" for the items/,
      },
    );
  });
});

describe('a wide table', () => {
  it('warns of a count among percentages that are items', () => {
    const poll = 'Group,Yes,No,Unsure,Sample size\nWomen,60%,40%,0,900\nYoung,55%,44%,1%,300';
    reads(poll, { wide: 'items' }, { warns: /"Sample size" .* no % .* tooltip-columns to: Sample size$/ });
    reads(poll, { wide: 'items', tooltipColumns: 'Sample size' }, { items: ['Yes', 'No', 'Unsure'] });
  });

  it('says what to do about a bound', () => {
    const poll = 'Group,Yes\nWomen,60%\nOld,70%\nYoung,<1%\nMen,50%';
    fails(poll, 'row 4, column "Yes"', /found "<1%", .* write a number, or leave the cell empty/);
  });

  it('has one decimal mark, which any of its columns may settle', () => {
    reads('tree;a;b\nOak;1.200;1.000.000', {}, { ribbons: [['Oak', 1200]] });
  });

  it('warns of a year that it cannot read', () => {
    reads(
      'tree,2022,2023,2024\nOak,12,1,TBC\nElm,9,2,TBC',
      { itemColumn: 'tree' },
      { warns: /left out "2024"/ },
    );
  });
});

describe('a column of years', () => {
  const LONG = 'tree,Year,height\nOak,2020,12\nOak,2021,13\nElm,2020,9\nElm,2021,10';

  it('gives the views of a long table', () => {
    const expected = { ribbons: OAK_ELM, views: ['2020', '2021'] };
    reads(LONG, {}, { ...expected, warns: /each year in "Year" for a view\. Set view-column/ });
    reads(LONG, { viewColumn: 'Year' }, expected);
    reads(LONG.replace(/202\d/g, '$&.0'), {}, { ribbons: OAK_ELM, warns: /view/ });
    for (const name of ['Wahl', 'date', 'TIME_PERIOD'])
      reads(LONG.replace('Year', name), {}, { ...expected, warns: /view/ });
  });

  it("does so beside the date of the file's last update", () => {
    const text = LONG.replace('\n', ',LAST UPDATE\n').replace(/\d$/gm, '$&,06/02/26');
    reads(text, {}, { views: ['2020', '2021'], warns: [/for a view/, /left out "LAST UPDATE"/] });
  });

  it('names the ribbons beside several amounts', () => {
    const ribbons = [
      ['Oak', 12, '2020'],
      ['Oak', 13, '2021'],
    ];
    const text = 'Year,tree,a,b\n2020,Oak,12,1\n2021,Oak,13,2';
    reads(
      text,
      {},
      { ribbons, views: ['a', 'b'], warns: /view-column to "Year", with value-column or wide="items"/ },
    );
    reads(text, { viewColumn: 'Year', wide: 'items' }, { views: ['2020', '2021'], items: ['a', 'b'] });
  });

  it('gets a warning where the values are known and the years share a view', () => {
    reads(LONG, { valueColumn: 'height' }, { views: ['height'], warns: /all the years.*view-column/ });
    reads(LONG.replace('height', 'value'), {}, { views: ['value'], warns: /all the years/ });
    reads(LONG, { valueColumn: 'height', filter: 'Year = 2020' }, { ribbons: OAK_ELM });
    reads(LONG, { valueColumn: 'height', nameColumn: 'Year' }, { views: ['height'] });
  });

  it('stays values where each item has one, or nothing else can be drawn', () => {
    reads(
      'tree,year,height\nOak,1890,12\nElm,1950,9',
      {},
      { views: ['year', 'height'], warns: /a view of each of "year"/ },
    );
    reads(
      'tree,year\nOak,1890\nOak,1950',
      {},
      {
        ribbons: [
          ['Oak', 1890],
          ['Oak', 1950],
        ],
      },
    );
  });
});

describe('an empty column', () => {
  it('is never chosen by its name', () => {
    for (const name of ['Feature', 'view', 'name', 'color', 'start', '']) {
      reads(`${name},tree,height\n,Oak,12\n,Elm,9`, {}, { ribbons: OAK_ELM, views: ['height'] });
    }
    reads('tree,count,height\nOak,,12\nElm,NA,9', {}, { ribbons: OAK_ELM, warns: /left out "count"/ });
    reads(',year,height\n,2020,12', { itemColumn: 'year' }, { ribbons: [['2020', 12]] });
  });

  it('is taken where an option names it, or there is no other', () => {
    reads('kind,tree,height\n,Oak,12', { itemColumn: 'kind' }, { ribbons: [['(blank)', 12]] });
    reads(',height\n,12', {}, { ribbons: [['(blank)', 12]] });
    reads('item,value\nOak,', {}, { ribbons: [], items: ['Oak'] });
  });
});

describe('the items', () => {
  it('are the names beside codes and constants', () => {
    const text = 'Tree Code,Tree,Measure,height\nQ,Oak,m,12\nU,Elm,m,9';
    reads(text, {}, { ribbons: OAK_ELM, warns: /took "Tree".*"Tree Code", "Measure"\. Set item-column/ });
    reads(text, { itemColumn: 'Tree' }, { ribbons: OAK_ELM });
  });

  it('are the first column, with a warning, where none holds names', () => {
    reads('dose,effect\n5,12', {}, { ribbons: [['5', 12]], warns: /"dose" gives the items/ });
  });

  it('are one for a name in two Unicode forms, as are views and classes', () => {
    const [composed, combining] = ['NFC', 'NFD'].map((form) => 'Zürich'.normalize(form));
    const text = `item,view,color,value\n${combining},${combining},${combining},1\n${composed},${composed},${composed},2`;
    reads(text, {}, { items: [composed], views: [composed] });
    assert.equal(parse(text).linear[0].legend.length, 1);
    assert.equal(ribbonsOf(parse(text, { filter: `item = ${composed}` })).length, 2);
    reads(`item,${combining},b\n${combining},1,2`, { valueColumn: composed }, { ribbons: [[combining, 1]] });
  });
});

describe('a row of totals', () => {
  it('stays, with a warning whose filter takes it out', () => {
    for (const label of ['Total', 'GRAND TOTAL', 'Total (all trees)', 'Insgesamt', '合計']) {
      const text = `tree,height\nOak,12\nElm,9\n${label},21`;
      reads(
        text,
        {},
        { ribbons: [...OAK_ELM, [label, 21]], warns: /^row 4: .* looks like a total.*filter to: tree != / },
      );
      reads(text, { filter: `tree != ${label}` }, { ribbons: OAK_ELM });
    }
    reads(',height\nOak,12\nTotal,12', {}, { warns: /filter to: 1 != Total$/ });
  });

  it('is known by its sum too', () => {
    reads('wood,trees\nForest,15\nA,1\nB,2\nC,4\nD,8', {}, { warns: /^row 2: "Forest"/ });
    for (const label of ['All trees', 'Total trees', ''])
      reads(`wood,trees\nA,1\nB,2\n${label},3`, {}, { warns: /^row 4/ });
    reads('wood,trees\nA,1\nB,2\nC,3\nTotal Landscaping,4', {}, { warns: [] });
  });

  it('may be a column, where columns are items', () => {
    const text = 'wood,Oak,Elm,Total\nNorth,12,9,21';
    reads(text, { wide: 'items' }, { warns: /tooltip-columns to: Total/ });
    reads(text, { wide: 'items', tooltipColumns: 'Total' }, { items: ['Oak', 'Elm'] });
  });
});

describe('two chromosomes in a plain table', () => {
  const TEXT = 'gene,CHR,BP,group\nOak,1,12,x\nElm,2,9,x';
  const OPTIONS = { itemColumn: 'gene', valueColumn: 'BP' };

  it('never share an axis', () => {
    reads(TEXT, OPTIONS, { views: ['1', '2'], ribbons: [['Oak', 12]] });
    reads(TEXT, { ...OPTIONS, viewColumn: 'group' }, { views: ['x, 1', 'x, 2'] });
    reads(TEXT, { ...OPTIONS, viewColumn: 'gene' }, { views: ['Oak', 'Elm'] });
  });

  it('do where it shows no place on them', () => {
    reads(TEXT.replace('BP', 'genes'), { itemColumn: 'gene', valueColumn: 'genes' }, { ribbons: OAK_ELM });
    reads(TEXT.replace('BP', 'AA position'), { itemColumn: 'gene', valueColumn: '3' }, { ribbons: OAK_ELM });
  });
});

describe('a message', () => {
  it('names the columns that a guess left out', () => {
    const text = 'tree,note,count,height\nOak,,1,12\nElm,x,2,9';
    reads(text, {}, { warns: /drew "count", and left out "height"\. Set value-column/ });
    reads('item,mass,n\nOak,3 kg,12', {}, { warns: /drew "n", and left out "mass"/ });
    reads('item,value,other\nOak,12,1', {}, { warns: /left out "other"/ });
    reads('item,value,other\nOak,12,1', { valueColumn: 'value' }, { warns: [] });
    reads('item,n,margin\nOak,12,<1', { wide: 'views' }, { warns: /left out "margin"/ });
  });

  it('says when the items look like values', () => {
    reads('name,cases,deaths\nOak,<5,1\nElm,<9,2', {}, { warns: /took "cases" for the items, though/ });
    reads('name,wait,n\nOak,250 ms,1', {}, { warns: /took "wait" for the items, though/ });
  });

  it('lists the last columns of a very wide table too', () => {
    const years = Array.from({ length: 80 }, (_, year) => 1940 + year);
    fails(`${years},a,b\n${years.map(() => 1)},x,y`, 'row 1', /"1989", …, "2012", .*"b"\.$/);
  });

  it('gives the number of a column whose name would not lead to it', () => {
    fails(',value,value\nOak,1,12', 'row 1', /The columns are 1 \(no name\), 2 \("value"\), 3 \("value"\)\./);
    reads(',value,value\nOak,1,12', { valueColumn: '3' }, { ribbons: [['Oak', 12]] });
  });

  it("says when a number is one column's name and another's place", () => {
    reads(
      'item,3,2\nOak,1,12',
      { valueColumn: '2' },
      { ribbons: [['Oak', 12]], warns: /named "2", and not the one in that place/ },
    );
  });

  it('says that spaces part no columns', () => fails('a b\nx 1', 'row 1', /Part the columns with commas/));
});

describe('an option that has no effect', () => {
  const UNUSED = [
    ['item,value\nOak,1', { table: 'Trees' }],
    ['item,value\nOak,1', { dateOrder: 'dmy' }],
    ['item,value\nOak,1', { encoding: 'utf-8' }],
    ['item,value\nOak,1', { timeZone: 'Asia/Tokyo' }],
    ['item,value\nOak,1', { openEnd: true }],
    ['item,date\nOak,2024-03-01', { decimal: ',' }],
    ['item,date\nOak,2024-03-01', { timeUnit: 's' }],
    ['[{"item":"Oak","value":1}]', { headerRow: 2 }],
    ['[[[1,2]]]', { itemColumn: 'x' }],
    ['{"ordinal":[{"categories":{"A":0}}],"linear":[{"categories":{}}]}', { tooltipColumns: 'x' }],
  ];
  for (const [text, options] of UNUSED) {
    const name = Object.keys(options)[0].replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`);
    it(`gets a warning: ${name}`, () =>
      reads(text, options, { warns: new RegExp(`^${name}: has no effect`) }));
  }
});

describe('a large table that is nearly empty', () => {
  it('is refused, as it would take far more memory than its file', () => {
    const names = Array.from({ length: 2000 }, (_, place) => `c${place}`);
    fails(`item,value,${names}\n${'A,1\n'.repeat(600)}`, 'the table', /under 1% of the columns/);
    fails(JSON.stringify(names.map((name) => ({ [name]: 1 }))), 'the table', /under 1% of the columns/);
  });
});

describe('file-type', () => {
  it('wins over the content', () => {
    const text = 'chr1\t2020\t2021\nchr1\t12\t9';
    assert.deepEqual(columnsOf(text, { fileType: 'Table', headerRow: 1 }), ['chr1', '2020', '2021']);
    reads('{tree},height\nOak,12', { fileType: 'table' }, { ribbons: [['Oak', 12]] });
    reads('[{"data":[1],"item":"Oak","value":12}]', { fileType: 'rows' }, { ribbons: [['Oak', 12]] });
  });

  it('lists the types when it names none', () =>
    fails('a,b', 'file-type', /"table".*Did you mean "bed"/, { fileType: 'beed' }));
});

describe('a format that is known and not read', () => {
  const FILES = {
    iCalendar: 'BEGIN:VCALENDAR\r\nDTSTART;VALUE=DATE:20240101',
    vCard: 'BEGIN:VCARD\nN:Oak;Tree',
    'HTML or XML': '<?xml version="1.0"?>\n<rows/>',
    RTF: '{\\rtf1\\ansi a,b}',
    YAML: '---\ntrees:\n  - a, b',
    SQL: '-- dump\nCREATE TABLE trees (a, b);',
    Prometheus: '# HELP up Whether it is up\n# TYPE up gauge\nup{a="1",b="2"} 1',
    'Git LFS': 'version https://git-lfs.github.com/spec/v1\noid sha256:0',
    'JSON-stat': '{"class":"dataset","dimension":{"a":{}},"value":[1]}',
  };
  for (const [name, text] of Object.entries(FILES)) {
    it(`is refused by name: ${name}`, () =>
      fails(text, '', new RegExp(`^Found .*${name}.*, which is not read\\. `)));
  }
});
