// What a reader must see in a post about the Bundestag elections.
import assert from 'node:assert/strict';
import { ribbonCounts } from '../outside.js';

/** The texts of some parts of the chart, and each item's total. */
function readElection(page) {
  return page.$eval('lexicon-rainbow', async (chart) => {
    await chart.settled;
    const texts = (part) =>
      Array.from(chart.shadowRoot.querySelectorAll(`[part~=${part}]`), ({ textContent }) =>
        textContent.replace(/\s+/g, ' ').trim(),
      );
    const totals = Object.fromEntries(texts('item-label').map((item, at) => [item, texts('total')[at]]));
    return {
      ...totals,
      year: texts('heading')[0].slice(-4),
      end: texts('tick').at(-1),
      half: texts('marking-label')[0],
    };
  });
}

/** The colours on screen, a little inside the left end of these items' tabs. */
async function tabColors(page, items) {
  await page.$eval('lexicon-rainbow', (chart) => chart.scrollIntoView());
  const picture = await page.screenshot({ encoding: 'base64' });
  return page.$eval(
    'lexicon-rainbow',
    async (chart, picture, items) => {
      const bitmap = await createImageBitmap(await (await fetch(`data:image/png;base64,${picture}`)).blob());
      const canvas = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
      canvas.drawImage(bitmap, 0, 0);
      return items.map((item) =>
        canvas.getImageData(chart.pointOf(item).x - 28, chart.pointOf(item).y, 1, 1).data.join(),
      );
    },
    picture,
    items,
  );
}

/** Steps through the years with the mouse. Under reduced motion they do not step by themselves. */
export async function assertElection(page) {
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await page.reload();
  await ribbonCounts(page);
  const years = {};
  for (let shown = await readElection(page); !years[shown.year]; shown = await readElection(page)) {
    years[shown.year] = shown;
    await page.click('lexicon-rainbow >>> .player button');
  }
  assert.deepEqual([years[2013].Union, years[2013].SPD, years[2013].BSW], ['41,5 %', '25,7 %', undefined]);
  assert.deepEqual([years[2025].Union, years[2025].AfD], ['28,5 %', '20,8 %']);
  assert.deepEqual([years[2025].end, years[2025].half], ['100 %', 'Hälfte der Stimmen']);
  assert.deepEqual(await tabColors(page, ['Union', 'SPD']), ['0,0,0,255', '227,0,15,255']);
}
