import { withDependencies, type Package } from './packages.js';

export interface Release {
  name: string;
  newVersion: string;
}

/** The command and the viewer are built with their development dependencies inside them. */
const isBundle = ({ bin, exports = {} }: Package): boolean => bin !== undefined || './index.html' in exports;

/**
 * A changeset, by file name, for each bundle that holds a package about to be released. Changesets follows only
 * `dependencies`, so without these a fix to a library would never reach the users of the command.
 */
export function bundleChangesets(packages: readonly Package[], releases: readonly Release[]): Map<string, string> {
  const changesets = new Map<string, string>();
  for (const { name, devDependencies = {}, peerDependenciesMeta = {} } of packages.filter(isBundle)) {
    // An optional peer is there only for its types.
    const bundled = Object.keys(devDependencies).filter((other) => !(other in peerDependenciesMeta));
    const inside = withDependencies(bundled, packages).map((held) => held.name);
    const news = releases
      .filter((release) => inside.includes(release.name))
      .map((release) => `${release.name} ${release.newVersion}`);
    if (news.length === 0) continue;
    const text = `---\n'${name}': patch\n---\n\nIncludes ${news.sort().join(', ')}.\n`;
    changesets.set(`rebuild-${name.split('/').at(-1)}.md`, text);
  }
  return changesets;
}
