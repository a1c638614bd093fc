import { playScenarios } from './playScenarios.js';
import { next } from './setups.js';

const PAGES = 'router loaders pages';

playScenarios([
  ['Next 16, Pages Router', next('current', 'nextPages'), `${PAGES} onNavigate restores tells`],
  ['Next 16, Pages Router, lazy', next('current', 'nextPages', '', 'lazy'), `${PAGES} lazy short`],
  ['Next 14, Pages Router', next('oldest', 'nextPages'), `${PAGES} short`],
]);
