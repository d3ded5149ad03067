// The data that a page puts inside the tag.
import type { HtmlTable } from '../../formats/html/table.js';
import { dashed, namesOn, SOURCE_OPTIONS } from '../../options/index.js';
import { nearest } from '../../options/suggest.js';
import type { GivenSource } from '../../options/types.js';
import { readChildTable } from './child-table.js';
import { isTag } from './window.js';

const DATA_CHILD = 'script[type$="json" i],script[type$="csv" i],script[type$="values" i],table';

/** The text of a child script, or the cells of a child table. */
export function readChild(host: Element): string | HtmlTable | undefined {
  const child = host.querySelector(DATA_CHILD);
  return isTag(child, 'table') ? readChildTable(host, child) : (child?.textContent ?? undefined);
}

/** The `<source>` children, with those of their attributes that are options or seem meant for one. */
export function readSourceTags(host: Element): GivenSource[] {
  const names = ['src', 'input', ...SOURCE_OPTIONS.map(dashed)];
  const isChartOption = (name: string): boolean =>
    namesOn('attribute').some((option) => dashed(option) === name);
  return Array.from(host.querySelectorAll('source:not(picture *, video *, audio *)'), ({ attributes }) => {
    const ours = [...attributes].filter(
      ({ name }) => isChartOption(name) || names.includes(name) || isSlip(name, names),
    );
    return Object.fromEntries(ours.map(({ name, value }) => [name, value]));
  });
}

/** Whether an attribute that we do not know is nearly one of `names`, and no standard one or a framework's. */
export function isSlip(attribute: string, names: string[]): boolean {
  const isForeign =
    /^(data-|aria-|ng-|on|_)/.test(attribute) ||
    /^(class|type|part|exportparts|media|ref|is)$/.test(attribute);
  const isStandard = attribute in HTMLElement.prototype || attribute === 'tabindex';
  return !isForeign && !isStandard && !names.includes(attribute) && nearest(attribute, names) !== undefined;
}

/** Whether the HTML parser may still add children. */
export function isBeingParsed(host: Element): boolean {
  return host.ownerDocument.readyState === 'loading' && !host.nextSibling;
}
