// What the command writes for -o chart.html. test/pages/playground.test.js opens such files in a browser.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root, temporaryFolder } from '../outside.js';

const cwd = temporaryFolder();
const CSV = 'item,view,value\nA,2024,1\nB,2024,2\nA,2025,3\n';
writeFileSync(join(cwd, 'a.csv'), CSV);

function run(args, input) {
  rmSync(join(cwd, 'chart.html'), { force: true });
  return spawnSync(process.execPath, [join(root, 'dist/cli/index.js'), ...args], {
    cwd,
    input,
    encoding: 'utf8',
  });
}

function page(args, input) {
  const { status, stdout, stderr } = run([...args, '-o', 'chart.html'], input);
  assert.deepEqual({ status, stdout, stderr }, { status: 0, stdout: '', stderr: '' });
  const html = readFileSync(join(cwd, 'chart.html'), 'utf8');
  return {
    html,
    tag: /<lexicon-rainbow .*?>/.exec(html)[0],
    style: /<style>([^]*?)<\/style>/.exec(html)[1],
    data: JSON.parse(/id="chart-data">(.*?)<\/script>/.exec(html)[1]),
  };
}

test('the page has the data, the heading as its title, the language, and the flags as attributes', () => {
  const flags = '--lang de --linear-index 1 --lanes --play-every 4 --url-state --tooltip off'.split(' ');
  const { html, tag, data } = page(['a.csv', '--heading', 'Wahl {view}', ...flags]);
  assert.match(html, /^<!doctype html>\n<html lang="de">[^]*<title>Wahl 2025<\/title>/);
  assert.equal(
    tag,
    '<lexicon-rainbow id="chart" lanes="on" heading="Wahl {view}" linear-index="1" tooltip="off" play-every="4" url-state="on">',
  );
  assert.deepEqual(data, { input: CSV });
});

test('data and words cannot end the script or begin a tag', () => {
  const text = 'item,value\r\n</script><blink>,1\r\n<!--<script>,2\r\n';
  const { html, data } = page(['--heading', '</title>"<blink>&amp;'], text);
  assert.equal(data.input, text);
  assert.deepEqual(html.match(/<\/?script|<!--|<blink>/gi), ['<script', '</script', '<script', '</script']);
  assert.match(html, /<title>&lt;\/title>&quot;&lt;blink>&amp;amp;<\/title>/);
});

test('a file in Windows-1252 or UTF-16 arrives as its text', () => {
  const text = 'item,value\nKöln,1\n';
  assert.equal(page(['--encoding', 'windows-1252'], Buffer.from(text, 'latin1')).data.input, text);
  assert.equal(page([], Buffer.from(`\ufeff${text}`, 'utf16le')).data.input, text);
});

test('each source has its content and its flags, and not the folders of its path', () => {
  mkdirSync(join(cwd, 'private'));
  writeFileSync(join(cwd, 'private/b.csv'), 'x,y\nC,5\n');
  const { data } = page('--source a.csv --combine --source private/b.csv --item-column x'.split(' '));
  assert.deepEqual(data.sources, [
    { src: 'a.csv', input: CSV, combine: 'on' },
    { src: 'b.csv', input: 'x,y\nC,5\n', itemColumn: 'x' },
  ]);
});

test('lists and objects from --options become properties', () => {
  const structured = { colors: { A: 'red' }, selection: [{ item: 'A' }] };
  writeFileSync(join(cwd, 'options.json'), JSON.stringify({ ...structured, gui: false, 'play-every': 2 }));
  const { tag, data } = page(['a.csv', '--options', 'options.json']);
  assert.equal(tag, '<lexicon-rainbow id="chart" gui="off" play-every="2">');
  assert.deepEqual(data, { ...structured, input: CSV });
});

test('the options for files become CSS, which their text cannot leave', () => {
  const flags = '--background #111 --palette #f00,#00f --font-size 15 --font-family'.split(' ');
  const { style } = page(['a.csv', ...flags, '"A, B", x;}</style>, serif']);
  assert.match(style, /color-scheme: dark; background: #111; color: #eee;/);
  assert.match(style, /font-family: "A\\2c {2}B", "x\\3b \\7d \\3c \\2f style\\3e ", serif; }/);
  assert.match(style, /color-1: #f00; --rainbow-color-2: #00f; --rainbow-color-3: #f00;.*font-size: 15px;/);
  assert.doesNotMatch(page(['a.csv', '--background', 'url(a.png)']).style, /url/);
  assert.match(page(['a.csv']).style, /color-scheme: light dark;/);
});

test('bad data or options fail before anything is written', () => {
  for (const [args, message, input] of [
    [[], /row 3, column "value"/, 'item,value\nA,1\nB,x\n'],
    [['a.csv', '--item-column', 'itme'], /Did you mean "item"/],
    [['a.csv', '--play-every', '0.01'], /play-every: found/],
    [['a.csv', '--zoom', '3..3'], /zoom: found/],
    [['a.csv', '--linear-index', '7'], /linear/],
    [['a.csv', '--json'], /is named as a page/],
    [['a.csv', '--poll', '5'], /no such flag/],
  ]) {
    const { status, stderr } = run([...args, '-o', 'chart.html'], input);
    assert.match(stderr, message);
    assert.deepEqual([status, existsSync(join(cwd, 'chart.html'))], [1, false]);
  }
});

test('a flag for pages is refused for a picture, and such a key of --options gets a warning', () => {
  const refused = run(['a.csv', '--play-every', '4']);
  assert.match(refused.stderr, /--play-every: has a meaning only on a page\. Write one with -o chart\.html/);
  assert.deepEqual([refused.status, refused.stdout], [1, '']);

  writeFileSync(join(cwd, 'shared.json'), '{ "urlState": true }');
  const warned = run(['a.csv', '--options', 'shared.json']);
  assert.match(warned.stderr, /warning: url-state: has a meaning only on a page/);
  assert.match(warned.stdout, /^<svg/);
});
