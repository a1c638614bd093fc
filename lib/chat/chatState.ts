import type { Move } from '../reader/records.js';

/**
 * What a chat keeps in place, or is travelling to.
 * - `following`, `toEnd`: its end.
 * - `pinned`, `toTurn`: the message that opens the present exchange, at the top.
 * - `reading`, `toRow`: the row that the reader is on.
 */
export type Mode = 'following' | 'pinned' | 'reading' | 'toEnd' | 'toTurn' | 'toRow';

export interface ChatProps {
  turn: string | undefined;
  initial: string | undefined;
  followReply: boolean;
  isSmooth: boolean;
}

/** The question that `turn` names, and all that follows it. */
export interface Exchange {
  /** The position that has the question at the top. */
  top: number;
  /** How far down the list the question starts. */
  depth: number;
  /** Its size, without the spacer below it. */
  width: number;
  height: number;
  /** What follows the question. */
  replyHeight: number;
  question: string | null;
  /** It is shorter than the view, and a spacer has been made below it. */
  hasSpacer: boolean;
}

/** All that a chat remembers. */
export interface ChatState {
  mode: Mode;
  isOpened: boolean;
  /** The props that it has acted on. */
  turn: string | undefined;
  initial: string | undefined;
  /** The prop whose row is not in the list yet. It goes there when it comes, unless the reader moves first. */
  awaited: 'turn' | 'initial' | undefined;
  /** The hash that the page was opened with, until its row has come or anything else has been decided. */
  hash: string | undefined;
  /** Where the reader or the kit has put the list, whatever the layout has done to it since. */
  at: number;
  /** The list as of the last check. One that is hidden or locked has no range. */
  range: number | undefined;
  length: number;
  exchange: Exchange | undefined;
  /** The end as the reader last saw it. A stream moves the real one on while they scroll to it. */
  seenEnd: number;
  /** The latest ends. On a busy page the browser stops a scroll at one that is a frame or two old. */
  pastEnds: number[];
  /** How often in a row growth to about this length has taken the end out of view, with no input between. */
  overflows: { count: number; length: number };
  /** How things stood before what was in view fell away. It may only be being rendered anew. */
  beforeCollapse:
    { mode: Mode; at: number; length: number; lost: number; until: number } | undefined;
}

/** The list as it is now. What is costly to find out is a function, and is seldom asked. */
export interface Measurement extends ChatProps {
  time: number;
  at: number;
  range: number;
  /** The range, less the spacer. */
  length: number;
  /** The position at the end. */
  end: number;
  viewHeight: number;
  isAtEnd: boolean;
  /** The move since the last check, unless it was the chat's own. */
  move: Move | undefined;
  exchange: Exchange | undefined;
  /** A button is down, or input has yet to show whether it scrolls. */
  isReaderActing: boolean;
  isSelecting: boolean;
  /** A scroll that someone asked for has this scroller. */
  isBeingScrolled: boolean;
  hasContent(): boolean;
  /** The text of the row with this id, if that is shown. */
  textOf(id: string | undefined): string | undefined;
  /** The position that has that row at the top. */
  topOf(id: string): number | undefined;
  /** Whether the rows before this one, or without it those in view, have just been swapped for others. */
  wereRowsReplaced(id: string | undefined): boolean;
  /** Rows have just been put above the line being read, which is still there. */
  wereRowsPrepended(): boolean;
  /** A script renders only the rows near the view, and so swaps them whenever it is scrolled. */
  isVirtual(): boolean;
  /** The px by which rows that a virtual list has yet to measure hang out of it. */
  unmeasuredHeight(): number;
  /** The px that lie below the rows, such as a page's footer. */
  footerHeight(): number;
  /** The depth of what the reader has just clicked open. */
  openedDepth(): number | undefined;
  /** The position that has the line being read where it was, unless that line has gone. */
  readingPosition(): number | undefined;
}

/**
 * - `stop`: end the scroll or glide that is under way, and forget the reader's click and selection.
 * - `keepReading`: make up for any shift of the row being read. Without it, that row is forgotten.
 * - `wait`: check again in a moment, and write nothing meanwhile.
 */
export type Write =
  | { kind: 'stop' | 'jumpToEnd' | 'travelToTurn' | 'travelToInitial' | 'wait' }
  | { kind: 'jump' | 'glide'; to: number }
  | { kind: 'keepReading'; from: number };

export interface Step {
  state: ChatState;
  writes: Write[];
}

export const createChatState = (
  props: ChatProps,
  at: number,
  mode?: Mode,
  hash?: string,
): ChatState => ({
  mode: mode ?? 'following',
  isOpened: !!mode,
  turn: props.turn,
  initial: props.initial,
  awaited: undefined,
  hash,
  at,
  overflows: { count: 0, length: 0 },
  range: 0,
  length: 0,
  exchange: undefined,
  seenEnd: Infinity,
  pastEnds: [],
  beforeCollapse: undefined,
});

export const isTravelling = (mode: Mode): boolean => mode.startsWith('to');

/** Changes the mode on someone's decision, so nothing that was pending still is. */
export const switchTo = (state: ChatState, mode: Mode, ...writes: Write[]): Step => ({
  state: { ...state, mode, awaited: undefined, hash: undefined, beforeCollapse: undefined },
  writes: [{ kind: 'stop' }, ...writes],
});
