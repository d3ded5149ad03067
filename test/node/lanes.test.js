import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { layout } from 'lexicon-rainbow/layout';
import { toSVG } from 'lexicon-rainbow/svg';
import { axisY } from '../../dist/draw/frame.js';
import { crosshairAt, MOUSE_SLOP, pointIn, targetAt } from '../../dist/draw/locate.js';
import { drawCrosshair } from '../../dist/draw/marks/crosshair.js';
import { binRibbons, binTotals } from '../../dist/layout/lanes/bins.js';
import { ribbonTarget } from '../../dist/layout/target.js';
import { anyInput, anyWeighted, format2, SEEDED } from './arbitrary.js';
import { assertNear, heightOf, sum, textsIn, textsOf } from './drawn.js';
import { chartOf, poseOf } from './stand-in.js';

const TALL = { height: 900 };
const lanesOf = (rows, keys) => format2(rows, { lanes: true, ...keys });
const repeat = (length, make) => Array.from({ length }, (_, at) => make(at));
const anySize = fc.record({
  width: fc.constantFrom(360, 900),
  height: fc.constantFrom(160, 400, 900),
  zoom: fc.constantFrom(null, [10, 30]),
});
const anyLanes = fc.oneof(anyWeighted({ lanes: true }), anyInput);

function boxesOf({ ids, edges }) {
  return Array.from(ids, (id, at) => {
    const [left, right, top, bottom] = edges.subarray(at * 4);
    return { id, left, right, top, bottom };
  });
}

describe('in any chart with lanes', () => {
  const forAny = (holds) =>
    fc.assert(
      fc.property(anyLanes, anySize, (input, size) => holds(poseOf(input, { ...size, lanes: true }))),
      SEEDED,
    );

  it('no two bars overlap, and each stays in its lane', () => {
    forAny(({ lanes, frame }) => {
      const boxes = new Map(boxesOf(lanes.marks).map((box) => [box.id, box]));
      for (const { marks, lane } of lanes.views) {
        const bars = (marks?.bars ?? []).map(({ position }) => boxes.get(position));
        bars.forEach((a, at) => {
          assert.ok(
            a.top >= lane.top - 1e-3 && a.bottom <= lane.top + lane.height + 1e-3 && a.bottom > a.top,
          );
          assert.ok(a.left >= 0 && a.right <= frame.width + 1e-3);
          for (const b of bars.slice(at + 1)) {
            const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
            assert.ok(across < 1e-3 || a.bottom <= b.top || b.bottom <= a.top, JSON.stringify([a, b]));
          }
        });
      }
    });
  });

  it('every mark that is a pixel wide is hit at its own point', () => {
    forAny((pose) => {
      for (const { id, left, right, top, bottom } of boxesOf(pose.lanes.marks)) {
        // A weight of zero has no length in a stem that it shares.
        if (right - left < 1 || bottom - top < 1e-3) continue;
        const target = ribbonTarget(pose.chart.layout, id);
        const point = pointIn(pose, target);
        assert.ok(point.y > pose.frame.y + pose.frame.height);
        assert.deepEqual(targetAt(pose, point, MOUSE_SLOP), target);
      }
    });
  });

  it('every item is in one lane, and the lanes fill their room', () => {
    forAny(({ chart, frame }) => {
      if (!chart.layout.ribbons.length) return;
      assert.deepEqual(chart.lanes.flatMap(({ items }) => items).sort(), [...chart.layout.items.keys()]);
      assertNear(sum(chart.lanes.map(({ height }) => height)), frame.lanes, 1e-6);
    });
  });

  it('the drawing has no number that is none', () => {
    const draws = (input, size, theme) =>
      assert.doesNotMatch(
        toSVG(input, { ...size, theme, lanes: true, totals: true }),
        /NaN|Infinity|undefined/,
      );
    fc.assert(fc.property(anyLanes, anySize, fc.constantFrom('default', 'classic'), draws), {
      ...SEEDED,
      numRuns: 150,
    });
  });
});

