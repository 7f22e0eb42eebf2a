export { CasePanel } from './case/case-panel.js';
export { LinksPanel } from './links/links-panel.js';
