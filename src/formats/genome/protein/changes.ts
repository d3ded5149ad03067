// Where on its protein a mutation lies.
import type { Cell } from '../../table/table.js';

/** `p.R273H`, `p.(Arg273His)`, `p.*394W`, `p.KE745del` or `p.746_750del`, also after a transcript's name. */
const HGVS = /(?:^|[:\s(])p\.\(?(?:[A-Z][a-z]{2}|[A-Z*-]{0,50})(\d{1,9})/;
/** The same without its `p.`, as cBioPortal shows it: `R273H`, `Arg273His` or `X125_splice`. */
const BARE = /^(?:[A-Z][a-z]{2}|[A-Z*-])(\d{1,9})(?!orf)/;
/** `273`, or VEP's `273/393`, `273-274/393` and `?-274/393`, which end in the protein's length. */
const PLACE = /^(?:\?-)?(\d{1,9})(?:\.0)?(?:-[\d?]+)?(?:\/(\d{1,9}))?$/;

/** The first residue that a change names, or NaN. */
export function residueOf(change: Cell | undefined): number {
  const text = `${change ?? ''}`;
  // "C2-ALK fusion" names two genes.
  return /fusion/i.test(text) ? NaN : Number((HGVS.exec(text) ?? BARE.exec(text))?.[1]);
}

/** Either is NaN where the cell lacks it. */
export function readProteinPosition(place: Cell | undefined): { residue: number; length: number } {
  const [, residue, length] = PLACE.exec(`${place}`) ?? [];
  return { residue: Number(residue), length: Number(length) };
}