describe('a histogram', () => {
  /** Made-up incidents of up to five hours, over two years. */
  const incidents = (count) =>
    repeat(count, (at) => {
      const start = Date.UTC(2024, 0, 3) + ((at * at * 7919) % 17_000) * 3_600_000;
      return [start, start + ((at % 10) + 1) * 1_800_000];
    });

  it('has bins that sum to the item’s total', () => {
    const sums = (input, cuts) => {
      const laidOut = layout({ ...input, linear: [{ ...input.linear[0], domain: undefined }] });
      const edges = [...new Set([0, ...cuts, 500])].sort((a, b) => a - b);
      const binning = {
        domain: laidOut.domain,
        width: 500,
        edges,
        colorsOf: () => (position) => position % 20,
      };
      laidOut.items.forEach(({ weight = 0 }, item) => {
        assertNear(sum(binTotals(binRibbons(laidOut, [item], binning))), weight, 1e-6 * (1 + weight));
      });
    };
    fc.assert(
      fc.property(anyWeighted(), fc.array(fc.integer({ min: 1, max: 499 }), { maxLength: 60 }), sums),
      SEEDED,
    );
  });

  it('stands where marks are denser than pixels, with heights that sum to the total', () => {
    const pose = poseOf(
      lanesOf({ A: incidents(900), B: incidents(5) }, { scale: 'time', weight: 'length' }),
      TALL,
    );
    pose.lanes.views.forEach(({ marks, series }, item) => {
      assert.equal(marks, undefined);
      assertNear(sum(binTotals(series)) / pose.chart.layout.items[item].weight, 1, 1e-9);
    });
    const [{ scale }, other] = pose.lanes.views;
    assert.equal(other.scale, scale);
    const heights = boxesOf(pose.lanes.bins)
      .filter(({ id }) => id < 900)
      .map(({ top, bottom }) => bottom - top);
    assertNear(sum(heights) / scale / pose.chart.layout.items[0].weight, 1, 0.01);
  });

  it('says how wide its bins are, and names its highest', () => {
    const spike = repeat(30, () => ['2025-03-10', '2025-03-11']);
    const svg = toSVG(lanesOf({ A: [...incidents(900), ...spike] }, { scale: 'time', weight: 'length' }), {
      width: 480,
    });
    assert.deepEqual(textsOf(svg, 'lane-note'), ['Crowded marks are added up in bins of 1 month.']);
    assert.match(textsOf(svg, 'mark-label')[0], /^Mar 2025 \(8\d\d h\)$/);
  });

  it('counts the years of a very long bin exactly', () => {
    const years = (count) => count * 365.2425 * 86_400_000;
    const points = Array.from({ length: 9000 }, (_, at) => years(-150_000 + at * 33));
    const svg = toSVG(lanesOf({ A: points }, { scale: 'time' }), { width: 480 });
    assert.deepEqual(textsOf(svg, 'lane-note'), ['Crowded marks are added up in bins of 10,000 years.']);
  });

  it('gives way to bars as a reader zooms, in a lane that keeps its place', () => {
    const input = lanesOf({ A: incidents(900) }, { scale: 'time' });
    const [whole, zoomed] = [null, ['2024-03-01', '2024-03-15']].map(
      (zoom) => poseOf(input, { ...TALL, zoom }).lanes,
    );
    assert.ok(whole.bins.ids.length > 10 && !whole.marks.ids.length);
    assert.ok(zoomed.marks.ids.length > 3 && !zoomed.bins.ids.length);
    assert.deepEqual(zoomed.bands.edges, whole.bands.edges);
  });
});

