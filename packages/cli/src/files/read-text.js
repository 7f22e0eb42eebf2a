import { plainText } from '@corsim/trf';
import { readBytes } from './read-bytes.js';
/** Of any text but a case: seeds, a configuration, rates or field data. */
const MAX_BYTES = 50_000_000;
/** In any encoding that a case may have, without a byte order mark or a final Ctrl-Z. */
export const readText = (path) => plainText(readBytes(path, MAX_BYTES));
