import { describe, it } from 'node:test';
import { fails, reads } from './tables.js';

const HOUR = 3_600_000;
const utc = (text) => Date.parse(text.includes('T') ? `${text}Z` : text);
/** One ribbon of the item A, on a time axis. */
const at = (from, to) => ({ scale: 'time', ribbons: [['A', to ? [utc(from), utc(to)] : utc(from)]] });
const inHours = (scale, ...ends) => ({
  scale,
  ribbons: [['A', ends.length > 1 ? ends.map((end) => end * HOUR) : ends[0] * HOUR]],
});

describe('a date column beside its time column', () => {
  const RANGE = at('2025-05-13T09:00', '2025-05-13T11:30');

  it('is one moment', () => {
    for (const names of ['Date,Time', 'Datum,Uhrzeit', 'event_date,eventTime']) {
      reads(`item,${names}\nA,5/13/2025,1:05 PM`, {}, at('2025-05-13T13:05'));
    }
    reads('item,date,time\nA,2025-05-13,25:10', {}, at('2025-05-14T01:10'));
    reads('item,date,time\nA,2025-05-13,\nA,,09:00', {}, at('2025-05-13'));
  });

  it('is one at each end of a range, also where options name the dates', () => {
    const text = 'item,Start date,Start time,End date,End time\nA,2025-05-13,09:00,2025-05-13,11:30';
    reads(text, {}, RANGE);
    reads(text, { startColumn: 'Start date', endColumn: 'End date' }, RANGE);
    reads(text, { startColumn: 'Start time', endColumn: 'End time' }, inHours('clock', 9, 11.5));
  });

  it('may be the day of both ends', () => {
    for (const names of [
      'Date,Start,End',
      'Datum,Von,Bis',
      'Start date,Start time,End time',
      'Day,Time in,Time out',
    ]) {
      reads(`item,${names}\nA,2025-05-13,09:00,11:30`, {}, RANGE);
    }
    const night = 'item,Date,Start,End\nA,2025-05-13,22:00,06:00';
    reads(night, {}, { ...at('2025-05-13T22:00', '2025-05-14T06:00'), warns: /"06:00" is before its start/ });
    reads('item,Date,Start,End\nA,2025-05-13,09:00,11:30', { viewColumn: 'Date' }, inHours('clock', 9, 11.5));
  });

  it('is on the clocks of time-zone, also on the day that they change', () => {
    reads('item,date,time\nA,2025-03-30,09:00', { timeZone: 'Europe/Berlin' }, at('2025-03-30T07:00'));
  });

  it("may hold a spreadsheet's day numbers", () => {
    const text = 'item,date,time\nA,45790,09:00';
    fails(text, 'time-unit', /Set time-unit to "spreadsheet"/);
    reads(text, { timeUnit: 'spreadsheet' }, at('2025-05-13T09:00'));
  });

  it('names a time that is none', () => {
    fails('item,date,time\nA,2025-05-13,09:00\nA,2025-05-13,noon', 'row 3, column "time"', /a time of day/);
  });
});

