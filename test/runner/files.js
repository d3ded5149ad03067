// Files that a test makes up, served by the runner with the status, headers and timing that it asks for.

const files = new Map();

/** A file is sent as `body` at once and, if it is `held`, as `rest` when the test releases it. */
export const filesPlugin = {
  name: 'files',
  executeCommand({ command, payload }) {
    if (command === 'release') return files.get(payload).release() ?? true;
    if (command === 'requests') return files.get(payload).requests;
    if (command !== 'serve') return undefined;
    const path = payload.at ?? `/served/${files.size}`;
    const file = { ...payload, requests: 0 };
    if (file.held) file.released = new Promise((resolve) => (file.release = resolve));
    files.set(path, file);
    return path;
  },
};

export async function filesMiddleware(context, next) {
  if (!files.has(context.path)) return next();
  const { status = 200, headers, body, rest = '', released } = files.get(context.path);
  files.get(context.path).requests++;
  // The runner would otherwise gather the body, and rewrite a page.
  context.respond = false;
  context.res.writeHead(status, { 'cache-control': 'no-store', ...headers });
  context.res.write(Buffer.from(body));
  await released;
  context.res.end(rest);
}
