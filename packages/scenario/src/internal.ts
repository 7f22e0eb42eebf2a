// What the other packages share about the model. It is no part of the public API, and loads none of the checks.
export {
  capitalised,
  characterName,
  columnsName,
  counted,
  linkName,
  listed,
  recordName,
} from './diagnostics/wording.js';
export { BYTE_ORDER_MARK, decodeText, encodeText, type Encoding, END_OF_FILE, plainText } from './encoding.js';
export { parseJson } from './json/parse-json.js';
export { Ancestry, follow, nameOf, type Path, pathText } from './json/paths.js';
export { chunks, copyOf, groupBy, pick, span, sum } from './lists.js';
export {
  ByLink,
  isEntry,
  isInterface,
  isInternal,
  isLinkRef,
  linkKey,
  linkRef,
  MOVEMENTS,
  onward,
} from './network/links.js';
export {
  type Approach,
  CLOSED,
  EXCLUSIVE,
  laneNumbers,
  movementsOf,
  pocketLanes,
  RESERVATIONS,
  resolveLanes,
  TURN_SHARED,
} from './network/street-lanes.js';
