import assert from 'node:assert/strict';
import { test } from 'node:test';
import { toSVG } from 'lexicon-rainbow/svg';
import { toMarkup } from '../../dist/draw/svg/markup.js';
import { node } from '../../dist/draw/svg/node.js';
import { inputOf } from '../inputs.js';

const HALF_RED = 'rgba(255,0,0,0.5)';

test('a file has no rgba(), wherever a colour with alpha is given', () => {
  const color = '#ff000080';
  const keys = {
    axis: color,
    grid: color,
    legend: true,
    partition: 'color',
    markings: [{ value: 1, color }],
  };
  const input = inputOf({ A: [[0, 2]] }, keys, { colors: { A: color } });
  const svg = toSVG(input, { background: 'transparent', textColor: color, guiColor: color });
  assert.doesNotMatch(svg, /rgba|transparent|#ff000080/);
  assert.match(svg, /part="ribbon"[^>]* fill="rgb\(255,0,0\)" fill-opacity="0.402"/);
  assert.match(svg, /<\/desc><rect [^>]* fill-opacity="0"/);
});

for (const paint of ['fill', 'stroke']) {
  const opacity = `${paint}-opacity`;
  const written = (outer, inner) => toMarkup(node('g', outer, [node('path', inner)])).replaceAll(paint, 'p');

  test(`the alpha of a ${paint} is multiplied with its own opacity, or else the inherited one`, () => {
    assert.equal(
      written({ [opacity]: 0.8 }, { [paint]: HALF_RED }),
      '<g p-opacity="0.8"><path p="rgb(255,0,0)" p-opacity="0.4"/></g>',
    );
    assert.equal(
      written({ [opacity]: 0.8 }, { [paint]: HALF_RED, [opacity]: 0.2 }),
      '<g p-opacity="0.8"><path p="rgb(255,0,0)" p-opacity="0.1"/></g>',
    );
  });

  test(`the alpha of a group’s ${paint} reaches only the marks that inherit its colour`, () => {
    const inGroup = (inner) => written({ [paint]: HALF_RED }, inner);
    const start = '<g p="rgb(255,0,0)" p-opacity="0.5">';
    assert.equal(inGroup({}), `${start}<path/></g>`);
    assert.equal(inGroup({ [opacity]: 0.2 }), `${start}<path p-opacity="0.1"/></g>`);
    assert.equal(inGroup({ [paint]: '#00f' }), `${start}<path p="#00f" p-opacity="1"/></g>`);
  });
}
