import { owned, scrollEndOf } from '../engine/run/claims.js';
import { noteJump } from '../engine/run/noteJump.js';
import { isRendered } from '../geometry/box.js';
import { positionOf, rangeOf, SLACK } from '../geometry/view.js';
import {
  hasStayed,
  movedTo,
  readPosition,
  wasPushed,
  type ReadingPosition,
} from './readingPosition.js';
import { returnTo } from './returnTo.js';
import type { EntryRecord } from './storedPositions.js';

/** Areas may come and go without end at one address. The positions of this many that have gone are kept. */
const MAX_GONE = 20;

export interface ScrollerSet {
  /** The scrollers to restore, by names that outlast them. */
  findScrollers(): Map<string, Element>;
  find(name: string): Element | undefined;
  /** Whether the scroller of this name starts at its top on a new page. */
  startsAtTop(name: string, scroller: Element): boolean;
  waitFor(): number;
}

export interface Reading {
  /** It looks for each scroller and each anchor anew. */
  isThorough?: boolean;
  only?: Element;
  /** A link to a section of this page is being clicked. */
  isLeavingBySection?: boolean;
}

/** Reads and sets the positions of a page's scrollers. One that a feature owns is left to it. */
export interface Scrollers {
  read(into: EntryRecord, how: Reading): void;
  restore(record: EntryRecord): void;
  /** The reader has done something, so the positions are theirs again. */
  touch(): void;
  /** Those that start at their top on a new page. */
  panes(): Element[];
  /** Whether any has been scrolled up since `record` was read. */
  haveMoved(record: EntryRecord | undefined): boolean;
  /** Gives up restoring. */
  stop(): void;
}

/** How far each scroller went when its position was read. It is not stored. */
const ranges = /* @__PURE__ */ new WeakMap<ReadingPosition, number>();

export function keepScrollers(set: ScrollerSet): Scrollers {
  let restoring: AbortController | undefined;
  /** The reader has done nothing since the positions were put back. */
  let isUntouched = false;
  /** Scrollers that have yet to get back, whose position is not the reader's. */
  const awaited = new Set<string>();
  const resettable = (): [string, Element][] =>
    [...set.findScrollers()].filter(
      ([name, each]) => set.startsAtTop(name, each) && !owned.has(each),
    );

  /** Finding them measures, which is not to be done in every frame of one scroll. */
  let found: { scrollers: Map<string, Element>; only: Element | undefined } | undefined;

  return {
    read({ positions }, { isThorough, only, isLeavingBySection }) {
      if (!only || found?.only !== only) {
        const { scrollers } = (found = { scrollers: set.findScrollers(), only });
        const gone = Object.keys(positions).filter(
          (name) => !scrollers.has(name) && !awaited.has(name) && name.startsWith('area:'),
        );
        for (const name of gone.slice(0, -MAX_GONE)) delete positions[name];
      }
      for (const [name, scroller] of found.scrollers) {
        const last = positions[name];
        if ((only ?? scroller) !== scroller || awaited.has(name) || !isRendered(scroller)) continue;
        // It is as far as it can get until the rest of its content comes.
        if (isUntouched && last && last.y > rangeOf(scroller).y + 1) continue;
        const at = positionOf(scroller);
        const isPushed = isLeavingBySection && !!last && wasPushed(scroller, last);
        if (owned.has(scroller)) delete positions[name];
        // Restoring has moved the position to make up for a shift, and left the anchor where it was.
        else if ((isThorough && !isPushed) || isUntouched || scrollEndOf(scroller))
          positions[name] = readPosition(scroller);
        else positions[name] = movedTo(last, at);
        const read = isThorough && positions[name];
        if (read) ranges.set(read, rangeOf(scroller).y);
      }
    },

    restore(record) {
      const { signal } = (restoring = new AbortController());
      isUntouched = true;
      for (const [name, position] of Object.entries(record.positions)) {
        const container = {
          get current() {
            return set.find(name);
          },
        };
        // A chat that has only just opened is following for want of knowing better.
        if (container.current && owned.has(container.current) && hasStayed(position)) continue;
        if (container.current) noteJump(container.current);
        awaited.add(name);
        void returnTo(
          container,
          { ...position },
          ranges.get(position) ?? 0,
          set.waitFor(),
          signal,
        ).then(() => signal.aborted || awaited.delete(name));
      }
    },

    touch: () => (isUntouched = false),
    panes: () => resettable().map(([, each]) => each),

    haveMoved: (record) =>
      resettable().some(([name, scroller]) => {
        const before = Math.min(record?.positions[name]?.y ?? Infinity, rangeOf(scroller).y);
        return positionOf(scroller).y < before - SLACK;
      }),

    stop() {
      restoring?.abort();
      isUntouched = false;
      found = undefined;
      awaited.clear();
    },
  };
}
