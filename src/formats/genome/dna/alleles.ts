// What a VCF record's alleles say about its kind and its extent.
import { type Pair, valueIn } from '../attributes.js';
import { toPosition } from '../lines.js';

const SYMBOLIC_KINDS = new Map(
  Object.entries({
    DEL: 'Deletion',
    INS: 'Insertion',
    DUP: 'Duplication',
    INV: 'Inversion',
    CNV: 'Copy number',
    BND: 'Breakend',
    TRA: 'Breakend',
  }),
);
/** No change of its own: none, one that a deletion further up covers, or a gVCF's "any other". */
const NO_ALLELE = /^(\.?|\*|<(\*|X|NON_REF)>)$/;
/** `G]17:198982]`, or `G.` where the other side is unknown. */
const BREAKEND = /[[\]]|^\.|\.$/;
/** In a name, more letters of an allele are cut. */
const LONGEST_ALLELE = 12;

function kindOfAllele(ref: string, alt: string): string {
  if (BREAKEND.test(alt)) return 'Breakend';
  if (alt.startsWith('<')) {
    // `<DEL:ME:ALU>` is a deletion, and `<CN0>` a count of copies.
    const [symbol] = alt
      .slice(1, -1)
      .replace(/^CN\d+$/, 'CNV')
      .split(':');
    return SYMBOLIC_KINDS.get(symbol) ?? symbol;
  }
  if (alt.length !== ref.length) return alt.length > ref.length ? 'Insertion' : 'Deletion';
  // Beside a longer allele, one changed base comes padded: GTC>GTT.
  let changed = 0;
  for (let at = 0; at < ref.length; at++) if (ref[at].toUpperCase() !== alt[at].toUpperCase()) changed++;
  return changed > 1 ? 'MNV' : 'SNV';
}

/** "Mixed" where a record's alleles are of several kinds. */
export function kindOfRecord(ref: string, alts: string): string {
  const alleles = alts.split(',').filter((alt) => !NO_ALLELE.test(alt));
  const [kind = 'Reference', other] = new Set(alleles.map((alt) => kindOfAllele(ref, alt)));
  return other ? 'Mixed' : kind;
}

/** `A>G`, or a symbolic allele alone. */
export function changeOf(ref: string, alts: string): string {
  if (!alts || /^<|[[\]]/.test(alts)) return alts || ref;
  const cut = (allele: string): string =>
    allele.length > LONGEST_ALLELE ? `${allele.slice(0, LONGEST_ALLELE)}…` : allele;
  return `${cut(ref)}>${alts.split(',').map(cut).join(',')}`;
}

/**
 * The last position of a record: `END`, else what a symbolic allele's `SVLEN` gives, else its own. NaN for an `END` before it.
 * An insertion covers nothing, and the `END` of a breakend lies on another chromosome.
 */
export function endOf(position: number, kind: string, alts: string, info: Pair[]): number {
  if (kind === 'Breakend' || kind === 'Insertion') return position;
  const length = alts.startsWith('<') ? Math.abs(parseInt(valueIn(info, 'SVLEN'))) : 0;
  const end = toPosition(valueIn(info, 'END')) || position + length;
  if (end < position) return NaN;
  return end > position && Number.isSafeInteger(end) ? end : position;
}
