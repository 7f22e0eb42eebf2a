// How sheets are read and flows balanced, which field data and the editor share with turning counts. It is no part of the public API.
export { Unreadable } from './account.js';
export { FlowSolver } from './counts/demand/least-squares.js';
export { headingsAt } from './counts/place/headings.js';
export { cheapestPairing } from './counts/place/pairing.js';
export { Roads } from './counts/place/roads.js';
export { approachIn, DIRECTIONS, movementNamed, turnNamed, wordsOf } from './counts/read/words.js';
export { type Cell, columnLetters, type Sheet } from './sheets/cells.js';
export * from './sheets/clock.js';
export { readSheets } from './sheets/read-sheets.js';
