// Times `parse` on a CSV file of 100,000 rows and one of 1,000,000. Each run has a process of its own.
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { mapValues, median, sideBySide, takeTurns } from './figures.js';

const SIZES = [100_000, 1_000_000];
const RUNS = 5;
const MOST = 12;
const SCRIPT = fileURLToPath(import.meta.url);

function writeTable(file, rows) {
  writeFileSync(file, 'item,start,end,name\n');
  for (let first = 0; first < rows; first += 10_000) {
    const lines = Array.from({ length: 10_000 }, (_, offset) => {
      const row = first + offset;
      const start = ((row * 7919) % 1_000_003) / 4;
      return `Service ${row % 20},${start},${start + (row % 97)},"Event ${row}, made up"\n`;
    });
    appendFileSync(file, lines.join(''));
  }
}

async function measure(build, file) {
  const { parse } = await import(pathToFileURL(join(build, 'dist/formats/index.js')));
  const before = process.memoryUsage.rss();
  const bytes = readFileSync(file);
  const start = performance.now();
  const input = parse(bytes);
  const ms = performance.now() - start;
  const ribbons = Object.values(input.linear[0].categories).reduce(
    (sum, entry) => sum + entry.intervals.length,
    0,
  );
  return { ms, mb: (process.resourceUsage().maxRSS * 1024 - before) / 1e6, ribbons };
}

/** The medians of each build. */
async function medianRuns(builds, folder, rows) {
  const file = join(folder, `${rows}.csv`);
  writeTable(file, rows);
  const runner = (build) => () => JSON.parse(execFileSync(process.execPath, [SCRIPT, build, file]));
  return mapValues(await takeTurns(mapValues(builds, runner), RUNS), (runs) => {
    if (runs[0].ribbons !== rows) throw new Error(`Read ${runs[0].ribbons} of ${rows} rows.`);
    return { ms: median(runs.map(({ ms }) => ms)), mb: median(runs.map(({ mb }) => mb)) };
  });
}

export async function compareSizes(builds) {
  const folder = mkdtempSync(join(tmpdir(), 'rainbow-csv-'));
  try {
    const figures = {};
    for (const rows of SIZES) figures[rows] = await medianRuns(builds, folder, rows);
    const [small, large] = SIZES.map((rows) => ({ rows, ...figures[rows].ours }));
    const [time, memory] = [large.ms / small.ms, large.mb / small.mb];
    console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
    console.table([small, large]);
    console.log(
      `Ten times the rows: ${time.toFixed(1)} times the time, ${memory.toFixed(1)} times the memory (at most ${MOST}).`,
    );
    if (builds.theirs)
      console.table(Object.assign({}, ...SIZES.map((rows) => sideBySide(`${rows} rows`, figures[rows]))));
    if (Math.max(time, memory) > MOST) process.exitCode = 1;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (process.argv[1] === SCRIPT) console.log(JSON.stringify(await measure(...process.argv.slice(2))));