describe('a start and a duration', () => {
  const RANGE = at('2025-05-13T10:00', '2025-05-13T11:30');

  it('may spell the duration', () => {
    for (const cell of [
      '01:30:00',
      'PT90M',
      'PT1.5H',
      '1h 30m',
      '90 min',
      '90m',
      '1.5 hours',
      '0 days 01:30:00',
      '0.01:30:00',
    ]) {
      reads(`item,Start,Duration\nA,2025-05-13 10:00,${cell}`, {}, RANGE);
    }
  });

  it('may have the unit in the header, under it, or in time-unit', () => {
    for (const name of ['Duration (min)', 'duration_minutes', 'durationMin', 'Minutes']) {
      reads(`item,Start,${name}\nA,2025-05-13 10:00,90`, {}, RANGE);
    }
    reads('item,Start,Effort\nA,2025-05-13 10:00,90', { timeUnit: 'min' }, RANGE);
    reads('item,Start,Length (weeks)\nA,2025-05-13,1', {}, at('2025-05-13', '2025-05-20'));
    reads('item,Start,Duration\n,,h\nA,2025-05-13 10:00,1.5', { headerRow: '1..2' }, RANGE);
    reads('item,when,took\nA,2025-05-13 10:00,5400', { durationColumn: 'took', timeUnit: 's' }, RANGE);
    reads('item,start,duration_ms\nA,1747130400,5400000', { timeUnit: 's' }, RANGE);
  });

  it('may start at a timestamp, or at a date and a time', () => {
    reads('item,timestamp,duration_s\nA,2025-05-13 10:00,5400', {}, RANGE);
    reads('item,Date,Time,Duration\nA,2025-05-13,10:00,01:30:00', {}, RANGE);
    const log = 'item,name,timestamp,duration_s\nA,,2025-05-13 10:00,5400\nA,x,,';
    reads(log, {}, { ...at('2025-05-13T10:00'), warns: /or duration-column for ranges/ });
  });

  it('is refused where the unit is open', () => {
    fails('item,Start,Duration\nA,2025-05-13,4', 'time-unit', /numbers in column "Duration"/);
    fails('item,start,duration_ms\nA,1747130400,4', 'time-unit', /numbers in column "start"/);
    fails('item,Start,duration_months\nA,2025-05-13,4', 'duration-column', /no fixed length/, {
      timeUnit: 'days',
    });
    fails('item,Start,Days\nA,2025-05-13,-4', 'row 2, column "Days"', /0 or more/);
    fails('item,a,b,c\nA,1,2,3', 'duration-column', /end-column cannot/, {
      durationColumn: 'b',
      endColumn: 'c',
    });
  });

  it('adds plain numbers as they are, and times of day too', () => {
    reads('item,start,duration\nA,3,4', {}, { ribbons: [['A', [3, 7]]], scale: 'linear' });
    reads('item,start,duration\nA,23:00,02:00:00', {}, inHours('clock', 23, 25));
  });

  it('counts days on the calendar', () => {
    reads(
      'item,Start,Days\nA,2025-03-28,4',
      { timeZone: 'Europe/Berlin' },
      at('2025-03-27T23:00', '2025-03-31T22:00'),
    );
  });

  it('says how it read 3:45', () => {
    reads(
      'item,duration\nA,3:45',
      {},
      { ...inHours('duration', 3.75), warns: /hours and minutes.*time-unit="min"/ },
    );
    reads('item,duration\nA,3:45', { timeUnit: 'min' }, { ribbons: [['A', 225_000]] });
    reads('item,duration\nA,3:45.20', {}, { ribbons: [['A', 225_200]] });
  });
});

describe('times of day', () => {
  it('are on a clock axis, past 24:00 too', () => {
    reads('item,start,end\nA,9am,25:30:00', {}, inHours('clock', 9, 25.5));
    reads('item,start,end\nA,22:00,06:00', {}, { ...inHours('clock', 22, 30), warns: /next day/ });
    reads('item,time\nA,09:00\nB,18:00', { filter: 'time = 08:00..12:00' }, inHours('clock', 9));
  });

  it('are drawn, and not the numbers that count or name the rows', () => {
    reads('item,leaves,platform\nA,09:00,4', {}, { ...inHours('clock', 9), warns: /left out "platform"/ });
    reads('item,leaves,k\nA,09:00,1\nA,,2\nA,,3', {}, { ...inHours('clock', 9), warns: /left out "k"/ });
  });

  it('stay labels beside a measure', () => {
    reads(
      'item,slot,due\nA,09:00,2025-05-13\nA,09:00,2025-05-14\nA,,2025-05-15',
      {},
      { scale: 'time', warns: /left out "slot"/ },
    );
    reads('temp,slot\n4.5,09:00', {}, { ribbons: [['09:00', 4.5]] });
    reads('item,time,temp\nA,09:00,4.5', {}, { ribbons: [['A', 4.5]], warns: /left out "time"/ });
  });
});

