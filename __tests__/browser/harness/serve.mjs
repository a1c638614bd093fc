import { once } from 'node:events';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const TYPES = {
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** Serves on loopback whatever `read` gives for a path. The browser may keep what `isConstant`. */
export async function serve(read, isConstant = (path) => path === '/fixture.js') {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const body = await read(pathname);
    const type = TYPES[extname(pathname)] ?? 'text/html';
    response.writeHead(body === undefined ? 404 : 200, {
      'content-type': `${type};charset=utf-8`,
      ...(body && isConstant(pathname) && { 'cache-control': 'max-age=86400, immutable' }),
    });
    response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  return {
    port,
    origin: `http://127.0.0.1:${port}`,
    close() {
      server.closeAllConnections();
      return new Promise((closed) => server.close(closed));
    },
  };
}

export async function freePort() {
  const { port, close } = await serve(() => undefined);
  await close();
  return port;
}

export async function untilListening(url) {
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; await sleep(100)) {
    if (await fetch(url).catch(() => false)) return;
  }
  throw new Error(`Nothing is listening at ${url}.`);
}
