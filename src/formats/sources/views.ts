// Which views of several sources share an axis.
import type { DatasetView } from '../../data/dataset.js';
import { cached } from '../../options/cached.js';
import { describe, type Warning, warning } from '../../options/error.js';

/** One view of the chart. */
export interface Pairing {
  name: string;
  views: DatasetView[];
}

export function isLetters({ sequence }: DatasetView): boolean {
  return sequence?.kind === 'letters';
}

function nameOf({ keys, index }: DatasetView): string {
  return `${keys.name ?? index + 1}`;
}

/** UCSC's `chr1` and `chrM` are Ensembl's `1` and `MT`. */
function spell(name: string): string {
  return name.replace(/^chr(?=[\dIVXYZWM])/i, '').replace(/^MT$/, 'M');
}

/** All that its sequence is called, such as P04637, P53_HUMAN and TP53. */
function namesOfSequence({ sequence }: DatasetView): string[] {
  return sequence ? [sequence.name, ...(sequence.aliases ?? [])] : [];
}

function chromosomeOf({ sequence }: DatasetView): string | undefined {
  return sequence?.kind === 'chromosome' ? spell(sequence.name) : undefined;
}

/** The chart's views so far, by their names and by those of their sequences. */
class Pairings {
  readonly all: Pairing[] = [];
  readonly #byName = new Map<string, Pairing>();
  readonly #bySequence = new Map<string, Set<Pairing>>();

  create(name: string): Pairing {
    const pairing = { name, views: [] };
    this.all.push(pairing);
    this.#byName.set(name, pairing);
    return pairing;
  }

  join(view: DatasetView, pairing: Pairing): void {
    pairing.views.push(view);
    for (const name of namesOfSequence(view).map(spell)) {
      cached(this.#bySequence, name, () => new Set()).add(pairing);
    }
  }

  /** Those that show the view's sequence, or are named after it. */
  onSequenceOf(view: DatasetView): Pairing[] {
    const names = namesOfSequence(view);
    const showing = names.flatMap((name) => [...(this.#bySequence.get(spell(name)) ?? [])]);
    const named = names.flatMap((name) => this.#byName.get(name) ?? []);
    return [...new Set([...showing, ...named])];
  }

  /** The one of its name, unless that shows another chromosome. */
  named(view: DatasetView, name = nameOf(view)): Pairing {
    const found = this.#byName.get(name);
    const own = chromosomeOf(view);
    const isOther = own && found?.views.some((other) => (chromosomeOf(other) ?? own) !== own);
    return isOther ? this.named(view, `${name}, ${view.sequence?.name}`) : (found ?? this.create(name));
  }
}

/** A view that is named after its sequence, as "chr1" is, pairs with one that spells it otherwise. */
function pairSeveral(pairings: Pairings, views: DatasetView[]): void {
  const isOfSequence = (view: DatasetView): boolean => nameOf(view) === view.sequence?.name;
  const alike = views.map((view) =>
    isOfSequence(view) ? pairings.onSequenceOf(view).filter((one) => isOfSequence(one.views[0])) : [],
  );
  // Two proteins in one file may have one gene, and are still two views.
  const taken = new Set<Pairing>();
  views.forEach((view, at) => {
    const pairing = alike[at].find((one) => !taken.has(one)) ?? pairings.named(view);
    taken.add(pairing);
    pairings.join(view, pairing);
  });
}

/** A source's only chromosome joins the views of that one, else those of no sequence, else it is a new view. */
function pairChromosome(pairings: Pairings, view: DatasetView): void {
  let found = pairings.onSequenceOf(view);
  if (!found.length) found = pairings.all.filter(({ views }) => !views.some(({ sequence }) => sequence));
  if (!found.length) found = [pairings.named(view, view.sequence?.name)];
  for (const pairing of found) pairings.join(view, pairing);
}

/** For a source's only view, or a FASTA file's records. They join the views of their sequences, and add none. */
function pairGuests(pairings: Pairings, views: DatasetView[]): Warning[] {
  const matches = views.map((view) => pairings.onSequenceOf(view));
  const isUnmatched = matches.every(({ length }) => !length);
  if (isUnmatched && views.length === 1) matches[0] = pairings.all;
  const hasOtherSequences = pairings.all.length > 1 && pairings.all[0].views[0].sequence;
  views.forEach((view, at) => matches[at].forEach((pairing) => pairings.join(view, pairing)));

  const name = views[0]?.sequence?.name;
  if (!isUnmatched || name === undefined || !(views.length > 1 || hasOtherSequences)) return [];
  const problem = `no view is named ${describe(name)}, so ${views.length > 1 ? 'no letters show' : 'it joins each'}.`;
  return [warning('sources', `${problem} Set filter on a source to keep the one sequence that is meant.`)];
}

/** Views pair by their sequences or their names, and a source's only view joins each. Two chromosomes never pair. */
export function pairViews(sources: DatasetView[][]): { pairings: Pairing[]; warnings: Warning[] } {
  const pairings = new Pairings();
  const features = sources.filter((views) => !views.some(isLetters));
  const letters = features.length ? sources.filter((views) => views.some(isLetters)) : [];
  const leading = features.length ? features : sources;
  const single = leading.filter(({ length }) => length === 1).flat();

  for (const views of leading) if (views.length > 1) pairSeveral(pairings, views);
  for (const view of single.filter(chromosomeOf)) pairChromosome(pairings, view);
  if (!pairings.all.length) pairings.create('');
  const guests = [...single.filter((view) => !chromosomeOf(view)).map((view) => [view]), ...letters];
  const warnings = guests.flatMap((views) => pairGuests(pairings, views));

  // Of two views that set a key, that of the earlier source wins, and a FASTA file's comes last.
  const order = new Map([...leading, ...letters].flat().map((view, place) => [view, place]));
  for (const { views } of pairings.all) views.sort((a, b) => Number(order.get(a)) - Number(order.get(b)));
  return { pairings: pairings.all, warnings };
}
