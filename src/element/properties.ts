import { LitElement } from 'lit';
import type { Input, Span, Value } from '../data/input.js';
import type { Box } from '../draw/node.js';
import type { ItemSummary } from '../draw/summary.js';
import type { Words } from '../draw/words.js';
import type { Layout } from '../layout/layout.js';
import type { Ribbon } from '../layout/ribbons.js';
import type { Scale } from '../layout/scale.js';
import type { Selected } from '../layout/selection.js';
import { DECLARATIONS, type Reflected } from './converters.js';

/** Gives text or a node; `undefined` for the usual tooltip, and `null` for none. */
export type TooltipContent = (subject: Ribbon | ItemSummary) => string | Node | null | undefined;

/** Gives SVG in the chart's pixels: markup, a node, a Lit `svg` template, or a list of nodes and templates. */
export type Layer = (scale: Scale, plot: Box, layout: Layout) => unknown;

export interface Layers {
  under?: Layer;
  over?: Layer;
}

/** The element's attributes and properties, apart from what it does with them. */
export class RainbowProperties extends LitElement {
  /** The data: an input, rows, or the text of either. As an attribute it is read but never reflected. */
  declare input?: Input | readonly object[] | string | null;

  /** The address of a JSON, CSV, TSV, BED or GFF3 file. Used when there is no `input`. */
  declare src?: string;

  /** In CSS pixels. Absent: as wide as its container. */
  declare width?: number;

  /** In CSS pixels. Absent: a third of the width, unless CSS sets a height. */
  declare height?: number;

  /** Shows the panel with the two view pickers, the glyph and the menu. */
  declare gui: boolean;

  /** The colour of the panel, or of the classic frame. */
  declare guiColor?: string;

  /** The ordinal view on show. */
  declare ordinalIndex: number;

  /** The linear view on show. */
  declare linearIndex: number;

  /** How far a point's foot reaches to each side, as a share of the chart's width. */
  declare dispersion: number;

  /** SVG's `shape-rendering` for the ribbons. */
  declare shapeRendering?: 'auto' | 'optimizeSpeed' | 'crispEdges' | 'geometricPrecision';

  /** What hovering an item does. `no-outline` keeps the event and the lift. */
  declare pick: 'on' | 'off' | 'no-outline';

  /** `classic` is the dark frame of lexicon-rainbow 0.0.27. Absent: follows the page. */
  declare theme?: 'default' | 'classic';

  /** The chart's accessible name. */
  declare label?: string;

  /** Shows a tooltip for the active item or ribbon. */
  declare tooltip: boolean;

  /** Lets the reader zoom and pan. */
  declare zoomable: boolean;

  /** Lets the reader select. */
  declare selectable: boolean;

  /** Charts with the same group share their zoom and the picked item. */
  declare group?: string;

  /** `svg` keeps even a dense chart as paths. */
  declare renderer: 'auto' | 'svg';

  /** The table's column that holds the items. */
  declare itemColumn?: string;

  /** The table's column that holds points. */
  declare valueColumn?: string;

  /** The table's column that holds the starts of ranges. */
  declare startColumn?: string;

  /** The table's column that holds the ends of ranges. */
  declare endColumn?: string;

  /** The table's column that holds the ribbons' names. */
  declare nameColumn?: string;

  /** The table's column that holds colours, or classes to colour by. */
  declare colorColumn?: string;

  /** The table's column that splits its rows into linear views. */
  declare viewColumn?: string;

  /** The table's decimal mark, where its cells leave that open. */
  declare decimal?: '.' | ',' | 'point' | 'comma';

  /** The order of the table's dates, where its cells leave that open. */
  declare dateOrder?: 'dmy' | 'mdy' | 'ymd';

  /** The `mode` of linear views that set none. */
  declare mode?: 'stack' | 'intervalize' | 'none';

  /** The `gMode` of linear views that set none. */
  declare gMode?: 'stack' | 'justify' | 'none';

  /** The `mode` of ordinal views that set none. A table's is `stackEqual`. */
  declare ordinalMode?: 'stackEqual' | 'stack' | 'none';

  /** The `sort` of linear views that set none. */
  declare sort?: '>' | '<' | '|>|' | '|<|' | 's>' | 's<' | 'none';

  /** The `format` of linear views that set none. */
  declare format?: string;

  /** The `scale` of linear views that set none. */
  declare scale?: 'linear' | 'log' | 'symlog' | 'time';

  /** The part of the axis on show, or `null` for all of it. */
  declare zoom: Span | readonly Value[] | null;

  /** The selected items and ribbons. The rest dims. */
  declare selection: readonly Selected[];

  /** Replaces what the tooltip shows for a ribbon or an item. */
  declare tooltipContent?: TooltipContent;

  /** A page's own marks, under and over the ribbons. */
  declare layers?: Layers;

  /** Replaces what the chart says by itself, for another language. */
  declare words?: Partial<Words>;

  /** @internal */
  static override properties = DECLARATIONS;

  constructor() {
    super();
    // Reading nothing gives a property its default.
    for (const [name, { read }] of Object.entries(DECLARATIONS)) if (read) Reflect.set(this, name, undefined);
  }

  /** @internal */
  protected static override getPropertyDescriptor(
    name: PropertyKey,
    key: string | symbol,
    options: Reflected,
  ): PropertyDescriptor {
    const { get, set } = super.getPropertyDescriptor(name, key, options) as Required<PropertyDescriptor>;
    const { read = (value) => value } = options;
    return {
      get,
      set(value: unknown) {
        set.call(this, read(value));
      },
      configurable: true,
      enumerable: true,
    };
  }
}
