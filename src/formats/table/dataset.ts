// From a table's columns, once they are read, to a dataset.
import { type ViewDescription, viewsOf } from '../../data/builder.js';
import type { ColorClass, Dataset, DatasetItem, Records, RowColumns } from '../../data/dataset.js';
import { checkLimit, LIMITS } from '../../data/limits.js';
import type { Work } from '../../data/work.js';
import { classCodesOf, colorItems, ownColorsOf } from './colors.js';
import type { Foot } from './feet.js';
import { type Labels, labelsOf, renameLabels } from './packed/labels.js';
import { textsOf } from './records.js';
import { countFrom, endsOf, indicesOf, joinColumns } from './ribbons.js';
import { BLANK, type Roles, type TableColumn } from './table.js';
import { withOneUnicodeForm } from './unicode.js';

/** What has been read of a table's rows. */
export interface ReadColumns {
  roles: Roles;
  feet: Foot[];
  mayBeOpen: boolean;
  color?: Labels;
  classes?: ColorClass[];
  weights?: Float64Array;
  records?: Records;
  /** The user's own, where a filter has taken rows away. */
  indices?: Uint32Array;
}

function* namesIn({ cells }: TableColumn): Work<Labels> {
  return renameLabels(withOneUnicodeForm(yield* labelsOf(cells)), (text) => text || BLANK);
}

/** For a wide table, whose rows come once for each of `names`. Without rows, nothing has a name. */
function labelColumns(names: string[], rows: number): Labels {
  const codes = new Uint32Array(names.length * rows);
  for (let place = 1; place < names.length; place++) codes.fill(place, place * rows, (place + 1) * rows);
  return { codes, texts: rows ? names : [] };
}

function itemsOfColumns(feet: Foot[], rows: number): Labels {
  const names = feet.map((foot) => foot.names[0]);
  return renameLabels(labelColumns(names, rows), (name) => name || BLANK);
}

/** They go by their places, so that two columns of one name stay two views. `describe` names them. */
function viewsOfColumns(feet: Foot[], rows: number): Labels {
  return labelColumns([...feet.keys()].map(String), rows);
}

/** A row is a ribbon or, in a wide table, one for each number column. `describe` gets a view's place. */
export function* buildDataset(read: ReadColumns, describe: (view: number) => ViewDescription): Work<Dataset> {
  const { roles, feet, color, classes, weights, records, indices } = read;
  const rows = feet[0].numbers[0].length;
  const repeat = <One extends Uint32Array | Float64Array>(column: One): One =>
    joinColumns(feet.map(() => column));
  const repeatLabels = ({ codes, texts }: Labels): Labels => ({ codes: repeat(codes), texts });

  const ownItems = roles.item && (yield* namesIn(roles.item));
  const item = ownItems ? repeatLabels(ownItems) : itemsOfColumns(feet, rows);
  checkLimit('', 'items', Math.min(item.texts.length, LIMITS.items + 1));
  let view: Labels | undefined;
  if (roles.view) view = repeatLabels(yield* namesIn(roles.view));
  else if (roles.wide && roles.item) view = viewsOfColumns(feet, rows);
  const viewNames = view?.texts ?? (rows ? ['0'] : []);

  const columns: RowColumns = {
    item: item.codes,
    index: indices
      ? repeat(indices)
      : indicesOf(item.codes, item.texts.length, view?.codes, viewNames.length),
    ...(yield* endsOf(feet, read.mayBeOpen, weights)),
    ...(rows && weights && { weight: repeat(weights) }),
    ...(rows && color && classes && { class: repeat(classCodesOf(color)) }),
    ...(rows && records && { record: repeat(countFrom(0, rows)) }),
  };
  yield;
  const none = { codes: new Uint32Array(item.codes.length), strings: [''] };
  const names = roles.name
    ? { codes: repeat(countFrom(1, rows)), strings: textsOf(roles.name.cells, 1) }
    : none;
  const own = color && !classes ? ownColorsOf(color) : undefined;
  const items = item.texts.map((name, slot): DatasetItem => ({ name, slot, colors: [] }));
  return {
    ...viewsOf(roles.item?.name ?? '', viewNames, describe),
    items: color ? colorItems(items, ownItems, color, classes) : items,
    columns,
    view: viewNames.length > 1 ? view?.codes : undefined,
    details: { kind: 'columns', names, colors: own ? { ...own, codes: repeat(own.codes) } : none, records },
    classes,
  };
}
