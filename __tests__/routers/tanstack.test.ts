import { playScenarios } from './playScenarios.js';
import { bundled } from './setups.js';

const ALL = 'router loaders state blocker mask search restores tells tanstack';

playScenarios([
  ['TanStack Router', bundled('current', 'tanstack', 'entry'), ALL],
  ['TanStack Router, lazy', bundled('current', 'tanstack', 'entry', 'lazy'), `${ALL} lazy short`],
  ['TanStack Router, hash history', bundled('current', 'tanstack', 'hash'), 'router hash short'],
  ['TanStack Router, by the prop', bundled('current', 'tanstack', 'prop'), 'router search short'],
]);