describe('stems', () => {
  const SITES = {
    A: { intervals: [10, 40, 70, 90], weights: [200, 100, 20, 25], names: ['a', 'R40', 'c', 'd'] },
    B: { intervals: [50], weights: [80] },
  };

  it('are as long as their weights, on one scale in all lanes', () => {
    const lengths = boxesOf(poseOf(lanesOf(SITES), TALL).lanes.marks).map(({ top, bottom }) => bottom - top);
    [200, 100, 20, 25, 80].forEach((weight, at) => assertNear(lengths[at] / lengths[0], weight / 200, 1e-4));
  });

  it('are labelled when they are the longest, by name or else by value', () => {
    assert.deepEqual(textsOf(toSVG(lanesOf(SITES)), 'mark-label'), ['a (200)', 'R40 (100)', '50 (80)']);
  });

  it('of several names are labelled by what those share only if that says where they stand', () => {
    const labelOf = (names, combine) =>
      textsOf(toSVG(lanesOf({ A: { intervals: [273, 273, 273, 9], names } }, { combine })), 'mark-label')[0];
    for (const combine of [false, true]) {
      assert.equal(labelOf(['R273H', 'R273C', 'R273H'], combine), 'R273 (3)');
      assert.equal(labelOf(['2012-01-05', '2012-03-07', '2012-11-30'], combine), '273 (3)');
    }
  });

  it('are labelled from the longest down, with none passed over, at any size', () => {
    const weights = [220, 125, 285, 298, 106];
    const input = lanesOf({ A: { intervals: [175, 245, 248, 273, 282], weights } }, { domain: [0, 400] });
    const holds = (width, height) => {
      const labels = textsOf(toSVG(input, { width, height }), 'mark-label').map((label) => parseInt(label));
      assert.deepEqual(labels, [273, 248, 175, 245, 282].slice(0, labels.length));
    };
    fc.assert(
      fc.property(fc.integer({ min: 300, max: 1200 }), fc.integer({ min: 120, max: 400 }), holds),
      SEEDED,
    );
  });

  it('stand end to end at one value, so that none is buried', () => {
    const [first, second] = boxesOf(poseOf(lanesOf({ A: [5, 5, 9] }), TALL).lanes.marks);
    assert.deepEqual([second.left, second.bottom], [first.left, first.top]);
  });
});

describe('bars', () => {
  it('share a row unless they overlap', () => {
    const { bars } = poseOf(
      lanesOf({
        A: [
          [0, 30],
          [10, 20],
          [30, 50],
          [60, 70],
        ],
      }),
      TALL,
    ).lanes.views[0].marks;
    assert.deepEqual(
      bars.map(({ row }) => row),
      [0, 1, 0, 0],
    );
  });

  it('have their whole names, on them or beside them', () => {
    const names = ['A long region', 'A short one with a long name', 'Another short one at the end'];
    const svg = toSVG(
      lanesOf({
        A: {
          intervals: [
            [0, 80],
            [10, 12],
            [97, 99],
          ],
          names,
        },
      }),
    );
    assert.deepEqual(textsOf(svg, 'mark-label').sort(), names.toSorted());
  });

  it('in a stack have no name beside them, which would seem to be the stack’s', () => {
    const entry = { intervals: [5, 3, 1], names: ['Northern district', 'Southern district', 'Islands'] };
    assert.deepEqual(
      textsOf(toSVG(lanesOf({ A: entry }, { mode: 'stack', domain: [0, 100] })), 'mark-label'),
      [],
    );
  });

  it('show a sequence’s letters once they fit', () => {
    const names = repeat(400, (at) => 'ACDEFGHIK'[at % 9]);
    for (const intervals of [repeat(400, (at) => at + 1), repeat(400, (at) => [at + 0.5, at + 1.5])]) {
      const lettersAt = (zoom) =>
        textsOf(toSVG(lanesOf({ A: { intervals, names } }), { zoom }), 'mark-label');
      assert.deepEqual(lettersAt(null), []);
      assert.equal(lettersAt([9.5, 18.5]).join(''), 'ACDEFGHIK');
    }
  });
});

