// The builds that are measured: ours, and perhaps another to hold it against.
import { execFileSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root, temporaryFolder } from '../outside.js';

function buildCommit(commit) {
  const folder = temporaryFolder();
  const archive = join(temporaryFolder(), 'commit.tar');
  // What they say goes to stderr, beside the progress and apart from the figures.
  const run = (cwd, program, ...words) => execFileSync(program, words, { cwd, stdio: ['ignore', 2, 2] });
  run(root, 'git', 'archive', '--output', archive, '--end-of-options', commit);
  run(folder, 'tar', '-xf', archive);
  run(folder, 'npm', 'ci');
  return folder;
}

/** The folder of each build, by its name. `against` is a commit, or a folder with a built `dist`. */
export function buildsFor(against) {
  if (against === undefined) return { ours: root };
  const isFolder = statSync(against, { throwIfNoEntry: false })?.isDirectory();
  const folder = isFolder ? resolve(against) : buildCommit(against);
  if (!existsSync(join(folder, 'dist/lexicon-rainbow.min.js')))
    throw new Error(`${against} has no built dist/lexicon-rainbow.min.js.`);
  return { ours: root, theirs: folder };
}
