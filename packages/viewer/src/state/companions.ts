interface Named {
  name: string;
}

export const stemOf = (name: string): string => name.replace(/\.[^.]*$/, '');

/** The file that has an ending: the case's namesake, or else the first. */
export function companion<File extends Named>(files: File[], caseName: string, ending: string): File | undefined {
  const candidates = files.filter(({ name }) => name.toLowerCase().endsWith(ending));
  return candidates.find(({ name }) => stemOf(name) === stemOf(caseName)) ?? candidates[0];
}

/** A .ts0 and the files that continue it, in order. */
export function recordingOf<File extends Named>(files: File[], caseName: string): File[] {
  const parts: File[] = [];
  for (let part; (part = companion(files, parts[0]?.name ?? caseName, `.ts${parts.length}`));) parts.push(part);
  return parts;
}

/** What is neither a .trf nor JSON is still tried, so that the reader can say what it is. */
export function inputOf<File extends Named>(files: File[]): File | undefined {
  const isCompanion = (name: string): boolean => /\.(ts\d+|tsi|ti[di]|cfg|rns|png|jpe?g|bmp|gif|webp)$/i.test(name);
  return companion(files, '', '.trf') ?? companion(files, '', '.json') ?? files.find(({ name }) => !isCompanion(name));
}