describe('the lanes’ height', () => {
  const services = (count) =>
    lanesOf(
      Object.fromEntries(
        repeat(count, (at) => [`Service ${at}`, repeat(at + 1, (row) => [row * 2, row * 2 + 1])]),
      ),
    );

  it('adds to a chart whose height is not set', () => {
    for (const width of [360, 900]) {
      const [few, many] = [2, 20].map((count) => toSVG(services(count), { width }));
      assert.ok(heightOf(many) > heightOf(few) + 18 * 20);
      assert.deepEqual(
        textsOf(many, 'lane-label'),
        repeat(20, (at) => `Service ${at}`),
      );
    }
  });

  it('shrinks in a set height, where the lightest fold into one and say so', () => {
    const svg = toSVG(services(20), { height: 260 });
    const labels = textsOf(svg, 'lane-label');
    assert.equal(heightOf(svg), 260);
    assert.deepEqual(labels.slice(-2), ['Service 19', `${21 - labels.length} more`]);
    assert.match(textsOf(svg, 'lane-note')[0], /^Crowded marks/);
  });

  it('is bounded with very many items', () => {
    assert.equal(textsOf(toSVG(services(100)), 'lane-label').at(-1), '69 more');
  });

  it('turns rows that have no room into a histogram, and says so', () => {
    const input = lanesOf({ A: repeat(30, (at) => [at, at + 50]) });
    assert.deepEqual(textsOf(toSVG(input), 'lane-note'), []);
    assert.match(textsOf(toSVG(input, { height: 160 }), 'lane-note')[0], /^Crowded marks/);
  });
});

describe('the crosshair', () => {
  const labelAt = (input, place) =>
    drawCrosshair(poseOf(input, TALL), { place, exact: false }).flatMap((node) => textsIn(node, undefined));

  it('gives the value with the digits that a pixel tells apart', () => {
    assert.deepEqual(labelAt(lanesOf({ A: [0, 400] }), 272.87), ['273']);
    assert.deepEqual(
      labelAt(lanesOf({ A: ['2024-01-01', '2026-01-01'] }, { scale: 'time' }), Date.UTC(2025, 2, 4, 7)),
      ['4 Mar 2025'],
    );
    assert.deepEqual(labelAt(lanesOf({ A: [0, 400] }), 500), []);
  });

  it('gives whole numbers for whole data, and on a stem that stem’s own value', () => {
    assert.deepEqual(labelAt(lanesOf({ A: [1980, 1990] }), 1982.8), ['1983']);
    const pose = poseOf(lanesOf({ A: [0, 44_444, 100_000] }), TALL);
    const target = ribbonTarget(pose.chart.layout, 1);
    const { x, y } = pointIn(pose, target);
    const [line] = drawCrosshair(pose, crosshairAt(pose, { x: x + 2, y }, target));
    assert.deepEqual(textsIn(line, undefined), ['44,444']);
  });

  it('counts within a justified cell', () => {
    assert.deepEqual(labelAt(lanesOf({ A: [0, 100], B: [50] }, { gMode: 'justify' }), 130), ['30']);
  });
});

it('a morph carries a mark to its namesake, also when the height changes', () => {
  const view = (intervals) => ({
    lanes: true,
    domain: [0, 100],
    categories: { A: { intervals, names: ['x'] } },
  });
  const chart = chartOf({
    gui: false,
    input: { ...format2({ A: [] }), linear: [view([[0, 20]]), view([[80, 100]])] },
  });
  const { motion, state } = chart.update({ linearIndex: 1, height: 260 });
  assert.equal(motion.kind, 'morph');
  assertNear(axisY(motion.poseAt(0).frame), axisY(state.pose.frame), 1e-9);
  const [{ left, right }] = boxesOf(motion.poseAt(0.5).lanes.marks);
  assertNear((left + right) / 2, state.pose.frame.width / 2, 1e-3);
});
