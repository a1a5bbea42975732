import { existsSync, readdirSync, readFileSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { createServer, type Server, type ServerOptions } from 'node:https';
import { extname, join } from 'node:path';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** The files of `dist` that Excel loads, as paths with forward slashes. */
export function builtFiles(dist: string): string[] {
  if (!existsSync(join(dist, 'functions.js'))) throw new Error('The add-in is not built. Run: npm run build');
  return ['', 'assets/'].flatMap((folder) =>
    readdirSync(join(dist, folder)).flatMap((name) => (extname(name) in TYPES ? folder + name : [])),
  );
}

/** Answers only for the built files, looked up by exact name, so no request can reach anything else. */
export function serveFiles(dist: string): RequestListener {
  const files = new Set(builtFiles(dist));
  return (request, response) => {
    const name = (request.url ?? '').split('?')[0].slice(1) || 'taskpane.html';
    response.setHeader('Access-Control-Allow-Origin', '*');
    response.setHeader('Cache-Control', 'no-cache');
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (request.method === 'OPTIONS') response.writeHead(204, { 'Access-Control-Allow-Private-Network': 'true' }).end();
    else if (request.method !== 'GET' && request.method !== 'HEAD')
      response.writeHead(405, { Allow: 'GET, HEAD, OPTIONS' }).end();
    else if (!files.has(name) || !existsSync(join(dist, name))) response.writeHead(404).end('Not found');
    else response.writeHead(200, { 'Content-Type': TYPES[extname(name)] }).end(readFileSync(join(dist, name)));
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
