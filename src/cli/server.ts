import { existsSync, readdirSync, readFileSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { createServer, type Server, type ServerOptions } from 'node:https';
import { extname, join, sep } from 'node:path';
import { DEFAULT_PORT, localUrl } from './manifest';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
  '.csv': 'text/csv; charset=utf-8',
  '.xlsx': 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  '.map': 'application/json; charset=utf-8',
};

/** The files of `dist` that Excel and the manual's readers load, as paths with forward slashes. */
export function builtFiles(dist: string): string[] {
  if (!existsSync(join(dist, 'functions.js'))) throw new Error('The add-in is not built. Run: npm run build');
  return readdirSync(dist, { recursive: true, encoding: 'utf8' })
    .map((path) => path.split(sep).join('/'))
    .filter((name) => extname(name) in TYPES && !name.startsWith('node/'));
}

/** A built file as it is published at `url`. The metadata's links to the manual must be absolute, so they move with it. */
export function publishedFile(dist: string, name: string, url: string): Buffer | string {
  const content = readFileSync(join(dist, name));
  if (!/^functions(\.ja)?\.json$/.test(name)) return content;
  return content.toString().replaceAll(localUrl(DEFAULT_PORT), () => JSON.stringify(url).slice(1, -1));
}

/** Answers only for the built files, looked up by exact name, so no request can reach anything else. */
export function serveFiles(dist: string): RequestListener {
  const files = new Set(builtFiles(dist));
  return (request, response) => {
    const path = (request.url ?? '').split('?')[0].slice(1);
    const name = path.replace(/\/$/, '/index.html') || 'taskpane.html';
    const url = localUrl(request.socket.localPort ?? DEFAULT_PORT);
    response.setHeader('Access-Control-Allow-Origin', '*');
    response.setHeader('Cache-Control', 'no-cache');
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (request.method === 'OPTIONS') response.writeHead(204, { 'Access-Control-Allow-Private-Network': 'true' }).end();
    else if (request.method !== 'GET' && request.method !== 'HEAD')
      response.writeHead(405, { Allow: 'GET, HEAD, OPTIONS' }).end();
    else if (path === 'manual') response.writeHead(302, { Location: '/manual/' }).end();
    else if (!files.has(name) || !existsSync(join(dist, name))) response.writeHead(404).end('Not found');
    else response.writeHead(200, { 'Content-Type': TYPES[extname(name)] }).end(publishedFile(dist, name, url));
  };
}

/** Serves `dist` over HTTPS, on the loopback address alone. */
export function listen(dist: string, port: number, certificate: ServerOptions): Promise<Server> {
  const server = createServer(certificate, serveFiles(dist));
  return new Promise((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) =>
      reject(
        error.code === 'EADDRINUSE'
          ? new Error(`Port ${port} is in use, perhaps by this add-in already. Stop that, or give --port.`)
          : error,
      ),
    );
    server.listen(port, '127.0.0.1', () => resolve(server));
  });
}
