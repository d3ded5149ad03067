import { DatasetBuilder, type NewRow, type ViewDescription } from '../../data/builder.js';
import type { ChartData } from '../../data/chart-data.js';
import type { Field } from '../../data/dataset.js';
import { cached } from '../../options/cached.js';
import { type Warning, warning } from '../../options/error.js';

export type Fields = [name: string, cell: Field][];

/** Also gathers what another library shows beside a ribbon's foot, and what we leave out. */
export class ChartBuilder extends DatasetBuilder {
  readonly #fields = new Map<string, Field[]>();
  readonly #warnings = new Map<string, Warning>();
  /** Record 0 has no fields. */
  #records = 0;

  addWithFields(row: NewRow, fields: Fields): void {
    if (fields.length) this.#records++;
    for (const [name, cell] of fields) cached(this.#fields, name, () => [])[this.#records] = cell;
    this.add(fields.length ? { ...row, record: this.#records } : row);
  }

  /** A problem is told once, at the first place that has it. */
  warn(path: string, problem: string): void {
    if (!this.#warnings.has(problem)) this.#warnings.set(problem, warning(path, problem));
  }

  finish(itemsName: string, describe?: (view: number) => ViewDescription): ChartData {
    const fields = Array.from(this.#fields, ([name, cells]) => ({ name, cells }));
    const dataset = this.build(itemsName, describe, fields.length ? { fields } : undefined);
    return { kind: 'dataset', dataset: { ...dataset, warnings: [...this.#warnings.values()] } };
  }
}
