import { once } from 'node:events';
import { existsSync, readdirSync, statSync, watchFile } from 'node:fs';
import { open } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, extname, join, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { causeOf, CommandError } from '../errors.js';
import { filesOf, isNew, type ViewedCase } from './case-files.js';
import { portsFor } from './ports.js';
import { digestOf, type Saver } from './saver.js';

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

/** On the first of the ports that is free. */
async function listen(server: Server, [port, ...others]: number[]): Promise<void> {
  await once(server.listen(port, LOOPBACK), 'listening').catch((error: NodeJS.ErrnoException) => {
    if (others.length > 0) return listen(server, others);
    throw new CommandError(
      `Cannot listen on port ${port}: ${causeOf(error)}. Choose another with --port, or leave it out.`,
    );
  });
}

/** Serves the viewer and one case to this machine alone, and writes nothing but through `saver`. Returns the address. */
export async function serveViewer(folder: string, given?: ViewedCase, port?: number, saver?: Saver): Promise<string> {
  let viewed = given;
  const home = saver?.target ?? given?.input;
  const site = listSite(folder);
  const listeners = new Set<ServerResponse>();
  let files = new Map<string, string>();
  const watched = new Set<string>();

  /** Polling follows the name, so it survives an editor that saves by replacing the file. */
  function watch(path: string, event: 'saved' | 'base'): void {
    if (watched.has(path)) return;
    watched.add(path);
    watchFile(path, { interval: WATCH_MS }, (now) => {
      if (now.isFile()) for (const listener of listeners) listener.write(`data: ${event}\n\n`);
    });
  }

  async function describe(served: ViewedCase): Promise<object> {
    const editing = saver && { target: basename(saver.target), isNew: isNew(served) };
    const { own, bases } = editing?.isNew
      ? { own: new Map([[editing.target, served.input]]), bases: [] }
      : await filesOf(served);
    for (const base of bases) watch(base, 'base');
    files = new Map([...own, ...bases.map((base, place): [string, string] => [`bases/${place}`, base])]);
    const baseNames = bases.length > 0 ? bases.map((base) => basename(base)) : undefined;
    const isTaken = saver && saver.target !== served.input && existsSync(saver.target);
    const taken = isTaken && { isTargetTaken: true };
    return { files: [...own.keys()], bases: baseNames, isReplay: served.isReplay, ...editing, ...taken };
  }

  async function save(request: IncomingMessage, response: ServerResponse, writer: Saver): Promise<void> {
    const [status, text] = await writer.save(request);
    if (status === 200) {
      // What was imported is from now on the JSON that it has become.
      viewed = { ...viewed!, input: writer.target };
      files.set(basename(writer.target), writer.target);
      watch(writer.target, 'saved');
    }
    // What a refused request still has to send is not read.
    answer(request.complete ? response : response.setHeader('Connection', 'close'), status, text);
  }

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method, headers, url = '/', socket } = request;
    // Another site can point a name of its own at this machine, but its requests then carry that name.
    const hosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
    if (!hosts.includes(headers.host?.toLowerCase() ?? ''))
      return answer(response, 403, 'The viewer answers only to its own address.');
    if (saver && method === 'PUT' && url === '/case') return save(request, response, saver);
    if (method !== 'GET') return answer(response, 405, 'The viewer only reads.');
    const path = decodeURIComponent(url.split('?')[0]);
    if (viewed && path === '/case.json') {
      const text = JSON.stringify(await describe(viewed));
      // The page keeps unsaved work under this name, which tells nothing of the path.
      return answer(response.setHeader('Corsim-Case', digestOf(home!)), 200, text, TYPES['.json']);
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
  await listen(server, port === undefined && home ? portsFor(home) : [port ?? 0]);
  if (viewed) watch(viewed.input, 'saved');
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}
