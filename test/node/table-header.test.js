import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { columnsOf, fromRows } from 'lexicon-rainbow/formats';
import { fails, reads, ribbonsOf } from './tables.js';

const OAK_ELM = [
  ['Oak', 12],
  ['Elm', 9],
];

describe('the header', () => {
  it('is never a row of the data, whatever words that has', () => {
    fails(
      'Club,Goals\nRovers,12\nUnited,9\nSeries,Count\nCups,3',
      'row 4, column "Goals"',
      /found "Count".*header-row="4"/,
    );
    fails('Club,Goals\nRovers,12\nUnited,9\n\nGroup,Total\nCups,3', 'row 5, column "Goals"', /found "Total"/);
    fails('Club,Goals\nRovers,12\nGroup,Total', 'row 3, column "Goals"', /found "Total"/);
    const options = { itemColumn: '1' };
    reads('Job,Days,Cost,Risk\nOak,12,low,low\nStart over,,high,max\nElm,9,low,low', options, {
      ribbons: OAK_ELM,
    });
    reads('Job,Days,Cost,Risk\nStart over,,high,max\nOak,12,low,low\nElm,9,low,low', options, {
      ribbons: OAK_ELM,
    });
  });

  it('may be narrower than the rows', () => {
    reads('tree,2020,\nOak,12,revised\nElm,9,revised', { itemColumn: 'tree' }, { ribbons: OAK_ELM });
    fails('tree,height\nOak,12,revised\nElm,9,revised', 'row 2, column 3', /expected 2 cells/);
  });

  it('stands below notes in scattered cells', () => {
    reads(
      'Some,,,notes\nat,the,,top\ntree,height,site,soil\nOak,12,a,\nElm,9,b,x',
      { itemColumn: '1' },
      { ribbons: OAK_ELM },
    );
  });

  it('may go on for rows, which a message offers', () => {
    const text = 'Title,Heights\nKey,H7\nReleased,22-07-2026\nNotes,\nOak,12\nElm,9';
    fails(text, 'row 2, column "Heights"', /set header-row="1..4"/);
  });

  it('may have marks after its years', () => {
    for (const year of ['2020*', '2020 p', '2020[1]', '2020 [YR2020]'])
      reads(`tree,${year}\nOak,12\nElm,9`, {}, { ribbons: OAK_ELM });
  });

  it('may have colons', () => reads('Tree:,Height:\nOak,12\nElm,9', {}, { ribbons: OAK_ELM }));

  it('may be a comment', () => reads('#tree,height\nOak,12\nElm,9', {}, { ribbons: OAK_ELM }));

  it('stands below remarks about the file', () => {
    for (const above of ['Exported,2024-03-01\n', 'Wood:,North\nArea:,34\n\n', '# 1,2\n']) {
      reads(`${above}name,value\nOak,12\nElm,9`, {}, { ribbons: OAK_ELM });
    }
    reads('Wood:,North\nArea:,34\n\ntree,height\nOak,12\nElm,9', {}, { ribbons: OAK_ELM });
  });

  it('warns where what stands above it looks like data', () => {
    const ABOVE = ['Year,2024\n', 'Wood,North\nArea,34\nAge,80\n\n'];
    for (const above of ABOVE) {
      const text = `${above}name,value\nOak,12\nElm,9`;
      const headerRow = above.split('\n').length;
      reads(text, {}, { ribbons: OAK_ELM, warns: new RegExp(`is left out.*header-row="${headerRow}"`) });
      reads(text, { headerRow }, { ribbons: OAK_ELM });
    }
    const two = 'Wood,Area\nNorth,34\nSouth,12\n\nkind,unit,value\nOak,m,12\nElm,m,9\nAsh,m,';
    reads(two, {}, { ribbons: OAK_ELM, warns: /row 2 is left out/ });
  });

  it('is where header-row says, whatever the title is parted by', () => {
    reads('a,b\nc,d\ne,f\ng,h\ntree;height\nOak;12\nElm;9', { headerRow: 5 }, { ribbons: OAK_ELM });
    fails('tree,height\nOak,12', 'header-row', /found 7, expected the number of a row/, { headerRow: 7 });
    for (const headerRow of ['0', 'first', '3..1', '1..', '1..99', 1.5]) {
      fails('tree,height\nOak,12', 'header-row', /expected "none", a row's number/, { headerRow });
    }
  });

  it('may come again, as in files that were joined', () => {
    reads('tree,height\nOak,12\ntree,height\nElm,9', {}, { ribbons: OAK_ELM });
  });

  it('may have a rule under it', () => {
    reads(
      '| tree | height |\n|---|--:|\n| Oak | 12 |\n| Elm | 9 |',
      {},
      { ribbons: OAK_ELM, views: ['height'] },
    );
    reads('tree,height\n,-\nOak,12\nElm,9', {}, { items: ['Oak', 'Elm'] });
    reads(' tree | height\n------+-------\n Oak | 12\n Elm | 9', {}, { items: ['Oak', 'Elm'] });
  });

  it("lacks a name above R's row names", () => {
    const matrix = 'a\tb\tc\nOak\t12\t1\t2\nElm\t9\t3\t4';
    reads(matrix, {}, { ribbons: OAK_ELM, views: ['a', 'b', 'c'], warns: /one cell short/ });
    fails('tree,a,b\nOak,12,5,1\nElm,9,5,2', 'row 2, column 4', /expected 3 cells/);
    reads('tree,height\n1,Oak,12\n2,Elm,9', { headerRow: 1 }, { ribbons: OAK_ELM });
  });
});

describe('a second table below the first', () => {
  it('joins it, with a warning, if it has the same header and no title', () => {
    const text = 'tree,height\nOak,12\n\ntree,height\nElm,9';
    reads(text, {}, { ribbons: OAK_ELM, warns: /^row 4: repeats the header/ });
    reads(text, { headerRow: 1 }, { ribbons: [['Oak', 12]] });
  });

  for (const between of ['\ntree,2021,2022', '\nYoung trees\ntree,2019,2020', '\ntree,b,a']) {
    it(`is left out, or read in its place: ${JSON.stringify(between)}`, () => {
      const text = `tree,2019,2020\nOak,12,1\nElm,9,2\n${between}\nAsh,5,6`;
      const warns = [/starts a second table.*header-row/, ...(between.includes('Young') ? [/footer/] : [])];
      reads(text, {}, { ribbons: OAK_ELM, items: ['Oak', 'Elm'], warns });
      reads(text, { headerRow: 1 }, { ribbons: OAK_ELM });
      reads(text, { headerRow: text.split('\n').length - 1 }, { ribbons: [['Ash', 5]] });
    });
  }
});

describe('a table without a header', () => {
  it('is read under header-row="none", below any title', () => {
    reads('Trees\n# in metres, roughly\nOak,12\nElm,9', { headerRow: 'none' }, { ribbons: OAK_ELM });
    assert.deepEqual(columnsOf('Oak,12', { headerRow: 'none' }), ['Column 1', 'Column 2']);
    assert.deepEqual(ribbonsOf(fromRows(OAK_ELM, { headerRow: 'none' })), OAK_ELM);
  });

  it('is refused without it, and the message has both ways out', () => {
    fails('Oak,12\nElm,9', 'row 1', /header-row="none" if there is none, or header-row="1"/);
    fails('Oak,09:00\nElm,10:00', 'row 1', /expected a header/);
    reads('dose,12\nElm,9', { headerRow: 1 }, { ribbons: [['Elm', 9]] });
    reads('dose,12\nElm,9', { valueColumn: '12' }, { ribbons: [['Elm', 9]] });
  });

  it('keeps its first row where the columns are given by number', () => {
    const options = { itemColumn: '1', valueColumn: '2' };
    reads('Oak,12\nElm,9', options, { ribbons: OAK_ELM, warns: /read as data.*header-row/ });
    reads('Oak,2\nElm,9', options, {
      ribbons: [
        ['Oak', 2],
        ['Elm', 9],
      ],
      warns: /read as data/,
    });
  });

  it('gets a warning where its first row could be either', () => {
    reads('Oak,5,TBC\nElm,9,1', {}, { warns: /though it holds numbers/ });
    reads('0,5\n1,9', { itemColumn: '0' }, { ribbons: [['1', 9]] });
    reads('Oak,1990\nElm,1720', {}, { views: ['1990'], warns: /though it holds numbers.*"none"/ });
    reads('tree,1990\nElm,17', {}, { views: ['1990'] });
    reads('tree,1990,1991\nElm,1720,1800', {}, { views: ['1990', '1991'] });
  });
});

describe('a header of several rows', () => {
  const BODY = '\nOak,12,2,3,4\nElm,9,6,7,8';
  const FORMS = {
    'groups above names': [
      'Tree,Old,,Young,\n,Tall,Wide,Tall,Wide',
      ['Old Tall', 'Old Wide', 'Young Tall', 'Young Wide'],
    ],
    'groups in each cell': [
      ',Old,Old,Young,Young\nTree,Tall,Wide,Tall,Wide',
      ['Old Tall', 'Old Wide', 'Young Tall', 'Young Wide'],
    ],
    'years below': [
      'Tree,Tall,,Wide,\n,2020,2024,2020,2024',
      ['Tall 2020', 'Tall 2024', 'Wide 2020', 'Wide 2024'],
    ],
    'years above, and units': [
      'Tree,2020,,2024,\n,A,B,A,B\n,%,%,%,%',
      ['2020 A (%)', '2020 B (%)', '2024 A (%)', '2024 B (%)'],
    ],
    'three levels': [
      'Tree,All,Old,,Young\n,,Tall,,Tall\n,,x,y,x',
      ['All', 'Old Tall x', 'Old Tall y', 'Young Tall x'],
    ],
    "pandas's index": [',a,a,b,b\n,min,mean,min,mean\nTree,,,,', ['a min', 'a mean', 'b min', 'b mean']],
    'a row of units': ['Tree,a,b,c,d\n,kg,[m],(s),degree_C', ['a (kg)', 'b [m]', 'c (s)', 'd (degree_C)']],
    'a row of units with a label': ['Tree,a,b,c,d\nUnit,kg,m,%,€', ['a (kg)', 'b (m)', 'c (%)', 'd (€)']],
  };
  for (const [form, [header, views]] of Object.entries(FORMS)) {
    it(`may have ${form}`, () => {
      const headerRow = `1..${header.split('\n').length}`;
      const expected = { ribbons: OAK_ELM, items: ['Oak', 'Elm'], views };
      reads(
        header + BODY,
        { itemColumn: 'Tree' },
        { ...expected, warns: new RegExp(`header-row="${headerRow}"`) },
      );
      reads(header + BODY, { headerRow }, expected);
    });
  }

  it('lets a column be named in full, or without its unit', () => {
    reads(
      FORMS['groups above names'][0] + BODY,
      { headerRow: '1..2', valueColumn: 'old tall' },
      { ribbons: OAK_ELM },
    );
    reads(FORMS['a row of units'][0] + BODY, { headerRow: [1, 2], valueColumn: 'a' }, { ribbons: OAK_ELM });
  });

  it('takes in no title, and no row that lacks its value', () => {
    reads('Heights,in m\n,Old,Young\nOak,12,1\nElm,9,2', {}, { views: ['Old', 'Young'] });
    reads('tree,height\nAsh,\nOak,12\nElm,9', {}, { items: ['Ash', 'Oak', 'Elm'] });
    fails('tree,height\nAsh,TBC\nOak,12\nElm,9', 'row 2, column "height"', /found "TBC"/);
  });
});

describe('a footer', () => {
  const TABLE = 'tree,height\nOak,12\nElm,9\n';
  const FOOTERS = [
    ',\nData from the survey: Woods,\nLast Updated: 01/25/2020,',
    '* provisional\n[1] Revised, twice, in 2024',
    '(1) Revised',
    '__________\n© The Office, 2024',
    'Source: The Office, Table 3, 2024',
    'Last updated:,2024',
    '\nSpecial value\n:,not available\np,provisional',
    'Figures may not add up',
    '(2 rows)',
    'Some,\n,more notes',
    '\nNotes\n1,Provisional\n2,Revised',
    'Downloaded on,2024-01-05',
    '=====\nFootnotes\n1 - Revised',
  ];
  for (const footer of FOOTERS) {
    it(`is left out, with a warning: ${JSON.stringify(footer)}`, () => {
      const expected = { ribbons: OAK_ELM, items: ['Oak', 'Elm'] };
      reads(TABLE + footer, {}, { ...expected, warns: /left out as a footer\. Set header-row="1"/ });
      reads(TABLE + footer, { headerRow: 1 }, expected);
    });
  }

  it('is found under a long table', () => {
    const text = `tree,height\n${'Oak,12\n'.repeat(1000)}© The Office`;
    reads(text, {}, { ribbons: Array(1000).fill(['Oak', 12]), items: ['Oak'], warns: /^row 1002/ });
  });

  it('is no last row that lacks its value, or that has a mark before its name', () => {
    for (const last of ['Ash', 'Saint Vincent and the Grenadines'])
      reads(`${TABLE}${last},`, {}, { items: ['Oak', 'Elm', last] });
    reads(`${TABLE}\nAsh,\nSweet Gum,`, {}, { items: ['Oak', 'Elm', 'Ash', 'Sweet Gum'] });
    reads('tree, height\nOak, 12\n* Ash, 3', {}, { items: ['Oak', '* Ash'] });
    reads(`${TABLE}(1) Ash,3`, {}, { items: ['Oak', 'Elm', '(1) Ash'] });
    fails(`${TABLE}\nAsh,TBC`, 'row 5, column "height"', /found "TBC"/);
  });
});

describe('a quote that closes rows later', () => {
  it('is an inch mark where the lines between are whole rows', () => {
    for (const separator of ['\t', ',', ';']) {
      const text = 'tree,height\n"Oak,12\nElm,9\nPole 3",4'.replaceAll(',', separator);
      reads(
        text,
        {},
        {
          ribbons: [
            ['"Oak', 12],
            ['Elm', 9],
            ['Pole 3"', 4],
          ],
          warns: /^row 2: a quote/,
        },
      );
    }
  });

  it('else holds a cell of several lines', () => {
    reads('place,n\n"Oak Lane, 12\nElmton",4', {}, { ribbons: [['Oak Lane, 12\nElmton', 4]] });
    reads('place\tn\n"Oak Lane\nElmton"\t4', {}, { ribbons: [['Oak Lane\nElmton', 4]] });
  });
});
