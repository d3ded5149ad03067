// Finds a workbook's parts by their relationships, as their names differ from writer to writer.
import type { Row } from '../../table/table.js';
import { readStyles } from './formats.js';
import { rowsOf } from './grid.js';
import { readSheet, type Shared } from './sheet.js';
import { readSharedStrings } from './strings.js';
import { isTrue, scan } from './xml.js';
import { openZip, type ReadPart } from './zip.js';

export interface SheetContent {
  rows: Row[];
  /** The rows of the formulas that have no result. */
  uncalculated: number[];
}

export interface Worksheet {
  name: string;
  isHidden: boolean;
  /** The sheet is unpacked when this is first called. */
  read(): SheetContent;
}

interface Relationship {
  /** The last word of its type, which is the same in strict OOXML. */
  type: string;
  part: string;
}

/** Those of a part or, for '', of the whole file, by their ids. */
function readRelationships(readPart: ReadPart, part: string): Map<string | undefined, Relationship> {
  const name = part.slice(part.lastIndexOf('/') + 1);
  const found = new Map<string | undefined, Relationship>();
  scan(readPart(`${part.slice(0, part.length - name.length)}_rels/${name}.rels`), {
    open(element, attributes) {
      if (element !== 'Relationship' || attributes.get('TargetMode') === 'External') return;
      // A target is a relative address. Nothing is fetched.
      const { pathname } = new URL(attributes.get('Target') ?? '', new URL(part, 'file:///'));
      const type = attributes.get('Type')?.split('/').at(-1) ?? '';
      found.set(attributes.get('Id'), { type, part: decodeURIComponent(pathname) });
    },
  });
  return found;
}

function findPart(relationships: Map<unknown, Relationship>, wanted: string): string | undefined {
  return [...relationships.values()].find(({ type }) => type === wanted)?.part;
}

/** Its worksheets, in their order. A tab that holds only a chart is none. */
export function openWorkbook(bytes: Uint8Array): Worksheet[] {
  const readPart = openZip(bytes);
  const main = findPart(readRelationships(readPart, ''), 'officeDocument') ?? 'xl/workbook.xml';
  const related = readRelationships(readPart, main);
  const [strings, styles] = ['sharedStrings', 'styles'].map((type) => findPart(related, type));
  const shared: Shared = {
    strings: strings ? readSharedStrings(readPart(strings)) : [],
    kinds: styles ? readStyles(readPart(styles)) : [],
    dateSystem: 1900,
    isStale: false,
  };
  const readContent = (part: string): SheetContent => {
    const sheet = readSheet(readPart(part), shared);
    return { rows: rowsOf(sheet), uncalculated: sheet.uncalculated };
  };

  const sheets: Worksheet[] = [];
  scan(readPart(main), {
    open(element, attributes) {
      if (element === 'workbookPr' && isTrue(attributes.get('date1904'))) shared.dateSystem = 1904;
      if (element === 'calcPr') shared.isStale = isTrue(attributes.get('fullCalcOnLoad'));
      const target = element === 'sheet' ? related.get(attributes.get('id')) : undefined;
      if (target?.type !== 'worksheet') return;
      let content: SheetContent | undefined;
      sheets.push({
        name: attributes.get('name') ?? '',
        isHidden: (attributes.get('state') ?? 'visible') !== 'visible',
        read: () => (content ??= readContent(target.part)),
      });
    },
  });
  return sheets;
}
