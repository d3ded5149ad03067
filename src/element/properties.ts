import { LitElement } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Input, Span, Value } from '../data/input.js';
import type { Box } from '../draw/node.js';
import type { ItemSummary } from '../draw/summary.js';
import type { Words } from '../draw/words.js';
import type { Layout } from '../layout/layout.js';
import type { Ribbon } from '../layout/ribbons.js';
import type { Scale } from '../layout/scale.js';
import type { Selected } from '../layout/selection.js';
import { asNumber, asPick, asSwitch, asText, type Reflected } from './converters.js';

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
  @property() input?: Input | readonly object[] | string | null;

  /** The address of a JSON, CSV, TSV, BED or GFF3 file. Used when there is no `input`. */
  @property(asText()) src?: string;

  /** In CSS pixels. Absent: as wide as its container. */
  @property(asNumber()) width?: number;

  /** In CSS pixels. Absent: a third of the width, unless CSS sets a height. */
  @property(asNumber()) height?: number;

  /** Shows the panel with the two view pickers, the glyph and the menu. */
  @property(asSwitch()) gui: boolean = true;

  /** The colour of the panel, or of the classic frame. */
  @property(asText('gui-color')) guiColor?: string;

  /** The ordinal view on show. */
  @property(asNumber(0, 'ordinal-index')) ordinalIndex: number = 0;

  /** The linear view on show. */
  @property(asNumber(0, 'linear-index')) linearIndex: number = 0;

  /** How far a point's foot reaches to each side, as a share of the chart's width. */
  @property(asNumber(0.01)) dispersion: number = 0.01;

  /** SVG's `shape-rendering` for the ribbons. */
  @property(asText('shape-rendering')) shapeRendering?:
    'auto' | 'optimizeSpeed' | 'crispEdges' | 'geometricPrecision';

  /** What hovering an item does. `no-outline` keeps the event and the lift. */
  @property(asPick()) pick: 'on' | 'off' | 'no-outline' = 'on';

  /** `classic` is the dark frame of lexicon-rainbow 0.0.27. Absent: follows the page. */
  @property(asText()) theme?: 'default' | 'classic';

  /** The chart's accessible name. */
  @property(asText()) label?: string;

  /** Shows a tooltip for the active item or ribbon. */
  @property(asSwitch()) tooltip: boolean = true;

  /** Lets the reader zoom and pan. */
  @property(asSwitch()) zoomable: boolean = true;

  /** Lets the reader select. */
  @property(asSwitch()) selectable: boolean = true;

  /** Charts with the same group share their zoom and the picked item. */
  @property(asText()) group?: string;

  /** `svg` keeps even a dense chart as paths. */
  @property(asText(undefined, 'auto')) renderer: 'auto' | 'svg' = 'auto';

  /** The table's column that holds the items. */
  @property(asText('item-column')) itemColumn?: string;

  /** The table's column that holds points. */
  @property(asText('value-column')) valueColumn?: string;

  /** The table's column that holds the starts of ranges. */
  @property(asText('start-column')) startColumn?: string;

  /** The table's column that holds the ends of ranges. */
  @property(asText('end-column')) endColumn?: string;

  /** The table's column that holds the ribbons' names. */
  @property(asText('name-column')) nameColumn?: string;

  /** The table's column that holds colours, or classes to colour by. */
  @property(asText('color-column')) colorColumn?: string;

  /** The table's column that splits its rows into linear views. */
  @property(asText('view-column')) viewColumn?: string;

  /** The table's decimal mark, where its cells leave that open. */
  @property(asText()) decimal?: '.' | ',' | 'point' | 'comma';

  /** The order of the table's dates, where its cells leave that open. */
  @property(asText('date-order')) dateOrder?: 'dmy' | 'mdy' | 'ymd';

  /** The `mode` of linear views that set none. */
  @property(asText()) mode?: 'stack' | 'intervalize' | 'none';

  /** The `gMode` of linear views that set none. */
  @property(asText('g-mode')) gMode?: 'stack' | 'justify' | 'none';

  /** The `mode` of ordinal views that set none. A table's is `stackEqual`. */
  @property(asText('ordinal-mode')) ordinalMode?: 'stackEqual' | 'stack' | 'none';

  /** The `sort` of linear views that set none. */
  @property(asText()) sort?: '>' | '<' | '|>|' | '|<|' | 's>' | 's<' | 'none';

  /** The `format` of linear views that set none. */
  @property(asText()) format?: string;

  /** The `scale` of linear views that set none. */
  @property(asText()) scale?: 'linear' | 'log' | 'symlog' | 'time';

  /** The part of the axis on show, or `null` for all of it. */
  @property({ attribute: false }) zoom: Span | readonly Value[] | null = null;

  /** The selected items and ribbons. The rest dims. */
  @property({ attribute: false, read: (value) => value ?? [] } as Reflected) selection: readonly Selected[] =
    [];

  /** Replaces what the tooltip shows for a ribbon or an item. */
  @property({ attribute: false }) tooltipContent?: TooltipContent;

  /** A page's own marks, under and over the ribbons. */
  @property({ attribute: false }) layers?: Layers;

  /** Replaces what the chart says by itself, for another language. */
  @property({ attribute: false }) words?: Partial<Words>;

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
