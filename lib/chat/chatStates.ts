import type { Transitions } from '../dom/machine.js';

/**
 * What a chat keeps in place, or is travelling to.
 * - `following`, `toEnd`: its end.
 * - `pinned`, `toTurn`: the message that opens the present exchange, at the top.
 * - `reading`, `toRow`: the row that the reader is on.
 *
 * Opening, a new turn, `scrollToBottom` and `release` set the state. All else is an event.
 */
export type ChatState = 'following' | 'pinned' | 'reading' | 'toEnd' | 'toTurn' | 'toRow';

/**
 * - `movedUp`, `movedDown`: by the reader or other code, and not by the kit, the layout or a bounce.
 * - `reachedEnd`: such a move has got to the end, as the reader last saw it.
 * - `shrank`: the content has shrunk until the position is its end.
 * - `opened`: the reader has opened something that following would push out of view.
 * - `turnGone`: the pinned message is no longer in the list.
 * - `arrived`, `stoppedShort`, `notFound`: a trip has ended; `endedAtEnd`, if it is at the list's end.
 */
export type ChatEvent =
  | 'movedUp'
  | 'movedDown'
  | 'reachedEnd'
  | 'shrank'
  | 'opened'
  | 'turnGone'
  | 'arrived'
  | 'stoppedShort'
  | 'notFound'
  | 'endedAtEnd';

export const CHAT_STATES: Transitions<ChatState, ChatEvent> = {
  following: { movedUp: 'reading', opened: 'reading' },
  pinned: {
    movedUp: 'reading',
    movedDown: 'reading',
    reachedEnd: 'following',
    turnGone: 'reading',
  },
  reading: { reachedEnd: 'following', shrank: 'following' },
  toEnd: {
    arrived: 'following',
    endedAtEnd: 'following',
    stoppedShort: 'reading',
    notFound: 'following',
  },
  toTurn: {
    arrived: 'pinned',
    endedAtEnd: 'pinned',
    stoppedShort: 'reading',
    notFound: 'following',
  },
  toRow: {
    arrived: 'reading',
    endedAtEnd: 'following',
    stoppedShort: 'reading',
    notFound: 'following',
  },
};
