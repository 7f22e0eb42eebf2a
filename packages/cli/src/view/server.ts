import { once } from 'node:events';
import { readdirSync, statSync, watchFile } from 'node:fs';
import { open } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, extname, join, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { causeOf, CommandError } from '../errors.js';
import { filesOf, type ViewedCase } from './case-files.js';

const LOOPBACK = '127.0.0.1';
const WATCH_MS = 250;

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
};

const HEADERS = {
  'Cache-Control': 'no-store',
  'X-Content-Type-Options': 'nosniff',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Frame-Options': 'DENY',
};

/** Requests are looked up in this list and never joined to a folder, so none can climb out of it. */
function listSite(folder: string): Map<string, string> {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  const site = new Map(names.map((name) => [`/${name.replaceAll(sep, '/')}`, join(folder, name)]));
  return site.set('/', join(folder, 'index.html'));
}

function answer(response: ServerResponse, status: number, text: string, type = 'text/plain; charset=utf-8'): void {
  response.writeHead(status, { ...HEADERS, 'Content-Type': type }).end(text);
}

async function sendFile(response: ServerResponse, path: string, type = 'application/octet-stream'): Promise<void> {
  const file = await open(path);
  await pipeline(file.createReadStream(), response.writeHead(200, { ...HEADERS, 'Content-Type': type }));
}

/** Serves the viewer and one case to this machine alone. Returns the address. */
export async function serveViewer(folder: string, viewed: ViewedCase | undefined, port: number): Promise<string> {
  const site = listSite(folder);
  const listeners = new Set<ServerResponse>();
  let files = new Map<string, string>();
  const watched = new Set<string>();

  /** Polling follows the name, so it survives an editor that saves by replacing the file. */
  function watch(path: string): void {
    if (watched.has(path)) return;
    watched.add(path);
    watchFile(path, { interval: WATCH_MS }, (now) => {
      if (now.isFile()) for (const listener of listeners) listener.write('data: saved\n\n');
    });
  }

  async function respond(
    { method, headers, url = '/', socket }: IncomingMessage,
    response: ServerResponse,
  ): Promise<void> {
    // Another site can point a name of its own at this machine, but its requests then carry that name.
    const hosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
    if (!hosts.includes(headers.host?.toLowerCase() ?? ''))
      return answer(response, 403, 'The viewer answers only to its own address.');
    if (method !== 'GET') return answer(response, 405, 'The viewer only reads.');
    const path = decodeURIComponent(url.split('?')[0]);
    if (viewed && path === '/case.json') {
      const { own, bases } = await filesOf(viewed);
      bases.forEach(watch);
      files = new Map([...own, ...bases.map((base, place): [string, string] => [`bases/${place}`, base])]);
      const baseNames = bases.length > 0 ? bases.map((base) => basename(base)) : undefined;
      return answer(
        response,
        200,
        JSON.stringify({ files: [...own.keys()], bases: baseNames, isReplay: viewed.isReplay }),
        TYPES['.json'],
      );
    }
    if (viewed && path === '/changes') {
      response.writeHead(200, { ...HEADERS, 'Content-Type': 'text/event-stream' }).flushHeaders();
      listeners.add(response.on('close', () => listeners.delete(response)));
      return undefined;
    }
    const [own, page] = [
      path.startsWith('/case/') ? files.get(path.slice('/case/'.length)) : undefined,
      site.get(path),
    ];
    if (own) return sendFile(response, own);
    return page ? sendFile(response, page, TYPES[extname(page)]) : answer(response, 404, 'There is no such file.');
  }

  const server = createServer((request, response) => {
    respond(request, response).catch((error: NodeJS.ErrnoException) => {
      if (response.headersSent) response.destroy();
      else answer(response, error instanceof URIError ? 400 : 404, `${causeOf(error)}.`);
    });
  });
  await once(server.listen(port, LOOPBACK), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new CommandError(
      `Cannot listen on port ${port}: ${causeOf(error)}. Choose another with --port, or leave it out.`,
    );
  });
  if (viewed) watch(viewed.input);
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}
