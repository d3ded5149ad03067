// How the drawing gets from the pose on screen to the next.
import type { Span } from '../data/input.js';
import type { Chart } from '../draw/chart.js';
import { borrowPicture } from '../draw/dense/pictures.js';
import { morph, tweenFrame } from '../draw/morph.js';
import { type Pose, previewOf } from '../draw/pose.js';
import { isSameSettings } from '../draw/settings.js';
import { zoomBetween } from '../layout/zoom.js';

/** Where the drawing is heading. */
export interface Goal {
  chart: Chart;
  zoom: Span | null;
}

export interface Conditions {
  /** The chart can be seen, and its reader has not asked for reduced motion. */
  mayAnimate: boolean;
  duringGesture: boolean;
  /** New data comes faster than a dense chart could morph and be painted again. */
  isStreaming?: boolean;
  /** The data is so large that drawing it at once would freeze the page. */
  inSlices?: boolean;
}

export type Motion =
  /** Straight to the goal. */
  | { kind: 'cut' }
  /** In place of a cut: a preview at once, and then the full picture in time slices. */
  | { kind: 'sketch'; preview: Pose }
  /** More changes are likely, so a preview comes first, and the full picture once they have stopped. */
  | { kind: 'follow'; preview: Pose }
  /** Rows come in a stream, so a draft stands until they have stopped. */
  | { kind: 'draft'; preview: Pose }
  /** To other ribbons, or to another zoom. `t` runs from 0 to 1. */
  | { kind: 'morph' | 'glide'; preview: Pose; duration: number; poseAt(t: number): Pose };

/** Rows that come less than this many milliseconds apart are shown as drafts. */
export const LULL = 500;

const MORPH_DURATION = 500;
const GLIDE_DURATION = 300;

function morphTo(pose: Pose, { chart, zoom }: Goal): Motion {
  const preview = previewOf(chart, zoom);
  const start = pose.dense && !pose.moving ? previewOf(pose.chart, pose.zoom) : pose;
  return { kind: 'morph', preview, duration: MORPH_DURATION, poseAt: morph(start, preview) };
}

function glideTo({ zoom: start, frame }: Pose, { chart, zoom }: Goal): Motion {
  // The frame changes where the button that resets the zoom needs room.
  const poseAt = (t: number): Pose => ({
    ...previewOf(chart, zoomBetween(chart.layout, start, zoom, t)),
    frame: tweenFrame(frame, chart.frame, t),
  });
  return { kind: 'glide', preview: previewOf(chart, zoom), duration: GLIDE_DURATION, poseAt };
}

export function follow({ chart, zoom }: Goal, borrowFrom?: Pose): Motion {
  const preview = previewOf(chart, zoom);
  // The old picture, stretched, is better than a coarse one.
  if (borrowFrom?.zoom === zoom) borrowPicture(preview.ribbons, borrowFrom.ribbons);
  return { kind: 'follow', preview };
}

/** `pose` is on screen, at or on its way to the goal `before`. */
export function chooseMotion(
  pose: Pose | undefined,
  before: Goal | undefined,
  goal: Goal,
  conditions: Conditions,
): Motion {
  if (!pose || !before) return { kind: 'cut' };
  const { layout, settings } = goal.chart;
  const last = before.chart.settings;
  const sameLayout = layout === before.chart.layout;
  // Other lanes bring another height, which is no resize.
  const resized = settings.width !== last.width || (settings.height !== last.height && sameLayout);
  const onlyZoomed =
    sameLayout && goal.zoom !== before.zoom && isSameSettings(settings, { ...last, footer: settings.footer });

  if (conditions.isStreaming && pose.dense) return { kind: 'cut' };
  if (conditions.mayAnimate && !resized) {
    if (layout.ribbons !== pose.chart.layout.ribbons) return morphTo(pose, goal);
    if (onlyZoomed && !conditions.duringGesture) return glideTo(pose, goal);
  }
  if (sameLayout && resized && pose.dense) return follow(goal, pose);
  if (sameLayout && conditions.duringGesture) return follow(goal);
  return { kind: 'cut' };
}
