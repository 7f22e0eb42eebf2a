interface Named {
  name: string;
}

const KINDS = {
  trf: /\.trf$/i,
  json: /\.json$/i,
  steps: /\.ts\d+$/i,
  intervals: /\.tid$/i,
  index: /\.(tsi|tii)$/i,
  settings: /\.(cfg|rns)$/i,
  picture: /\.(png|jpe?g|bmp|gif|webp)$/i,
};

export type FileKind = keyof typeof KINDS | 'other';

export const kindOfFile = ({ name }: Named): FileKind =>
  (Object.keys(KINDS) as (keyof typeof KINDS)[]).find((kind) => KINDS[kind].test(name)) ?? 'other';

export const ofKind = <File extends Named>(files: File[], ...kinds: FileKind[]): File[] =>
  files.filter((file) => kinds.includes(kindOfFile(file)));

export const stemOf = (name: string): string => name.replace(/\.[^.]*$/, '');

export const areNamesakes = (a: string, b: string): boolean => stemOf(a).toLowerCase() === stemOf(b).toLowerCase();

/** The file that has an ending: the case's namesake, or else the first. */
export function companion<File extends Named>(files: File[], caseName: string, ending: string): File | undefined {
  const candidates = files.filter(({ name }) => name.toLowerCase().endsWith(ending));
  const namesakes = candidates.filter(({ name }) => areNamesakes(name, caseName));
  return namesakes.find(({ name }) => stemOf(name) === stemOf(caseName)) ?? namesakes[0] ?? candidates[0];
}

/** A .ts0 and the files that continue it, in order. */
export function recordingOf<File extends Named>(files: File[], caseName: string): File[] {
  const first = companion(files, caseName, '.ts0');
  const own = files.filter(({ name }) => first && areNamesakes(name, first.name));
  const parts: File[] = [];
  for (let part; (part = companion(own, caseName, `.ts${parts.length}`));) parts.push(part);
  return parts;
}

export const canReplay = (files: Named[]): boolean => ofKind(files, 'steps', 'intervals').length > 0;

/** Some files, with others in the place of all of their kind. */
export function withReplacements<File extends Named>(files: File[], replacements: File[]): File[] {
  const kinds = replacements.map(kindOfFile);
  return [...files.filter((file) => !kinds.includes(kindOfFile(file))), ...replacements];
}
