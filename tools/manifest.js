// The element's manifest, from the comments and types in its source and from the built property table.
import { readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { DECLARATIONS } from '../dist/element/converters.js';

const SOURCES = ['properties', 'rainbow'].map((name) => `src/element/${name}.ts`);
const oneLine = (text) => text?.replace(/\s+/g, ' ').trim();

function describeMember({ kind, name, description, type, readonly, parameters, return: result }) {
  const member = { kind, name, description: oneLine(description), readonly, parameters, return: result };
  if (type) member.type = { text: oneLine(type.text).replace(' | undefined', '') };
  const { attribute = name, reflect, read } = DECLARATIONS[name] ?? { attribute: false };
  return {
    ...member,
    default: JSON.stringify(read?.()),
    attribute: attribute || undefined,
    reflects: reflect,
  };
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
  const members = all.filter(isPublic).map(describeMember);
  const attributes = members
    .filter(({ attribute }) => attribute)
    .map((member) => ({
      name: member.attribute,
      fieldName: member.name,
      type: member.type,
      default: member.default,
      description: member.description,
    }));
  const path = 'dist/index.js';
  const declaration = { name, module: path };
  const superclass = { name: 'LitElement', package: 'lit' };
  const element = { kind: 'class', name, description, customElement: true, tagName, superclass };
  return {
    schemaVersion: '1.0.0',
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
