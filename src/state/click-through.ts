import { targetOfShape } from '../draw/locate.js';
import type { Pose } from '../draw/pose.js';
import { twinBeneath } from '../layout/hit.js';
import { shapeOf } from '../layout/project.js';
import { isSameSelection } from '../layout/selection.js';
import { isSameTarget, nameTarget, type Target } from '../layout/target.js';
import type { Selected } from '../options/types.js';

/** Where ribbons hide each other exactly, each further click reaches the next one beneath. */
export class ClickThrough {
  #reached: { pose: Pose; topmost: Target; target: Target } | undefined;

  /** What the pointer is on, given the topmost target under it. Moving off that one starts anew. */
  resolve(pose: Pose | undefined, topmost: Target | undefined): Target | undefined {
    const reached = this.#reached;
    if (reached && reached.pose === pose && isSameTarget(reached.topmost, topmost)) return reached.target;
    this.#reached = undefined;
    return topmost;
  }

  /** What a click on `target` means: itself or, if it alone is selected already, the ribbon that it hides. */
  click(pose: Pose, target: Target, selection: readonly Selected[]): Target {
    const isSelectedAlone = isSameSelection(selection, [nameTarget(pose.chart.layout, target)]);
    if (target.kind !== 'ribbon' || !isSelectedAlone) return target;
    // In a lane, each has a mark of its own.
    if (shapeOf(pose.lanes.marks, target.position) >= 0) return target;
    const twin = targetOfShape(pose, twinBeneath(pose.ribbons, shapeOf(pose.ribbons, target.position)));
    this.#reached = twin && { pose, topmost: this.#reached?.topmost ?? target, target: twin };
    return twin ?? target;
  }
}
