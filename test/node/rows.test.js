import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parse } from 'lexicon-rainbow/formats';
import { layout } from 'lexicon-rainbow/layout';
import { toSVG } from 'lexicon-rainbow/svg';
import { writeCSV } from '../../dist/draw/export/csv.js';
import { columnsOfTable } from '../../dist/draw/text/table-columns.js';
import { WORDS } from '../../dist/options/words.js';
import { format2, inputOf } from './arbitrary.js';
import { eachRibbon, errorFor, itemsOf, layoutFor, tooltipFor } from './shown.js';
import { poseOf } from './stand-in.js';

const TABLE =
  'id,item,value,url,owner,color\n7,A,1,/a?x=1,Ann,low\n8,A,1,https://example.org/b,Ann,low\n9,B,3,,,high';
const ROWS = { linkColumn: 'url', tooltipColumns: 'owner' };

describe('ids, links and fields', () => {
  it('are on a ribbon, through parse too, which then writes format 2', () => {
    const input = JSON.parse(JSON.stringify(parse(TABLE, ROWS)));
    assert.equal(input.rainbow, 2);
    for (const shown of [layoutFor(TABLE, ROWS), layout(input)]) {
      assert.deepEqual(eachRibbon(shown, 'id'), ['7', '8', '9']);
      assert.deepEqual(eachRibbon(shown, 'link'), ['/a?x=1', 'https://example.org/b', undefined]);
      assert.deepEqual(eachRibbon(shown, 'fields'), [{ owner: 'Ann' }, { owner: 'Ann' }, { owner: '' }]);
    }
  });

  it('are the user’s own keys in format 1', () => {
    const entry = { intervals: [1], ids: 5, links: ['/a'], fields: 'mine' };
    assert.deepEqual([...layout(inputOf({ A: entry })).ribbons], [...layout(inputOf({ A: [1] })).ribbons]);
    assert.throws(() => layout(format2({ A: entry })), { path: 'linear[0].categories.A.ids' });
  });

  it('take a column named id only where its cells are unique, and loading merges no rows', () => {
    const text = 'id,item,value\n1,A,1\n1,A,2';
    assert.deepEqual(eachRibbon(layoutFor(text), 'id'), [undefined, undefined]);
    assert.deepEqual(eachRibbon(layoutFor(text, { idColumn: 'id' }), 'id'), ['1', '1']);
  });

  it('are in the tooltip after the class, and a combined ribbon has those that its rows agree in', () => {
    assert.deepEqual(tooltipFor(TABLE, ROWS, 'A', 0), ['A', '1', 'color: low', 'owner: Ann']);
    const { id, link, fields } = layoutFor(TABLE, { ...ROWS, combine: true }).ribbons.at(0);
    assert.deepEqual([id, link, fields], [undefined, undefined, { owner: 'Ann' }]);
  });

  it('take a column of notes from the names', () => {
    assert.deepEqual(tooltipFor('item,value,Notes\nA,1,Late', { tooltipColumns: 'Notes' }, 'A', 0), [
      'A',
      '1',
      'Notes: Late',
    ]);
  });

  it('are in the CSV, and read back', () => {
    const again = layoutFor(writeCSV(poseOf(TABLE, ROWS)), { ...ROWS, linkColumn: 'link' });
    for (const key of ['id', 'link', 'fields'])
      assert.deepEqual(eachRibbon(again, key), eachRibbon(layoutFor(TABLE, ROWS), key));
  });

  it('drop any link but http, https, mailto and relative ones, with a warning', () => {
    const links = [
      'javascript:alert(1)',
      ' Java\tScript:x',
      'data:text/html,x',
      'file:///x',
      'mailto:a@example.org',
      '#top',
    ];
    const kept = [undefined, undefined, undefined, undefined, ...links.slice(4)];
    const warnings = [];
    const onWarning = ({ message }) => warnings.push(message);
    const rows = links.map((url) => ({ item: 'A', value: 1, url }));
    assert.deepEqual(
      eachRibbon(layout(parse(JSON.stringify(rows), { linkColumn: 'url', onWarning })), 'link'),
      kept,
    );
    const input = format2({ A: { intervals: links.map(() => 1), links } });
    assert.deepEqual(eachRibbon(layout(input), 'link'), kept);
    toSVG(input, { onWarning });
    assert.match(
      warnings[0],
      /^row 1, column "url": dropped the link "javascript:alert\(1\)", and 3 more: link-column takes only/,
    );
    assert.match(warnings[1], /^linear\[0\].categories.A.links\[0\]: dropped/);
  });
});

