// Serves the demo on loopback. Usage: node demo/serve.js [port]
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { millionFile } from './million-file.js';

const root = new URL('../', import.meta.url);
const PUBLIC = /^\/(demo|dist|docs|node_modules\/(d3-color|d3-format|fflate|fzstd|hyparquet))\/[\w./-]*$/;
const TYPES = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.csv': 'text/csv',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

function read(file) {
  return file === './demo/data/million.csv'
    ? millionFile()
    : readFile(new URL(file, root)).catch(() => false);
}

async function answer({ url }, response) {
  // Parsing the address resolves any "..".
  const { pathname } = new URL(`http://localhost${url}`);
  if (pathname === '/' || pathname === '/demo') return response.writeHead(302, { location: '/demo/' }).end();
  const file = `.${pathname.replace(/\/$/, '/index.html')}`;
  const body = PUBLIC.test(pathname) && (await read(file));
  const type = `${(body && TYPES[extname(file)]) || 'text/plain'}; charset=utf-8`;
  // Without `writeHead`, Node sends the length too, which a progress bar needs.
  response.statusCode = body ? 200 : 404;
  return response.setHeader('content-type', type).end(body || 'Not found');
}

/** Listens on loopback, on any free port for 0. Gives the server with its `origin`. */
export function listen(port, handler = answer) {
  return new Promise((resolve, reject) => {
    const server = createServer(handler).on('error', reject);
    server.listen(port, '127.0.0.1', () =>
      resolve(Object.assign(server, { origin: `http://127.0.0.1:${server.address().port}` })),
    );
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { origin } = await listen(Number(process.argv[2] ?? process.env.PORT ?? 8080)).catch(() => listen(0));
  console.log(`The gallery is at ${origin}/demo/`);
}
