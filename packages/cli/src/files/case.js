/** All that a case was read from, none of which may be overwritten. */
export const filesOfCase = ({ path, alternative }) => [path, ...(alternative?.bases ?? [])];
