// The two values of `theme`, as numbers and switches, so that no mark has to ask which one it is.
import { PALETTE } from '../data/palette.js';
import type { Options } from '../options/index.js';

/** Without a colour, it is the text's. */
interface Grey {
  color?: string;
  opacity: number;
}

export interface Style {
  palette: readonly string[];
  /** Further items take the palette's colours again, and not new ones. */
  repeatsPalette: boolean;
  /** The panel's colour, unless `gui-color` sets one. Absent: it has none. */
  panelColor?: string;
  /** Of text on a dark panel. */
  lightText: string;
  /** The panel's ground runs on above and below the plot, behind the tabs and the axis. */
  framed: boolean;
  /** With a panel beside it, the room left and right of the plot as shares of the width. Absent: by the text's size. */
  sideShares?: { left: number; right: number };
  /** The least room above and below the plot, and the least height of a tab, as shares of the height. */
  marginShare: number;
  tabShare: number;
  /** In ems, the height of an axis that is a bar and hides its tick marks. Absent: it is a line. */
  axisBar?: number;
  /** An axis with a colour has its labels in it too. */
  colorsTicks: boolean;
  /** The opacity of a partition in its item's colour, and the two greys that the others take in turn. */
  partition: { opacity: number; greys: readonly Grey[] };
  /** How far the first tick's label may reach over the panel, in its own ems. */
  tickOverhang: number;
  /** Each cell of a justified view has ticks of its own. */
  cellTicks: boolean;
  ribbonLabels: boolean;
}

/** d3's category20, which lexicon-rainbow 0.0.27 uses. */
const CATEGORY_20 = [
  ...['#1f77b4', '#aec7e8', '#ff7f0e', '#ffbb78', '#2ca02c', '#98df8a', '#d62728', '#ff9896'],
  ...['#9467bd', '#c5b0d5', '#8c564b', '#c49c94', '#e377c2', '#f7b6d2', '#7f7f7f', '#c7c7c7'],
  ...['#bcbd22', '#dbdb8d', '#17becf', '#9edae5'],
];

const STYLES: Record<NonNullable<Options['theme']>, Style> = {
  default: {
    palette: PALETTE,
    repeatsPalette: false,
    lightText: '#fff',
    framed: false,
    marginShare: 0,
    tabShare: 0,
    colorsTicks: false,
    partition: { opacity: 0.16, greys: [{ opacity: 0.04 }, { opacity: 0.11 }] },
    tickOverhang: 0,
    cellTicks: true,
    ribbonLabels: true,
  },
  classic: {
    palette: CATEGORY_20,
    repeatsPalette: true,
    panelColor: '#333',
    lightText: '#faebd7',
    framed: true,
    sideShares: { left: 0.25, right: 0.05 },
    marginShare: 0.2,
    tabShare: 0.1,
    axisBar: 0.55,
    colorsTicks: true,
    partition: {
      opacity: 0.6,
      greys: [
        { color: '#d3d3d3', opacity: 0.6 },
        { color: '#a9a9a9', opacity: 0.6 },
      ],
    },
    tickOverhang: 2,
    cellTicks: false,
    ribbonLabels: false,
  },
};

export function styleOf({ theme = 'default', gui, guiColor }: Options): Style {
  const style = STYLES[theme];
  return { ...style, panelColor: gui ? (guiColor ?? style.panelColor) : undefined };
}
