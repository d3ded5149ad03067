// Writes every snapshot anew. Look at each that changed before you commit it.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { toSVG } from 'lexicon-rainbow/svg';
import { CHARTS } from './charts.js';
import { printSnapshot } from './print.js';

const files = Object.entries(CHARTS).flatMap(([name, chart]) => [...printSnapshot(name, toSVG(...chart))]);
const folder = new URL('svg/', import.meta.url);
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const [file, content] of files) writeFileSync(new URL(file, folder), content);
console.log(`Wrote ${files.length} files. "git status test/snapshots" lists those that changed.`);
