import type { Span } from '../data/input.js';
import { finish, type Work } from '../data/work.js';
import { fitChart } from '../draw/chart.js';
import { type Pose, poseInSteps, previewOf } from '../draw/pose.js';
import { type DrawSettings, isSameSettings } from '../draw/settings.js';
import type { Layout } from '../layout/layout.js';
import { chooseMotion, type Conditions, type Goal, type Motion } from './motion.js';

/** What is on screen, and where it is heading. */
export class Display {
  pose: Pose | undefined;
  #goal: Goal | undefined;
  #rest: Pose | undefined;
  /** The pose at rest, while it is being made. */
  #restWork: Work<Pose> | undefined;
  /** The last goal was to be drawn in time slices. */
  #inSlices = false;

  get settings(): DrawSettings | undefined {
    return this.#goal?.chart.settings;
  }

  /** The pose at the goal, with every ribbon in it. It is made when first needed, which in a gesture is never. */
  get rest(): Pose | undefined {
    finish(this.makeRest());
    return this.#rest;
  }

  /** Makes `rest` in steps. Whoever asks for it meanwhile takes over from where they have got to. */
  *makeRest(): Work {
    while (this.#goal && !this.#rest) {
      const work = this.#restWork ?? poseInSteps(this.#goal.chart, this.#goal.zoom);
      // Work that throws is not taken up again.
      this.#restWork = undefined;
      const step = work.next();
      if (step.done) this.#rest = step.value;
      else this.#restWork = work;
      yield;
    }
  }

  /** Gives the motion that leads there, or nothing when that is the goal already. */
  headFor(
    layout: Layout,
    zoom: Span | null,
    settings: DrawSettings,
    conditions: Conditions,
  ): Motion | undefined {
    const before = this.#goal;
    const sameSettings = before !== undefined && isSameSettings(settings, before.chart.settings);
    const sameChart = sameSettings && layout === before.chart.layout;
    if (sameChart && zoom === before.zoom) return undefined;

    const chart = sameChart ? before.chart : fitChart(layout, settings);
    // When only the axis's labels change, the ribbons keep their places and their picture.
    const samePlaces =
      sameSettings &&
      !layout.rules.lanes &&
      !layout.rules.totals &&
      JSON.stringify(chart.frame) === JSON.stringify(before.chart.frame) &&
      zoom === before.zoom &&
      layout.ribbons === before.chart.layout.ribbons;
    this.#rest = samePlaces && this.#rest ? { ...this.#rest, chart } : undefined;
    this.#restWork = undefined;
    this.#goal = { chart, zoom };
    // A new theme or a scrollbar must not turn the rest of a large file's drawing into one long task.
    const goesOn = this.#inSlices && this.pose?.moving && this.pose.chart.layout.ribbons === layout.ribbons;
    this.#inSlices = Boolean(conditions.inSlices || goesOn);
    const motion = chooseMotion(this.pose, before, this.#goal, conditions);
    return motion.kind === 'cut' && this.#inSlices
      ? { kind: 'sketch', preview: previewOf(chart, zoom) }
      : motion;
  }

  /** For a motion that is stopped half way: the next goal is then drawn, even if it is the same. */
  forgetGoal(): void {
    this.#goal = undefined;
  }

  clear(): void {
    this.pose = this.#goal = this.#rest = this.#restWork = undefined;
  }
}
