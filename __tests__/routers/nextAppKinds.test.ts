import { playScenarios } from './playScenarios.js';
import { next } from './setups.js';

const APP = 'router loaders app';

playScenarios([
  ['Next 16, cacheComponents', next('current', 'nextApp', 'cache'), `${APP} onNavigate`],
  ['Next 14, App Router', next('oldest', 'nextApp'), `${APP} short`],
]);
