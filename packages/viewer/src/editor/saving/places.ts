// Where a file can be put: in the place of the case of `corsim edit`, where the user picks, or among the downloads.
import { bytesOf } from '../../state/recorded.js';
import { save as download } from '../../ui/files.js';

export interface Place {
  name: string;
  /** What it holds now. A download cannot be read back. */
  read?(): Promise<Uint8Array | undefined>;
  /** False, with nothing written, if it holds something else than `expected`. Without that, it replaces whatever is there. */
  write(content: Uint8Array, expected?: Uint8Array): Promise<boolean>;
}

declare global {
  interface Window {
    showSaveFilePicker?(options: object): Promise<FileSystemFileHandle>;
  }
}

export const areSame = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, place) => byte === b[place]);

/** The DOM's types ask that the bytes are not shared between threads, and ours never are. */
const unshared = (content: Uint8Array): Uint8Array<ArrayBuffer> => content as Uint8Array<ArrayBuffer>;

async function digestOf(content: Uint8Array): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', unshared(content)));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export function servedPlace(name: string): Place {
  return {
    name,
    async write(content, expected): Promise<boolean> {
      const headers = {
        Authorization: `Bearer ${location.hash.slice(1)}`,
        'If-Match': expected ? `"${await digestOf(expected)}"` : '*',
      };
      const response = await fetch('case', { method: 'PUT', headers, body: unshared(content) }).catch(() => {
        throw new Error('`corsim edit` is no longer running.');
      });
      if (!response.ok && response.status !== 412) throw new Error(await response.text());
      return response.ok;
    },
  };
}

function filePlace(handle: FileSystemFileHandle): Place {
  const read = (): Promise<Uint8Array | undefined> => handle.getFile().then(bytesOf, () => undefined);
  return {
    name: handle.name,
    read,
    async write(content, expected): Promise<boolean> {
      const present = expected && (await read());
      if (present?.length && !areSame(present, expected!)) return false;
      // The browser writes to a file beside it, which takes its place on closing.
      const stream = await handle.createWritable();
      await stream.write(unshared(content));
      await stream.close();
      return true;
    },
  };
}

const downloadPlace = (name: string): Place => ({
  name,
  write: async (content) => (download(name, new Blob([unshared(content)])), true),
});

function namedDownload(suggestedName: string, ending: string): Place | undefined {
  const name = prompt('Save it among your downloads as:', suggestedName)?.trim();
  return name ? downloadPlace(name.toLowerCase().endsWith(ending) ? name : name + ending) : undefined;
}

/** Asks where to put a file, if the browser can, and otherwise for its name if it `needsName`. Nothing, if the user cancels. */
export async function choosePlace(suggestedName: string, needsName = false): Promise<Place | undefined> {
  const ending = /\.trf$/i.test(suggestedName) ? '.trf' : '.json';
  if (!window.showSaveFilePicker)
    return needsName ? namedDownload(suggestedName, ending) : downloadPlace(suggestedName);
  const types = [{ description: 'CORSIM case', accept: { 'application/x-corsim': [ending] } }];
  try {
    return filePlace(
      await window.showSaveFilePicker({ id: 'case', suggestedName, types, excludeAcceptAllOption: true }),
    );
  } catch (error) {
    // A frame may not ask, and nor may a page that has taken long over the file.
    return error instanceof DOMException && error.name === 'AbortError' ? undefined : downloadPlace(suggestedName);
  }
}
