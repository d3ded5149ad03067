import type { OptionType } from './types.js';

/** The first step that must be done again when an option changes. */
export type Stage =
  /** The file is fetched. */
  | 'load'
  /** Its reader runs. */
  | 'read'
  /** The transforms and the layout run. */
  | 'layout'
  /** The layout is fitted to the chart and drawn. */
  | 'draw'
  /** None of these: the state or a controller takes it in. */
  | 'state';

/** A way to set an option. `attribute` is also the WordPress shortcode's. */
export type Route = 'property' | 'attribute' | 'parse' | 'toSVG' | 'flag';

/** One row of the table of options. */
export interface Option {
  type: OptionType;
  default?: unknown;
  /** What the element's property reads as while it is not set. Our own code then gets `undefined`. */
  whenUnset?: unknown;
  stage: Stage;
  routes: readonly Route[];
  /** One line, for the docs, an editor's hints and `--help`. */
  help: string;
  /** A `<source>` takes it too. A source also takes every option of stage `read`. */
  perSource?: boolean;
  /** The key that it fills in for views that do not set it. */
  viewKey?: { kind: 'ordinal' | 'linear'; key: string };
  /** Its control in the playground: a list of `choices` with their labels, or of the columns, a tick box or a text box. */
  control?: { label: string; choices?: Record<string, string> };
}

/** For how a file is read. */
export const READING = ['property', 'attribute', 'parse', 'flag'] as const;
/** For a view's key, which `parse` writes into the input that it returns. */
export const VIEW_KEY = ['property', 'attribute', 'parse', 'toSVG', 'flag'] as const;
/** For the picture, on a page or in a file. */
export const PICTURE = ['property', 'attribute', 'toSVG', 'flag'] as const;
/** For what has a meaning only on a page. */
export const PAGE = ['property', 'attribute'] as const;
/** For what has a meaning on any page, also on the one that the command writes. */
export const ANY_PAGE = ['property', 'attribute', 'flag'] as const;
/** For what a page says in CSS. */
export const FILE = ['toSVG', 'flag'] as const;
