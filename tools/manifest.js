// The element's manifest, from the comments and types in its source and from the table of options.
import { readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { dashed, namesOn, rowOf } from '../dist/options/index.js';

const SOURCES = ['properties', 'rainbow'].map((name) => `src/element/${name}.ts`);
const oneLine = (text) => text?.replace(/\s+/g, ' ').trim();

function describeMember({ kind, name, description, type, readonly, parameters, return: result }) {
  const member = { kind, name, description: oneLine(description), readonly, parameters, return: result };
  if (type) member.type = { text: oneLine(type.text).replace(' | undefined', '') };
  return name === 'input' ? { ...member, attribute: name } : member;
}

function describeOption(name) {
  const { type, help, routes, whenUnset, default: fallback = whenUnset } = rowOf(name);
  const member = {
    kind: 'field',
    name,
    description: help,
    type: { text: type.name },
    default: JSON.stringify(fallback),
  };
  return routes.includes('attribute')
    ? { ...member, attribute: dashed(name), reflects: !type.unreflected }
    : member;
}

export function buildManifest() {
  const parse = (path) => ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.ES2022, true);
  const found = create({ modules: SOURCES.map(parse) }).modules.flatMap(({ declarations }) => declarations);
  const {
    name,
    description,
    tagName,
    members: all,
    events,
    cssParts,
    cssProperties,
  } = found.find((one) => one.tagName);
  const isPublic = (member) =>
    !member.static && !/private|protected/.test(member.privacy) && member.name[0] !== '#';
  const members = [...all.filter(isPublic).map(describeMember), ...namesOn('property').map(describeOption)];
  const attributes = members
    .filter(({ attribute }) => attribute)
    .map((member) => ({
      name: member.attribute,
      fieldName: member.name,
      type: member.type,
      default: member.default,
      description: member.description,
    }));
  // Tools import this path, so package.json exports it.
  const path = 'dist/index.js';
  const declaration = { name, module: path };
  const superclass = { name: 'LitElement', package: 'lit' };
  const element = { kind: 'class', name, description, customElement: true, tagName, superclass };
  return {
    schemaVersion: '2.1.0',
    modules: [
      {
        kind: 'javascript-module',
        path,
        declarations: [{ ...element, attributes, members, events, cssParts, cssProperties }],
        exports: [
          { kind: 'js', name, declaration },
          { kind: 'custom-element-definition', name: tagName, declaration },
        ],
      },
    ],
  };
}
