import { posix } from 'node:path';

/**
 * An nx plugin that tags each project with its folder, such as `packages/trf`, for the module-boundary lint rule.
 * @type {[string, (manifests: string[]) => [string, object][]]}
 */
export const createNodesV2 = [
  '{packages,tools}/*/package.json',
  (manifests) =>
    manifests.map((manifest) => {
      const folder = posix.dirname(manifest);
      return [manifest, { projects: { [folder]: { tags: [folder] } } }];
    }),
];