describe('a column named "constructor"', () => {
  const fields = [{ constructor: 'Red' }, { laps: 3 }];
  const input = format2({ A: { intervals: [1, 2], fields } });

  it('names the class in a tooltip', () => {
    const text = 'item,value,constructor\nA,1,Works\nA,2,Private';
    assert.deepEqual(tooltipFor(text, { colorColumn: 'constructor' }, 'A', 0), [
      'A',
      '1',
      'constructor: Works',
    ]);
  });

  it('is blank in the table and the CSV for a ribbon that lacks it', () => {
    const column = columnsOfTable(layoutFor(input), WORDS).find(({ head }) => head === 'constructor');
    assert.deepEqual([0, 1].map(column.textAt), ['Red', '']);
    assert.match(writeCSV(poseOf(input)), /,constructor,laps\r\n.*,Red,\r\n.*",,3\r\n$/);
  });

  it('is blank to a filter there', () => {
    assert.deepEqual(eachRibbon(layoutFor(input, { filter: { constructor: '' } }), 'value'), [2]);
  });

  it('is no placeholder in a word', () => {
    const words = { ribbons: '{count} {constructor}' };
    assert.equal(tooltipFor(input, { words }, 'A')[1], '2 {constructor}');
  });
});

describe('a column', () => {
  const NESTED = '{"data":{"tags":[{"id":1}],"runs":[{"job":{"name":"build"},"span":{"from":3,"to":8}}]}}';
  const PATHS = {
    table: 'data.runs',
    itemColumn: 'job.name',
    startColumn: 'span.from',
    endColumn: 'span.to',
  };

  it('goes by its name, its dotted path or its number', () => {
    assert.deepEqual(eachRibbon(layoutFor(NESTED, PATHS), 'value'), [[3, 8]]);
    assert.deepEqual(itemsOf(layoutFor(TABLE, { itemColumn: 6 })), ['low', 'high']);
    assert.deepEqual(eachRibbon(layoutFor('item,3,x\nA,5,6', { valueColumn: '3' }), 'value'), [5]);
  });

  it('named id is not taken for the items beside another of text', () => {
    assert.deepEqual(itemsOf(layoutFor('id,service,value\ninc-1,Web,1')), ['Web']);
  });

  it('that is not there is named, with the nearest', () => {
    assert.match(
      errorFor(TABLE, { tooltipColumns: 'url; onwer' }),
      /^tooltip-columns: found "onwer", .* Did you mean "owner"\?/,
    );
    assert.match(
      errorFor(NESTED, { ...PATHS, itemColumn: 'job.nmae' }),
      /^item-column: .* Did you mean "job.name"\?/,
    );
  });

  it('is in the one list of rows in some JSON, or in the one that table names', () => {
    assert.deepEqual(itemsOf(layoutFor('{"page":{"tags":["x"]},"rows":[{"item":"A","value":1}]}')), ['A']);
    assert.equal(layoutFor('{"rows":[]}').ribbons.length, 0);
    assert.equal(
      errorFor(NESTED),
      'table: the JSON has several lists of rows. Set table to one of "data.tags", "data.runs".',
    );
    assert.match(errorFor(NESTED, { table: 'data.run' }), /Did you mean "data.runs"\?/);
  });
});

describe('JSON rows', () => {
  const messagesOf = (shown) => shown.about.warnings.map(({ message }) => message);

  it('may lack a column under poll, with a warning', () => {
    const options = {
      poll: 5,
      openEnd: true,
      endColumn: 'until',
      tooltipColumns: 'nots',
      filter: 'until != ..2024-12-31',
    };
    const shown = layoutFor([{ item: 'A', start: '2025-01-01', notes: 'x' }], options);
    assert.equal(shown.ribbons.at(0).value[1], null);
    assert.deepEqual(messagesOf(shown), [
      'poll: no row has "until", so that column is empty.',
      'poll: no row has "nots", so that column is empty. Did you mean "notes"?',
    ]);
  });

  it('come with a warning where an empty list may have been meant, and are drawn by toSVG too', () => {
    const answer = { incidents: [], links: [{ item: 'next', value: 2 }] };
    assert.match(messagesOf(layoutFor(answer))[0], /^table: read the list "links", as "incidents" is empty/);
    assert.equal(toSVG(answer, { table: 'links' }), toSVG(answer.links));
  });
});

it('a column named closed ends a range only in a table of dates that has no values', () => {
  const valuesOf = (text, options) => eachRibbon(layoutFor(text, options), 'value');
  assert.deepEqual(valuesOf('team,start,closed,value\nA,1,,5'), [5]);
  assert.deepEqual(valuesOf('task,start_date,completed,value\nA,2020-01-01,2020-02-01,5'), [5]);
  assert.deepEqual(valuesOf('item,start,closed\nA,5,2020-01-01'), [5]);
  assert.deepEqual(valuesOf('item,start,closed\nA,1970-01-01,1970-01-02', { startColumn: 'start' }), [0]);
  assert.deepEqual(valuesOf('item,start,closed\nA,1970-01-01,1970-01-02'), [[0, 86_400_000]]);
});

describe('open-end', () => {
  const OPEN = 'service,started_at,resolved_at\nA,2026-02-16T09:00Z,\nB,2026-02-15T09:00Z,2026-02-15T10:00Z';
  const NOW = Date.UTC(2026, 1, 16, 12, 30);

  it('runs a range with no end to now, weighs it so, and says that it is still going', (context) => {
    context.mock.method(Date, 'now', () => NOW);
    const options = { openEnd: true, weight: 'length' };
    for (const shown of [
      layoutFor(OPEN, options),
      layout(JSON.parse(JSON.stringify(parse(OPEN, options)))),
    ]) {
      const { value, to, weight } = shown.ribbons.at(0);
      assert.deepEqual([value, to, weight], [[Date.UTC(2026, 1, 16, 9), null], NOW, 3.5 * 3_600_000]);
    }
    assert.match(tooltipFor(OPEN, options, 'A', 0)[1], /^Since 16 Feb 2026, 09:00 UTC, ongoing \(3.5\sh\)$/);
    assert.equal(tooltipFor(OPEN, options, 'A')[2], 'Since 16 Feb 2026, 09:00 UTC, ongoing');
    assert.match(toSVG(OPEN, options), /part="open-end">.*?>ongoing</);
    assert.deepEqual(
      eachRibbon(layoutFor(writeCSV(poseOf(OPEN, options)), { openEnd: true }), 'value'),
      eachRibbon(layoutFor(OPEN, options), 'value'),
    );
  });

  it('leaves a point without it, and finds the end also when none has come yet', () => {
    assert.equal(layoutFor(OPEN).ribbons.at(0).value, Date.UTC(2026, 1, 16, 9));
    assert.equal(
      layoutFor(OPEN.split('\n').slice(0, 2).join('\n'), { openEnd: true }).ribbons.at(0).value[1],
      null,
    );
  });

  it('stops at the end of a domain that is past, so that an export can be made again', () => {
    assert.equal(
      layoutFor(OPEN, { openEnd: true, domain: '..2026-02-17' }).ribbons.at(0).to,
      Date.UTC(2026, 1, 17),
    );
  });

  it('runs to the end of an axis of numbers', () => {
    const text = 'item,start,end\nA,3,\nB,1,8';
    assert.deepEqual(
      [{}, { domain: '0..20' }].map((more) => layoutFor(text, { openEnd: true, ...more }).ribbons.at(0).to),
      [8, 20],
    );
  });

  it('runs to the end of an axis that all views share', () => {
    const { to } = layoutFor('view,item,start,end\n1,A,10,\n2,B,1,100', {
      openEnd: true,
      domain: 'shared',
    }).ribbons.at(0);
    assert.equal(to, 100);
  });

  it('needs ranges, and in an input needs format 2 or the option', () => {
    const points = layoutFor('item,value\nA,1', { openEnd: true });
    assert.deepEqual([points.ribbons.at(0).value, points.about.warnings[0].path], [1, 'open-end']);
    assert.equal(
      layoutFor([{ service: 'A', started_at: 4 }], { openEnd: true }).ribbons.at(0).value[1],
      null,
    );
    const input = inputOf({
      A: [
        [1, null],
        [0, 5],
      ],
    });
    assert.throws(() => layout(input), { path: 'linear[0].categories.A.intervals[0][1]' });
    assert.equal(layoutFor(input, { openEnd: true }).ribbons.at(0).to, 5);
  });
});
