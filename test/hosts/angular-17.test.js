import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pack, run, temporaryFolder } from '../outside.js';
import { installApp } from './apps.js';

test('Angular 17, the oldest peer, compiles an app and all our types without skipLibCheck', async () => {
  const folder = temporaryFolder();
  await installApp('test/hosts/angular-17', folder, await pack());
  await run(folder, 'npx --no-install ngc');
  assert.match(
    readFileSync(join(folder, 'dist/app.js'), 'utf8'),
    /dependencies: \[LexiconRainbowComponent\]/,
  );
});
