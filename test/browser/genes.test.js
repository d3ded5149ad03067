// A gene's blocks and strand in its lane, on screen and in a PNG.
import { expect } from '@open-wc/testing';
import { chart, part } from './helpers.js';
import { pixelsOf, screenshot } from './page.js';

/** Made up: blocks at 0 to 300 and 700 to 1000, thick from 100 on. */
const geneOn = (strand) => `chr1 0 1000 . 0 ${strand} 100 1000 200,0,0 2 300,300 0,700`;

const isRed = ([red, green, blue]) => red > 150 && green < 90 && blue < 90;

/** How many red pixels of the mark stand above each of these positions. */
function heightsAt(element, picture, positions) {
  const { top, bottom } = part(element, 'lane-mark').getBoundingClientRect();
  return positions.map((position) => {
    const x = element.positionOf(position);
    let count = 0;
    for (let y = Math.floor(top); y <= bottom; y++) if (isRed(picture.at({ x, y }))) count++;
    return count;
  });
}

describe('a gene in its lane', () => {
  const pictures = {
    'on screen': () => screenshot(),
    'in a PNG': async (element) => {
      const picture = await pixelsOf(await element.toPNG(1));
      const { left, top } = element.getBoundingClientRect();
      return { at: ({ x, y }) => picture.at({ x: x - left, y: y - top }) };
    },
  };
  for (const [where, pictureOf] of Object.entries(pictures)) {
    it(`has thick and thin blocks on a line, and points along its strand, ${where}`, async () => {
      const element = await chart({ input: geneOn('+'), lanes: true, gui: false });
      const [thin, thick, gap, tip] = heightsAt(element, await pictureOf(element), [50, 200, 303, 997]);
      expect(thick).to.be.greaterThan(10);
      expect(thin).to.be.closeTo(thick / 2, 2);
      expect(gap).to.be.lessThan(3);
      expect(tip).to.be.within(1, thick * 0.7);
    });
  }

  it('has a square end where its strand starts', async () => {
    const element = await chart({ input: geneOn('-'), lanes: true, gui: false });
    const [thick, end] = heightsAt(element, await screenshot(), [200, 997]);
    expect(thick).to.be.greaterThan(10);
    expect(end).to.equal(thick);
  });
});
