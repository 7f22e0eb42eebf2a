import type { KernelImage } from './image.js';

/** The build replaces this file with one that has the kernel. Source that is run as it stands has none. */
export const builtKernel = (): KernelImage | undefined => undefined;
