// The long run: `npm run fuzz -- SECONDS FIRST_SEED`. Beside errors, it looks for time and memory that outgrow a file's size.
import { createCase, tryFile } from './cases.js';

const [seconds = 600, firstSeed = 1] = process.argv.slice(2).map(Number);
/** Every so many seeds, a file is also grown to both sizes. */
const GROWN_EVERY = 8;
const [SMALL, LARGE] = [20_000, 160_000];
/** Eight times the size takes 64 times as long if the work is quadratic. */
const MOST_GROWTH = 24;
/** Less than this is noise, in milliseconds and in bytes. */
const [LEAST_TIME, LEAST_MEMORY] = [300, 150e6];

/** Processor time, which another process does not lengthen. */
async function measure(bytes, options, how) {
  const [time, memory] = [process.cpuUsage(), process.resourceUsage().maxRSS];
  const isChart = await tryFile(bytes, options, how);
  const ms = process.cpuUsage(time).user / 1000;
  const grown = (process.resourceUsage().maxRSS - memory) * 1024;
  if (grown > LEAST_MEMORY) throw new Error(`${bytes.length} bytes took ${Math.round(grown / 1e6)} MB more.`);
  return { isChart, ms };
}

/** The better of two tries, where the first is slow, as compiling or collecting garbage may have been why. */
async function timeOf(bytes, options) {
  const { ms } = await measure(bytes, options);
  return ms < LEAST_TIME ? ms : Math.min(ms, (await measure(bytes, options)).ms);
}

async function trySeed(seed, counts) {
  const { bytes, grow, options } = createCase(seed);
  const { isChart, ms } = await measure(bytes, options, { draws: true });
  counts[isChart ? 'charts' : 'refused']++;
  if (ms > LEAST_TIME && (await timeOf(bytes, options)) > LEAST_TIME)
    throw new Error(`${bytes.length} bytes took ${ms} ms.`);
  if (seed % GROWN_EVERY) return;
  counts.grown++;
  const [small, large] = [await timeOf(grow(SMALL), options), await timeOf(grow(LARGE), options)];
  counts.slowestMs = Math.max(counts.slowestMs, Math.round(large));
  if (large > LEAST_TIME && large > small * MOST_GROWTH)
    throw new Error(`Grown, it took ${small} ms and then ${large} ms.`);
}

const counts = { charts: 0, refused: 0, grown: 0, slowestMs: 0, faults: 0 };
const end = Date.now() + seconds * 1000;
let seed = firstSeed;
do {
  try {
    await trySeed(seed, counts);
  } catch (error) {
    counts.faults++;
    console.log(`Seed ${seed}: ${error.stack.split('\n').slice(0, 3).join(' ')}`);
  }
  seed++;
} while (Date.now() < end);
console.log(
  `Seeds ${firstSeed} to ${seed - 1}:`,
  counts,
  `peak ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`,
);
process.exitCode = counts.faults ? 1 : 0;
