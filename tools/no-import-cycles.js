// An ESLint rule against import cycles. The usual plugins pass over `import type`, which this one follows.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const cache = new Map();

/** The source file that a relative import names, as TypeScript resolves it. */
function resolveImport(from, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  const path = resolve(dirname(from), specifier.replace(/\.js$/, '.ts'));
  return existsSync(path) ? path : undefined;
}

function importsOf(path) {
  const { mtimeMs } = statSync(path);
  if (cache.get(path)?.mtimeMs !== mtimeMs) {
    const { importedFiles } = ts.preProcessFile(readFileSync(path, 'utf8'));
    const imports = importedFiles.map(({ fileName }) => resolveImport(path, fileName)).filter(Boolean);
    cache.set(path, { mtimeMs, imports });
  }
  return cache.get(path).imports;
}

/** The shortest chain of imports from one file to another, by a breadth-first search. */
function findChain(start, goal) {
  const chains = new Map([[start, [start]]]);
  for (const [path, chain] of chains) {
    if (path === goal) return chain;
    for (const next of importsOf(path)) {
      if (!chains.has(next)) chains.set(next, [...chain, next]);
    }
  }
  return undefined;
}

export const noImportCycles = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const check = ({ source }) => {
      const imported = typeof source?.value === 'string' && resolveImport(context.filename, source.value);
      const chain = imported && findChain(imported, context.filename);
      if (!chain) return;
      const files = [context.filename, ...chain].map((path) => relative(context.cwd, path));
      context.report({ node: source, message: `Import cycle: ${files.join(' → ')}` });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
