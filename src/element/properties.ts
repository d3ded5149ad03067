import { LitElement, type PropertyDeclaration } from 'lit';
import type { Input } from '../data/input.js';
import type { Box } from '../draw/svg/node.js';
import type { ItemSummary } from '../draw/text/summary.js';
import type { ArrowTable, Columns } from '../formats/columns/index.js';
import type { Layout } from '../layout/layout.js';
import type { Ribbon } from '../layout/ribbons.js';
import type { Scale } from '../layout/scale.js';
import {
  coerceOption,
  dashed,
  namesOn,
  optionIn,
  type OptionName,
  type OptionProperties,
  rowOf,
  storageOf,
} from '../options/index.js';

/** Gives text or a node; `undefined` for the usual tooltip, and `null` for none. */
export type TooltipContent = (subject: Ribbon | ItemSummary) => string | Node | null | undefined;

/** Gives SVG in the chart's pixels: markup, a node, a Lit `svg` template, or a list of nodes and templates. */
export type Layer = (scale: Scale, plot: Box, layout: Layout) => unknown;

export interface Layers {
  under?: Layer;
  over?: Layer;
}

/** What an object, or a list of them, becomes in the HTML that Svelte's server writes. */
const STRINGIFIED = /^\[object \w+\](,\[object \w+\])*$/;

function declareOption(name: OptionName): PropertyDeclaration {
  const { type, routes, default: fallback } = rowOf(name);
  if (!routes.includes('attribute')) return { attribute: false };
  return {
    attribute: dashed(name),
    reflect: !type.unreflected,
    // A default is not reflected. Lit takes the first value for it, so only a property with one may say so.
    useDefault: fallback !== undefined,
    converter: { toAttribute: type.toAttribute },
  };
}

/** The public side of an option whose property reads as a value even while it is not set. */
function describeFacade(name: OptionName): PropertyDescriptor {
  return {
    configurable: true,
    enumerable: true,
    get() {
      return Reflect.get(this, storageOf(name)) ?? rowOf(name).whenUnset;
    },
    set(value: unknown) {
      Reflect.set(this, storageOf(name), value);
    },
  };
}

/** The element's attributes and properties, apart from what it does with them. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- Lit defines them from `properties`.
export class RainbowProperties extends LitElement {
  /** The data: an input, rows, columns, an Arrow table, or a file's text. As an attribute it is read but never reflected. */
  declare input?: Input | readonly object[] | Columns | ArrowTable | string | null;

  /** Replaces what the tooltip shows for a ribbon or an item. */
  declare tooltipContent?: TooltipContent;

  /** A page's own marks, under and over the ribbons. */
  declare layers?: Layers;

  /** @internal */
  static override properties: Record<string, PropertyDeclaration> = {
    input: {},
    tooltipContent: { attribute: false },
    layers: { attribute: false },
    // Lit must know a facade too, to take over a value that was set before the element was defined.
    ...Object.fromEntries(namesOn('property').map((name) => [name, { attribute: false }])),
    ...Object.fromEntries(namesOn('property').map((name) => [storageOf(name), declareOption(name)])),
  };

  /** Attributes that hold only the trace of an object. Removing one must not reset its property. */
  readonly #ignored = new Set<string>();

  constructor() {
    super();
    // Setting nothing gives a property its default.
    for (const name of namesOn('property')) Reflect.set(this, name, undefined);
  }

  /**
   * A server cannot write an object. Hydration sets it as a property, so its trace in the HTML is no error.
   * @internal
   */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    const isFromServer = !this.hasUpdated && STRINGIFIED.test(value ?? '');
    const isTraceRemoved = value === null && STRINGIFIED.test(old ?? '') && this.#ignored.delete(name);
    if (isFromServer) this.#ignored.add(name);
    else if (!isTraceRemoved) super.attributeChangedCallback(name, old, value);
  }

  /**
   * Frameworks bind text to properties, so a property reads text as its attribute does.
   * @internal
   */
  protected static override getPropertyDescriptor(
    property: PropertyKey,
    key: string | symbol,
    options: PropertyDeclaration,
  ): PropertyDescriptor | undefined {
    const descriptor = super.getPropertyDescriptor(property, key, options);
    const name = optionIn(property);
    if (!name) {
      const facade = namesOn('property').find((option) => option === property);
      return facade ? describeFacade(facade) : descriptor;
    }
    return {
      ...descriptor,
      set(value: unknown) {
        descriptor?.set?.call(this, coerceOption(name, value));
      },
    };
  }
}

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export interface RainbowProperties extends OptionProperties {}
