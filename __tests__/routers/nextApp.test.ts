import { playScenarios } from './playScenarios.js';
import { next } from './setups.js';

const APP = 'router loaders app';

playScenarios([
  ['Next 16, App Router', next('current', 'nextApp'), `${APP} onNavigate restores`],
  ['Next 16, App Router, lazy', next('current', 'nextApp', '', 'lazy'), `${APP} lazy short`],
]);
