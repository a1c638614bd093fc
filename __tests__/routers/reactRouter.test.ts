import { playScenarios } from './playScenarios.js';
import { bundled } from './setups.js';

const DATA = 'router loaders state blocker';

playScenarios([
  [
    'React Router 7, data mode',
    bundled('current', 'reactRouter', 'data'),
    `${DATA} mask restores tells`,
  ],
  ['React Router 7, lazy', bundled('current', 'reactRouter', 'data', 'lazy'), `${DATA} lazy short`],
  ['React Router 6, data mode', bundled('oldest', 'reactRouter', 'data'), `${DATA} short`],
]);
