import type { Navigation } from '../history/navigation.js';
import type { Opening, Reason } from './whereToOpen.js';

const REASONS: Record<Reason, string> = {
  asked: 'a link has asked for it',
  return: 'the reader has come back to it',
  'new page': 'it is a new page',
  'same link': 'a link to this very page was clicked',
  'new hash': 'the address names it',
  pane: 'the browser does not restore a pane',
  overtakes: 'it takes the place of a landing that is under way',
  kept: 'the navigation keeps the position',
  'not ours': 'nothing is new, or it is for the router or the browser to move it',
};

/** What `debug` prints for a page. */
export function logOpening({ type, cause, to }: Navigation, { at, hash, reason }: Opening): void {
  const where = {
    top: 'opens at its top',
    target: `opens at ${hash || 'its top'}`,
    saved: 'opens where it was left',
    stay: 'stays where it is',
  }[at];
  const page = `${to.pathname}${to.search} (${type}, by: ${cause})`;
  console.log('%s', `react-scroll-kit: ${page} ${where}: ${REASONS[reason]}`);
}
