import { forAllCopies } from '../dom/forAllCopies.js';
import type { Cleanup } from '../dom/listen.js';
import type { Point } from '../geometry/axes.js';
import type { Source } from './sourceOf.js';

export interface Move {
  from: Point;
  to: Point;
  source: Source;
}

export interface Watcher {
  onMove(move: Move): void;
  /** Called for each input that may scroll it, and with false when the reader and it have come to rest. */
  onReader?: ((isActing: boolean) => void) | undefined;
}

/** What is known of one scroller's moves. `moves.ts` keeps it. */
export interface MoveRecord {
  watchers: Set<Watcher>;
  /** Tells the watchers now of a move whose event is yet to come. */
  look(): void;
  /** Has `write` made, and takes what comes of it for the kit's. */
  own(write: () => void, to: Point, isAnimated: boolean): void;
  /** A move is being told of from within `own`. The write that is to follow would undo a scroll begun now. */
  isWriting(): boolean;
  /** A button is down on it, or input or a move up has yet to show all that it does. A write would spoil that. */
  isReaderActing(): boolean;
  /** The reader or a script has only just moved it. */
  isMoving(): boolean;
  /** Safari lets it be pulled past its end. Meanwhile positions say nothing, and writes are dropped. */
  isBouncing(): boolean;
  stop: Cleanup;
}

/** Apart from `moves.ts`, so that the engine tells of its writes without carrying that code. */
export const records: WeakMap<Element, MoveRecord> = /* @__PURE__ */ forAllCopies(
  'moves',
  /* @__PURE__ */ new WeakMap(),
);
