// A Rollup plugin that writes the entries for Vue, React, Svelte and Angular from the manifest.
import { readFileSync } from 'node:fs';

const pascal = (name) => name.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());
const lines = (list, write) => list.map((one) => `  /** ${one.description} */\n  ${write(one)};`).join('\n');

/** A template may give a number or a switch as text. */
function typeOf({ name, type }) {
  const text = { number: ' | `${number}`', boolean: " | '' | 'on' | 'off' | 'true' | 'false'" };
  return `LexiconRainbowElement['${name}']${text[type.text] ?? ''}`;
}

function sharedTypes(fields, events) {
  const dashed = fields.filter(({ name, attribute }) => attribute && attribute !== name);
  const listeners = (name, key) =>
    `export interface ${name} {\n${lines(events, (event) => `'${key(event.name)}'?: (event: RainbowEventMap['${event.name}']) => void`)}\n}`;
  return `import type { LexiconRainbowElement, RainbowEventMap } from '../index.js';
export interface Properties {\n${lines(fields, (field) => `${field.name}?: ${typeOf(field)}`)}\n}
export interface Attributes {\n${lines(dashed, (field) => `'${field.attribute}'?: ${typeOf(field)}`)}\n}
${listeners('Listeners', (name) => `on${name}`)}
${listeners('VueListeners', (name) => `on${pascal(name)}`)}
`;
}

const IMPORTS = `import type { LexiconRainbowElement } from '../index.js';
import type * as Rainbow from './shared.js';`;

const TYPES = {
  vue: `import type { HTMLAttributes, PublicProps } from 'vue';
declare module 'vue' {
  interface GlobalComponents {
    'lexicon-rainbow': new () => LexiconRainbowElement & {
      $props: HTMLAttributes & PublicProps & Rainbow.Properties & Rainbow.VueListeners;
    };
  }
}`,
  react: `export type { LexiconRainbowProps } from './react/props.js';
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'lexicon-rainbow': DetailedHTMLProps<HTMLAttributes<LexiconRainbowElement>, LexiconRainbowElement> &
        Rainbow.Properties & Rainbow.Attributes & Rainbow.Listeners;
    }
  }
}`,
  svelte: `import type { HTMLAttributes } from 'svelte/elements';
declare module 'svelte/elements' {
  interface SvelteHTMLElements {
    'lexicon-rainbow': HTMLAttributes<LexiconRainbowElement> & Rainbow.Properties & Rainbow.Attributes & Rainbow.Listeners;
  }
}`,
};

/** Only the component's own module says 'use client', so the entry's other exports stay usable in a server component. */
const COMPONENTS = { react: "export { LexiconRainbow } from './react/component.js';\n" };

const OUTPUTS = ['ordinalIndexChange', 'linearIndexChange'];

/**
 * Angular checks only the inputs of its own components. This one is in the partly compiled form that
 * Angular libraries are published in, so that the package builds without Angular.
 */
function angular(fields) {
  const names = fields.map(({ name }) => name);
  const map = (list, write) => `{ ${list.map((name) => `"${name}": ${write(name)}`).join(', ')} }`;
  const header = `minVersion: '17.0.0', version: '21.0.0', ngImport: i0, type: LexiconRainbowComponent`;
  const inputs = map(names, (name) => `{ "alias": "${name}", "required": false }`);
  const outputs = map(OUTPUTS, (name) => `"${name}"`);
  return {
    'angular.js': `import * as i0 from '@angular/core';
import '../index.js';
export class LexiconRainbowComponent {
  element = i0.inject(i0.ElementRef).nativeElement;
${OUTPUTS.map((name) => `  ${name} = new i0.EventEmitter();`).join('\n')}
  constructor() {
    this.element.addEventListener('rainbow-change', ({ detail }) => this[detail.scale + 'IndexChange'].emit(detail[detail.scale]));
  }
  ngOnChanges(changes) {
    for (const name in changes) this.element[name] = changes[name].currentValue;
  }
  static ɵfac = i0.ɵɵngDeclareFactory({ ${header}, deps: [], target: i0.ɵɵFactoryTarget.Component });
  static ɵcmp = i0.ɵɵngDeclareComponent({ ${header}, isStandalone: true, selector: 'lexicon-rainbow', usesOnChanges: true,
    inputs: ${map(names, (name) => `"${name}"`)}, outputs: ${outputs}, template: '<ng-content></ng-content>', isInline: true });
}
`,
    'angular.d.ts': `${IMPORTS}
import * as i0 from '@angular/core';
export declare class LexiconRainbowComponent {
  readonly element: LexiconRainbowElement;
${lines(fields, ({ name }) => `${name}: Rainbow.Properties['${name}']`)}
${OUTPUTS.map((name) => `  readonly ${name}: i0.EventEmitter<number>;`).join('\n')}
  static ɵfac: i0.ɵɵFactoryDeclaration<LexiconRainbowComponent, never>;
  static ɵcmp: i0.ɵɵComponentDeclaration<LexiconRainbowComponent, "lexicon-rainbow", never, ${inputs}, ${outputs}, never, ["*"], true, never>;
}
`,
  };
}

export const frameworkEntries = {
  name: 'framework-entries',
  generateBundle() {
    const { members, events } = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules[0]
      .declarations[0];
    const fields = members.filter(({ kind, readonly }) => kind === 'field' && !readonly);
    const files = { 'shared.d.ts': sharedTypes(fields, events), ...angular(fields) };
    for (const [name, types] of Object.entries(TYPES)) {
      const exports = `export * from '../index.js';\n${COMPONENTS[name] ?? ''}`;
      files[`${name}.js`] = exports;
      files[`${name}.d.ts`] = `${IMPORTS}\n${exports}${types}\n`;
    }
    for (const [name, source] of Object.entries(files))
      this.emitFile({ type: 'asset', fileName: `frameworks/${name}`, source });
  },
};
