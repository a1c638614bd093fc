import { playScenarios } from './playScenarios.js';
import { bundled } from './setups.js';

playScenarios([
  ['no router', bundled('current', 'noRouter'), ''],
  ['React Router 7, BrowserRouter', bundled('current', 'reactRouter', 'browser'), 'router state'],
  ['React Router 7, HashRouter', bundled('current', 'reactRouter', 'hash'), 'router state hash'],
  ['React Router 6, BrowserRouter', bundled('oldest', 'reactRouter', 'browser'), 'router short'],
  ['React Router 6, HashRouter', bundled('oldest', 'reactRouter', 'hash'), 'router hash short'],
  ['React Router 5, by the recipe', bundled('oldest', 'reactRouter5'), 'router short'],
]);
