// Stands in for a server that reports each request. All of it is made up.

/** The usual milliseconds of each service. */
const SERVICES = { Cache: 3, Search: 14, Images: 50, Checkout: 130 };
const NEED_DATABASE = ['Search', 'Checkout'];
/** The database is slow for the last third of so many requests. */
const CYCLE = 30_000;

let count = 0;

function request() {
  const id = ++count;
  const names = Object.keys(SERVICES);
  const item = names[id <= names.length ? id - 1 : Math.floor(Math.random() * names.length)];
  const isSlow = NEED_DATABASE.includes(item) && id % CYCLE > (CYCLE * 2) / 3;
  const bell = Math.random() + Math.random() + Math.random() - 1.5;
  const ms = SERVICES[item] * (isSlow ? 8 : 1) * 1.9 ** bell;
  return { id, name: `Request ${id}`, Service: item, Milliseconds: Number(ms.toPrecision(4)) };
}

/** The next requests, as rows. */
export function requests(length) {
  return Array.from({ length }, request);
}
