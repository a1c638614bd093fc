import type { Transitions } from '../dom/machine.js';

/**
 * - `reading`: the page on the screen is the present entry's, and its positions are the reader's.
 * - `returning`: Back or Forward has changed the entry, and its page is not on the screen yet.
 * - `restoring`: positions are being put back. One that falls short is waiting for its content.
 */
export type RestoreState = 'reading' | 'returning' | 'restoring';

/**
 * - `traversed`: Back, Forward or a reload; or a mount in another entry than the last one seen.
 * - `knownPage`: a page is on the screen whose entry has positions.
 * - `otherPage`: a page is on the screen whose entry has none.
 * - `sameView`: an entry was added for the page on the screen, as by a link to a section.
 * - `readerActed`: the reader has scrolled or pressed.
 */
export type RestoreEvent = 'traversed' | 'knownPage' | 'otherPage' | 'sameView' | 'readerActed';

export const RESTORE_STATES: Transitions<RestoreState, RestoreEvent> = {
  reading: { traversed: 'returning' },
  returning: { knownPage: 'restoring', otherPage: 'reading' },
  restoring: {
    traversed: 'returning',
    knownPage: 'reading',
    otherPage: 'reading',
    sameView: 'reading',
    readerActed: 'reading',
  },
};
