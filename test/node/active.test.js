import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { inputOf } from './arbitrary.js';
import { chartOf } from './stand-in.js';

const INPUT = inputOf({ A: [1, 9], B: [5] });
const ITEM = { kind: 'item', item: 1 };
const RIBBON = { kind: 'ribbon', item: 0, position: 1 };

/** "+A" enters an item, and "-A1" leaves its ribbon 1. */
function brief(chart) {
  const events = chart.takeEvents().filter((event) => 'active' in event);
  return events.map(({ active, item, index = '' }) => `${active ? '+' : '-'}${item}${index}`);
}

function signalsOf({ state }, ...names) {
  const heard = [];
  for (const name of names) state.signals.on(name, (...values) => heard.push([name, ...values].join(' ')));
  return heard;
}

describe('the active target', () => {
  it('is entered and left in pairs, and a move within it only moves the tooltip', () => {
    const chart = chartOf({ input: INPUT });
    const heard = signalsOf(chart, 'active', 'moved');
    for (const target of [ITEM, { ...ITEM }, RIBBON, undefined])
      chart.state.active.set(target, { source: 'pointer' });
    assert.deepEqual(brief(chart), ['+B', '-B', '+A1', '-A1']);
    assert.deepEqual(heard, ['active', 'moved', 'active', 'active']);
  });

  it('is told with the user’s own value beside the place that a mode has given it', () => {
    const chart = chartOf({
      input: inputOf({ A: { intervals: [1, [5, '8']], names: ['x', 'y'] } }),
      mode: 'stack',
    });
    chart.state.active.set(RIBBON, { source: 'pointer' });
    const common = { type: 'highlight', ordinal: 0, linear: 0, source: 'pointer', active: true };
    assert.deepEqual(chart.takeEvents(), [
      { ...common, item: 'A', index: 1, name: 'y', value: [5, '8'], from: 1, to: 4 },
    ]);
  });

  it('ends with its layout, but the keyboard’s moves to the same ribbon in the next', () => {
    for (const [source, events, target] of [
      ['pointer', ['+A1', '-A1'], undefined],
      ['keyboard', ['+A1', '-A1', '+A1'], { ...RIBBON, position: 0 }],
    ]) {
      const chart = chartOf({ input: INPUT });
      chart.state.active.set(RIBBON, { source });
      chart.update({ sort: '<' });
      assert.deepEqual([brief(chart), chart.state.active.target], [events, target]);
    }
  });

  it('is left only by what made it active', () => {
    const { active } = chartOf({ input: INPUT }).state;
    active.set(ITEM, { source: 'keyboard' });
    active.leave('pointer');
    assert.equal(active.picked, 1);
    active.leave('keyboard');
    assert.equal(active.target, undefined);
  });

  it('is no item while pick is off', () => {
    const chart = chartOf({ input: INPUT });
    chart.state.active.set(ITEM, { source: 'api' });
    chart.update({ pick: 'off' });
    for (const target of [ITEM, RIBBON]) chart.state.active.set(target, { source: 'api' });
    assert.deepEqual(brief(chart), ['+B', '-B', '+A1']);
  });

  it('tells the group of its own picks, and not of those that it follows', () => {
    const chart = chartOf({ input: INPUT });
    const { active } = chart.state;
    const heard = signalsOf(chart, 'picked');
    active.follow('A', 'pointer');
    active.follow(undefined, 'pointer');
    active.set(ITEM, { source: 'keyboard' });
    active.follow(undefined, 'pointer');
    assert.deepEqual([brief(chart), heard], [['+A', '-A', '+B'], ['picked B keyboard']]);
  });

  it('leaves a tapped target’s tooltip pinned, until another target or a cancelled gesture', () => {
    const { state } = chartOf({ input: INPUT });
    for (const end of [() => state.active.set(undefined, { source: 'api' }), () => state.cancelGesture()]) {
      state.active.pin(RIBBON, { x: 1, y: 2 });
      assert.equal(state.active.pinned.target, RIBBON);
      end();
      assert.equal(state.active.pinned, undefined);
    }
  });
});
