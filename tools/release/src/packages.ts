import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../workspace/src/prepare.js';

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  bin?: Record<string, string>;
  exports?: Record<string, string | { types?: string }>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, object>;
  optionalDependencies?: Record<string, string>;
}

export interface Package extends Manifest {
  folder: string;
}

export function readPackage(folder: string): Package {
  return { ...JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')), folder };
}

/** Every package that is published. */
export function findPackages(root: string = ROOT): Package[] {
  return readdirSync(join(root, 'packages'))
    .map((name) => join(root, 'packages', name))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map(readPackage)
    .filter((found) => !found.private);
}

/** The named packages of the workspace, with those that they depend on, however indirectly. */
export function withDependencies(names: readonly string[], packages: readonly Package[]): Package[] {
  const reached = new Set(packages.filter(({ name }) => names.includes(name)));
  for (const { dependencies = {} } of reached) {
    for (const other of packages) if (other.name in dependencies) reached.add(other);
  }
  return [...reached];
}

/** The exports that are code: the subpath of each, and its declarations. */
export function typedExports({ exports = {} }: Manifest): { subpath: string; types: string }[] {
  return Object.entries(exports).flatMap(([subpath, target]) =>
    typeof target === 'object' && target.types ? { subpath, types: target.types } : [],
  );
}
