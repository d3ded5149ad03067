// The file of million.html, which is too large to keep. All of it is made up.

const SERVICES = 'Cache Login Profile Cart Search Images Checkout Email Reports Export'.split(' ');
const ROWS = 1_000_000;
/** The one request that hangs. */
const OUTLIER = 4719;

const bell = () => Math.random() + Math.random() + Math.random() - 1.5;

function line(row) {
  const service = row % SERVICES.length;
  const usual = 2 * 1.9 ** service;
  // Every third service needs the database, for two requests in three.
  const slowness = service % 3 === 2 && Math.random() < 2 / 3 ? 9 : 1;
  const times = [usual, usual * slowness].map((ms) => (row === OUTLIER ? 8000 : ms * 1.6 ** bell()));
  return [SERVICES[service], `Request ${row + 1}`, ...times.map((ms) => ms.toFixed(2))].join();
}

let file;

export function millionFile() {
  file ??= Buffer.from(
    [
      'Service,Name,A quiet day,A slow database',
      ...Array.from({ length: ROWS }, (_, row) => line(row)),
      '',
    ].join('\n'),
  );
  return file;
}
