import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { NamedFile } from '../../dist/formats/file.js';
import { readFile } from '../../dist/formats/read.js';
import { DEFAULT_OPTIONS } from '../../dist/options/index.js';
import { fails, reads } from './tables.js';

const bytesOf = (name) => Buffer.from(`item,value\n${name},1`, 'latin1');
const NAMES = {
  'windows-1250': ['Dvo\xf8\xe1k', 'Dvořák'],
  'windows-1251': ['\xc4\xf3\xe1', 'Дуб'],
  shift_jis: ['\x8f\xbc', '松'],
  gbk: ['\xcb\xc9', '松'],
  macintosh: ['Ch\x90ne', 'Chêne'],
  latin1: ['\x80 5', '€ 5'],
};

describe('an encoding', () => {
  for (const [encoding, [raw, name]] of Object.entries(NAMES)) {
    it(`may be ${encoding}, by the option or by the server's charset`, () => {
      reads(bytesOf(raw), { encoding }, { items: [name] });
      const { dataset } = readFile(new NamedFile(bytesOf(raw), '', encoding), DEFAULT_OPTIONS);
      assert.deepEqual([dataset.items[0].name, dataset.warnings], [name, []]);
    });
  }

  it('is guessed to be Windows-1252, with a warning that shows the word', () => {
    reads(bytesOf('Ch\xeane'), {}, { items: ['Chêne'], warns: /^row 2: .*"Chêne".*encoding="windows-1252"/ });
    fails(bytesOf('\xc1\xe5\xf0\xb8\xe7\xe0'), 'row 2', /Set encoding/);
  });

  it('is UTF-8 where that is valid, whatever the server says', () => {
    for (const charset of ['iso-8859-1', 'utf-16', 'nonsense']) {
      const file = new NamedFile(bytesOf('Ch\xc3\xaane'), '', charset);
      assert.equal(readFile(file, DEFAULT_OPTIONS).dataset.items[0].name, 'Chêne');
    }
  });

  it('is that of a byte-order mark, with a word for the option', () => {
    reads(
      Buffer.from('\ufeffitem,value\nChêne,1'),
      { encoding: 'latin1' },
      { items: ['Chêne'], warns: /mark it as UTF-8/ },
    );
  });

  it('names the row of a stray byte', () => {
    fails(
      bytesOf('\xe2\x80\x9cOak\xe2\x80\x9d,1\nCh\xeane'),
      'row 3',
      /"Ch\ufffdne" holds a byte that is not UTF-8/,
    );
    fails(bytesOf('\xe6\x9d\xbe\xe6\x9d\xbe\xe6\x9d\xbe,1\n\xe9'), 'row 3', /not UTF-8/);
    fails(Buffer.concat([Buffer.from('\ufeff'), bytesOf('Ch\xeane')]), 'row 2', /not UTF-8/);
    fails(bytesOf('Ch\xeane'), 'row 2', /not UTF-8/, { encoding: 'utf-8' });
  });

  it('must be one that TextDecoder knows', () =>
    fails(bytesOf('A'), 'encoding', /found "ansi"/, { encoding: 'ansi' }));
});
