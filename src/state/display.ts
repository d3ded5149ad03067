import type { Span } from '../data/input.js';
import { finish, type Work } from '../data/work.js';
import { fitChart } from '../draw/chart.js';
import { paintInSteps } from '../draw/dense/pictures.js';
import { draftOf, type Pose, poseInSteps } from '../draw/pose.js';
import { sketchOf } from '../draw/rehearse.js';
import { type DrawSettings, isSameSettings } from '../draw/settings.js';
import type { Layout } from '../layout/layout.js';
import { isSameSpan } from '../layout/zoom.js';
import { chooseMotion, type Conditions, follow, type Goal, type Motion } from './motion.js';

/** The pose of data that is about to be shown. `painted` is that, or its draft. */
interface Ahead {
  rest: Pose;
  painted: Pose;
}

function* paintPose(
  layout: Layout,
  zoom: Span | null,
  settings: DrawSettings,
  asDraft: boolean,
): Work<Ahead> {
  const chart = fitChart(layout, settings);
  yield;
  const rest = yield* poseInSteps(chart, zoom);
  const painted = asDraft && rest.dense ? draftOf(rest) : rest;
  if (painted.dense) yield* paintInSteps(painted, painted.ribbons);
  return { rest, painted };
}

/** What is on screen, and where it is heading. */
export class Display {
  pose: Pose | undefined;
  #goal: Goal | undefined;
  #rest: Pose | undefined;
  /** The pose at rest, while it is being made. */
  #restWork: Work<Pose> | undefined;
  /** The last goal was to be drawn in time slices. */
  #inSlices = false;
  #ahead: Ahead | undefined;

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

  /** Makes and paints the pose of a layout that is to be the next goal. It gives up, and says no, if another goal comes first. */
  *paintAhead(layout: Layout, zoom: Span | null, asDraft: boolean): Work<boolean> {
    const goal = this.#goal;
    if (!goal) return true;
    const work = paintPose(layout, zoom, goal.chart.settings, asDraft);
    try {
      let step = work.next();
      for (; !step.done; step = work.next()) {
        yield;
        if (this.#goal !== goal) return false;
      }
      this.#ahead = step.value;
    } catch {
      // The drawing itself fails in the same way, and reports it.
    }
    return true;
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

    const ahead = this.#ahead;
    this.#ahead = undefined;
    if (ahead?.rest.chart.layout === layout && isSameSpan(ahead.rest.zoom, zoom)) {
      return this.#adopt({ ...ahead.rest, zoom }, { ...ahead.painted, zoom }, settings);
    }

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
      ? { kind: 'sketch', preview: sketchOf(chart, zoom) }
      : motion;
  }

  /** New data may bring another height, or a message. The picture is then stretched until it is painted again. */
  #adopt(rest: Pose, painted: Pose, settings: DrawSettings): Motion {
    const fits = isSameSettings(rest.chart.settings, settings);
    const chart = fits ? rest.chart : fitChart(rest.chart.layout, settings);
    this.#goal = { chart, zoom: rest.zoom };
    this.#rest = fits ? rest : undefined;
    this.#restWork = undefined;
    if (!fits && rest.dense) return follow(this.#goal, painted);
    return painted.isDraft ? { kind: 'draft', preview: painted } : { kind: 'cut' };
  }

  /** For a motion that is stopped half way: the next goal is then drawn, even if it is the same. */
  forgetGoal(): void {
    this.#goal = undefined;
  }

  clear(): void {
    this.pose = this.#goal = this.#rest = this.#restWork = this.#ahead = undefined;
  }
}
