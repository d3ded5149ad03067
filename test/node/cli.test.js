import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { after, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { parse } from 'lexicon-rainbow/formats';
import { toSVG } from 'lexicon-rainbow/svg';

const root = new URL('../../', import.meta.url);
const { bin, version } = JSON.parse(fs.readFileSync(new URL('package.json', root)));
const command = fileURLToPath(new URL(bin['lexicon-rainbow'], root));
const cwd = fs.mkdtempSync(join(tmpdir(), 'rainbow-cli-'));
after(() => fs.rmSync(cwd, { recursive: true }));

const CSV = 'team,year,start,end\n30,2022,-1,4\n10,2022,2,9\n2A,2020,3,5\n__proto__,2020,4,6\n';
const place = (name) => join(cwd, name);
const contentOf = (name) => fs.readFileSync(place(name), 'utf8');
fs.writeFileSync(place('a.csv'), CSV);
const TEAMS = ['--item-column', 'team'];

function run(args, options) {
  return spawnSync(process.execPath, [command, ...args], { cwd, encoding: 'utf8', ...options });
}

function output(args, input) {
  const { status, stdout, stderr } = run(args, { input });
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
  return stdout;
}

function assertFails({ status, stdout, stderr }, message) {
  assert.match(stderr, message);
  assert.match(stderr, /^lexicon-rainbow: .*\n$/, 'one line, and no stack');
  assert.deepEqual({ status, stdout: stdout ?? '' }, { status: 1, stdout: '' });
}

test('draws a file or standard input, to standard output or a file', () => {
  const svg = `${toSVG(parse(CSV, { itemColumn: 'team' }))}\n`;
  assert.equal(output(['a.csv', ...TEAMS]), svg);
  assert.equal(output(TEAMS, CSV), svg);
  assert.equal(output(['-', '-o', '-', ...TEAMS], Buffer.from(`\ufeff${CSV}`, 'utf16le')), svg);
  assert.equal(output(['a.csv', '-o', 'a.svg', ...TEAMS]), '');
  assert.equal(contentOf('a.svg'), svg);
});

test('takes flags named as the attributes are', () => {
  const flags =
    '--view-column year --linear-index=1 --gui off --width 500px --zoom -2,5 --g-mode stack ' +
    '--ordinal-mode none --palette rgb(1,2,3),teal --label <&>';
  const options = { itemColumn: 'team', viewColumn: 'year', gMode: 'stack', ordinalMode: 'none' };
  const look = { gui: false, width: 500, zoom: [-2, 5], palette: ['rgb(1,2,3)', 'teal'], label: '<&>' };
  assert.equal(
    output(['a.csv', ...TEAMS, ...flags.split(' ')]),
    `${toSVG(parse(CSV, options), { ...look, linearIndex: 1 })}\n`,
  );
});

test('--options takes many at once, in either spelling, and a flag wins over it', () => {
  const look = { width: 500, selection: [{ item: '10' }], words: { label: 'Teams' } };
  fs.writeFileSync(place('look.json'), JSON.stringify({ ...look, 'item-column': 'team', gMode: 'stack' }));
  assert.equal(
    output(['a.csv', '--g-mode', 'justify', '--options', 'look.json']),
    `${toSVG(parse(CSV, { itemColumn: 'team' }), { ...look, gMode: 'justify' })}\n`,
  );
});

test('--options names what is wrong with its file, and never overwrites it', () => {
  const cases = [
    ['{"colour": "red"}', /bad\.json: "colour" is no option/],
    ['{"gMode": "justfy"}', /g-mode: found "justfy"/],
    ['{"width": 5,}', /bad\.json: line 1, column 13/],
    ['[]', /bad\.json: found an empty list, expected an object/],
  ];
  for (const [text, message] of cases) {
    fs.writeFileSync(place('bad.json'), text);
    assertFails(run(['a.csv', ...TEAMS, '--options', 'bad.json']), message);
  }
  assertFails(run(['a.csv', '--options', 'none.json']), /none\.json: could not be read/);
  assertFails(run(['a.csv', '--options', 'bad.json', '--json', '-o', 'bad.json']), /is the input itself/);
});

test('--json gives an input that opens to the same chart', () => {
  const cases = [
    [CSV, ...TEAMS, '--view-column', 'year', '--mode', 'stack', '--sort', '<'],
    [CSV, ...TEAMS, '--ordinal-mode', 'none'],
    ['item;date;color\nA;31.01.2024;open\nB;;shut\nB;02.03.2024;shut\n'],
    ['item,value\nA,"$1,200.50"\nB,$40\n'],
    ['chr1\t10\t20\tgene\nchr2\t5\t50\tother\n'],
    ['[{"label":"A","data":[[1,2],[2,5]]}]'],
  ];
  for (const [file, ...flags] of cases) {
    assert.equal(output([], output(['--json', ...flags], file)), output(flags, file), file);
  }
});

test('--json leaves out a format that is a function, and says so', () => {
  const { status, stdout, stderr } = run(['--json'], { input: 'item,value\nA,12%\n' });
  assert.equal(status, 0);
  assert.deepEqual(JSON.parse(stdout).linear, [{ name: 'value', categories: { A: { intervals: [12] } } }]);
  assert.match(stderr, /unit sign, so it is left out/);
});

test('shows its help and its version', () => {
  assert.match(output(['--help']), /^Usage: lexicon-rainbow[^]*--json[^]*--item-column NAME/);
  assert.equal(output(['-v']), `${version}\n`);
});

test('names what is wrong and exits with 1', () => {
  const broken = '{"ordinal":[{"categories":{"A":1}}],"linear":[{"categories":{"A":{"intervals":["x"]}}}]}';
  const cases = [
    [['none.csv'], /none\.csv: could not be read \(no such file/],
    [['.'], /could not be read \(.*directory/],
    [['a.csv', 'b.svg'], /one file only/],
    [['--colour', 'red'], /--colour: no such flag/],
    [['--constructor'], /no such flag/],
    [['--width'], /--width: found nothing/],
    [['--gui', '-o', 'x.svg'], /--gui: found "-o", expected a value/],
    [['--width', 'wide'], /--width: found "wide", expected a number/],
    [['--gui', 'maybe'], /expected on or off/],
    [['--json=no'], /expected no value/],
    [['a.csv', '--item-column', 'x'], /team.*year.*start.*end/],
    [['a.csv', ...TEAMS, '--linear-index', '7'], /linear-index: found 7/],
    [['a.csv', ...TEAMS, '-o', 'no/a.svg'], /no\/a\.svg: could not be written/],
    [['a.csv', '-o', 'a.jpg'], /only SVG, PNG, HTML and JSON/],
    [['a.csv', '--json', '-o', 'a.png'], /--json writes none/],
    [[], /empty file/, ''],
    [[], /linear\[0\]\.categories\.A\.intervals\[0\]: found "x"/, broken],
    [['--json'], /intervals\[0\]: found "x"/, broken],
    [[], /found "\ufffd\[2J"/, broken.replace('x', '\\u001b[2J')],
  ];
  for (const [args, message, input] of cases) assertFails(run(args, { input }), message);
});

test('leaves an earlier picture alone when the data is bad', () => {
  fs.writeFileSync(place('old.svg'), 'old');
  assertFails(run(['-o', 'old.svg'], { input: '{' }), /line 1/);
  assert.equal(contentOf('old.svg'), 'old');
});

test('never overwrites its input', () => {
  fs.symlinkSync('a.csv', place('soft'));
  fs.linkSync(place('a.csv'), place('hard'));
  const refusal = /is the input itself/;
  for (const name of ['./a.csv', 'soft', 'hard']) assertFails(run(['a.csv', ...TEAMS, '-o', name]), refusal);
  const file = fs.openSync(place('a.csv'), 'a+');
  assertFails(run([...TEAMS, '-o', 'a.csv'], { stdio: [file, 'pipe', 'pipe'] }), refusal);
  assertFails(run(['a.csv', ...TEAMS], { stdio: ['pipe', file, 'pipe'] }), refusal);
  fs.closeSync(file);
  assert.equal(contentOf('a.csv'), CSV);
});

test('refuses a file over 200 MB by its size', () => {
  fs.writeFileSync(place('huge.csv'), '');
  fs.truncateSync(place('huge.csv'), 300_000_000);
  assertFails(run(['huge.csv']), /huge\.csv: found 300,000,000 bytes, over the limit of 200 MB/);
});

test('stops reading an endless pipe at 200 MB', async () => {
  const child = spawn(process.execPath, [command]);
  const chunk = Buffer.alloc(1 << 20, 'a');
  new Readable({
    read() {
      this.push(chunk);
    },
  }).pipe(child.stdin.on('error', () => {}));
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  assertFails({ status, stderr }, /standard input: .* over the limit of 200 MB/);
});

test('ends quietly when its reader has gone', async () => {
  const child = spawn(process.execPath, [command, ...TEAMS]);
  await once(child.stdout.destroy(), 'close');
  child.stdin.end(CSV);
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
});

test('takes a switch with or without its word, also before the file', () => {
  const svg = `${toSVG(parse(CSV, { itemColumn: 'team', lanes: true, totals: true, weight: 'length' }))}\n`;
  assert.match(svg, /part="lane-mark"/);
  assert.equal(
    output(['--lanes', 'a.csv', ...TEAMS, '--weight', 'length', '--combine', 'off', '--totals']),
    svg,
  );
});

test('says which program a PNG needs', () => {
  assertFails(
    run(['a.csv', ...TEAMS, '-o', 'none.png'], { env: { PATH: cwd } }),
    /needs the program rsvg-convert/,
  );
  assert.ok(!fs.existsSync(place('none.png')));
});

test(
  'writes a PNG at twice the size',
  { skip: spawnSync('rsvg-convert', ['--version']).error && 'no rsvg-convert' },
  () => {
    output(['a.csv', ...TEAMS, '--lanes', '--height', '300', '-o', 'lanes.png']);
    const png = fs.readFileSync(place('lanes.png'));
    assert.deepEqual(
      [png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)],
      ['PNG', 1800, 600],
    );
  },
);