describe('numbers that count time', () => {
  const COUNTS = { s: 1747130400, ms: 1747130400000, us: 1747130400000000, spreadsheet: 45790 + 10 / 24 };
  for (const [timeUnit, count] of Object.entries(COUNTS)) {
    it(`are read under time-unit="${timeUnit}", which a warning names`, () => {
      const text = `item,timestamp\nA,${count}`;
      reads(text, { timeUnit }, at('2025-05-13T10:00'));
      reads(text, {}, { ribbons: [['A', count]], warns: new RegExp(`Set time-unit="${timeUnit}"`) });
      reads(text, { scale: 'linear' }, { ribbons: [['A', count]] });
    });
  }

  it('get a warning at the ends of a range', () => {
    reads('item,start,end\nA,45790,45793', {}, { warns: /"start" looks like a spreadsheet's/ });
  });

  it('get a warning under the wrong unit', () => {
    reads(
      'item,t\nA,1747130400',
      { scale: 'time' },
      { warns: /looks like Unix seconds, but is read as Unix milliseconds/ },
    );
    reads('item,t\nA,1747130400000', { timeUnit: 's' }, { warns: /Set time-unit="ms"/ });
    fails('item,t\nA,1747130400000000', 'row 2, column "t"', /a time \(time-unit="s"\)/, { timeUnit: 's' });
  });

  it('may have their unit in the header', () => {
    reads('item,timestamp (s)\nA,1747130400', {}, at('2025-05-13T10:00'));
    reads('item,Time (s)\nA,17', {}, { ribbons: [['A', 17]], scale: 'linear' });
    reads('item,Time (h)\nA,17', { scale: 'duration' }, inHours('duration', 17));
  });

  it('are durations where they are small', () =>
    reads('item,took\nA,90', { timeUnit: 'min' }, inHours('duration', 1.5)));

  it('are those of the column that is named as a time', () => {
    reads(
      'item,latency,ts\nA,12,1747130400',
      { timeUnit: 's' },
      { ...at('2025-05-13T10:00'), warns: /left out "latency"/ },
    );
  });

  it("are a spreadsheet's wall clock, with its false leap day", () => {
    const timeUnit = 'spreadsheet';
    reads('item,date\nA,45790.5', { timeUnit, timeZone: 'Europe/Berlin' }, at('2025-05-13T10:00'));
    reads('item,date\nA,1747130400', { timeUnit: 's', timeZone: 'Europe/Berlin' }, at('2025-05-13T10:00'));
    reads('item,start,end\nA,59,61', { timeUnit }, at('1900-02-28', '1900-03-01'));
    reads('item,time\nA,0.375', { timeUnit }, inHours('clock', 9));
  });

  it('can be filtered by dates', () => {
    reads(
      'item,ts\nA,1747130400\nB,1647130400',
      { timeUnit: 's', filter: 'ts = 2025..' },
      at('2025-05-13T10:00'),
    );
  });
});

describe('dates', () => {
  const SPELLINGS = [
    '20250513T100000Z',
    '20250513T1100+0100',
    '13/May/2025:11:00:00 +0100',
    '2025-05-13 11:00:00 +0100 CET',
    '2025-05-13T12:00+02:00[Europe/Berlin]',
    '2025-05-13 10:00 (UTC)',
    '2025-05-14T00:00+14:00',
  ];
  for (const cell of SPELLINGS) {
    it(`may be ${cell}`, () =>
      reads(`item,date\nA,${cell}`, { timeZone: 'Asia/Tokyo' }, at('2025-05-13T10:00')));
  }

  it('are in the zone of their header', () => {
    const timeZone = 'Asia/Tokyo';
    reads('item,Time (UTC)\nA,2025-05-13 10:00', { timeZone }, at('2025-05-13T10:00'));
    reads('item,Date,Time (UTC+01:00)\nA,2025-05-13,11:00', { timeZone }, at('2025-05-13T10:00'));
    reads('item,Time (GMT-5)\nA,2025-05-13 05:00', {}, at('2025-05-13T10:00'));
    reads('item,日時（UTC+09:00）\nA,2025-05-13 19:00', {}, at('2025-05-13T10:00'));
    reads('item,Time (EST)\nA,2025-05-13 10:00', {}, { warns: /names a zone.*Set time-zone/ });
  });

  it('are each in the zone of their own header, where those differ', () => {
    const flight = at('2025-05-13T09:00', '2025-05-13T18:00');
    const times = 'A,2025-05-13 10:00,2025-05-13 13:00';
    reads(`item,Start (UTC+01:00),End (UTC-05:00)\n${times}`, {}, flight);
    reads(`item,Start (UTC+01:00),End (EST)\n${times}`, { timeZone: 'America/Panama' }, flight);
    reads(`item,Start (UTC+01:00),End (EST)\n${times}`, {}, { warns: /"End \(EST\)" names a zone/ });
    const apart = 'item,Start date,Start time (UTC+01:00),End date,End time (UTC-05:00)';
    reads(`${apart}\nA,2025-05-13,10:00,2025-05-13,13:00`, {}, flight);
    const ribbons = [
      ['A (UTC+01:00)', utc('2025-05-13T09:00')],
      ['B', utc('2025-05-13T13:00')],
    ];
    const wide = 'view,A (UTC+01:00),B\nMay,2025-05-13 10:00,2025-05-13 13:00';
    reads(wide, { wide: 'items' }, { ribbons });
  });

  it('share the zone that only one end of their range names', () => {
    const times = 'A,2025-05-13 10:00,2025-05-13 13:00';
    for (const names of ['Start (UTC+01:00),End', 'Start,End (UTC+01:00)']) {
      reads(`item,${names}\n${times}`, {}, at('2025-05-13T09:00', '2025-05-13T12:00'));
    }
  });

  it('get a warning where a range runs backwards', () => {
    reads(
      'item,born,died\nA,8-Jan-47,10-Jan-16',
      {},
      { warns: /^row 2, column "died": .* before its start/ },
    );
  });

  it('may leave an end open in words', () => {
    for (const end of ['present', '0001-01-01T00:00:00Z']) {
      reads(
        `item,start,end\nA,2025-05-13,${end}`,
        { openEnd: true },
        { ribbons: [['A', [utc('2025-05-13'), null]]] },
      );
    }
    fails('item,start,end\nA,2025-05-13,present', 'row 2, column "end"', /set open-end/);
  });

  it('may be before the year 1', () => {
    reads('item,date\nA,-0044-03-15', {}, at('-000044-03-15'));
    fails('item,date\nA,-44-03-15', 'row 2, column "date"', /as in -0044-03-15/);
    reads('item,start,end\nA,-500,800', { scale: 'time' }, at('-000500-01-01', '0800-01-01'));
    reads('item,start,end\nA,500,800', { scale: 'time' }, { ribbons: [['A', [500, 800]]] });
  });

  it('have no impossible offset, and no bare name of a zone', () => {
    for (const offset of ['+25:00', '-15:00', '+01:75', '+9900']) {
      fails(`item,date\nA,2025-05-13T10:00${offset}`, 'row 2, column "date"', /No zone has that offset/);
    }
    for (const zone of ['EST', '(EST)', '(CEST)']) {
      fails(`item,date\nA,2025-05-13 10:00 ${zone}`, 'row 2, column "date"', /expected a date.*time-zone/);
    }
  });
});

describe('a usual pair', () => {
  const RANGE = at('2025-05-13', '2025-05-16');
  const PAIRS = [
    'created,resolved',
    'Start date,Due date',
    'opened_at,closed_at',
    'createdAt,completedAt',
    'Check-in,Check-out',
    'born,died',
    'Issue date,Due date',
    'alert_created_at,alert_mitigated_at',
    'first_seen,last_seen',
    'created,end',
    'arrival,departure',
    'departure,arrival',
  ];
  for (const names of PAIRS)
    it(`is ${names}`, () => reads(`item,${names}\nA,2025-05-13,2025-05-16`, {}, RANGE));

  it('runs forwards', () => reads('item,departure,arrival\nA,2025-05-16,2025-05-13', {}, RANGE));

  it('is the best one, with a warning of the other dates', () => {
    const text = 'item,created_at,due,started_at,resolved_at\nA,2025-05-01,2025-05-30,2025-05-13,2025-05-16';
    reads(text, {}, { ...RANGE, warns: /left out "created_at", "due"\. Set start-column and end-column/ });
    reads(text, { startColumn: 'started_at', endColumn: 'resolved_at' }, RANGE);
    reads(
      text,
      { startColumn: 'started_at' },
      { ...at('2025-05-13'), warns: /left out "resolved_at"\. Set end-column/ },
    );
  });

  it('warns of amounts that it leaves out', () => {
    reads('item,created,due,sales\nA,2025-05-13,2025-05-16,12', {}, { ...RANGE, warns: /left out "sales"/ });
  });

  it('leaves a table without names its first column', () => {
    reads(
      'start date,length\n2025-05-13,12',
      {},
      { ribbons: [['2025-05-13', 12]], warns: /gives the items/ },
    );
  });

  it('may be Unix times', () =>
    reads('item,created,resolved\nA,1747094400,1747353600', { timeUnit: 's' }, RANGE));

  it('is no counts, prices or places', () => {
    reads('item,opened,closed\nA,12,9', {}, { views: ['opened', 'closed'] });
    reads('item,bytes_in,bytes_out\nA,1747094400,1747353600', {}, { views: ['bytes_in', 'bytes_out'] });
    reads('item,start,length\nA,2025-05-13,12', {}, { views: ['start', 'length'], warns: /a view of each/ });
    reads('item,starts,minutes\nA,12,900', {}, { views: ['starts', 'minutes'] });
    reads(
      'item,clock_in,clock_out,pay\nA,09:00,17:00,12',
      {},
      { ribbons: [['A', 12]], warns: /left out "clock_in"/ },
    );
    reads('item,open,close\nA,45000,45010', {}, { views: ['open', 'close'] });
    reads('item,from,to,km\nA,Oakton,Elmby,12', {}, { ribbons: [['A', 12]] });
  });

  it('gives way to the amounts of a long table', () => {
    const text = 'item,owner,created,due,amount\nA,x,2025-05-13,2025-05-16,12';
    reads(text, {}, { ribbons: [['A', 12]], warns: /left out "created", "due"/ });
  });
});
