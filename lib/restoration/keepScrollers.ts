import { correctPosition } from '../engine/run/correctPosition.js';
import { scrollToPosition } from '../engine/scrollToPosition.js';
import { isRendered } from '../geometry/box.js';
import { positionOf, rangeOf, SLACK } from '../geometry/view.js';
import { currentAddress } from '../history/address.js';
import { owned } from '../place/ownership.js';
import { hasStayed, movedTo, readPosition } from '../place/readingPosition.js';
import { returnTo } from '../place/returnTo.js';
import { noteJump } from '../reader/activity.js';
import type { EntryRecord } from './storedPositions.js';

export interface ScrollerSet {
  /** The scrollers to restore, by names that outlast them. */
  findScrollers(): Map<string, Element>;
  /** Whether the scroller of this name starts at its top on a new page. */
  startsAtTop(name: string): boolean;
  waitFor(): number;
}

interface Reading {
  /** It looks for each anchor anew. */
  isThorough: boolean;
  only: Element | undefined;
  /** The reader has done nothing since the positions were put back. */
  isUntouched: boolean;
}

/** Reads and sets the positions of a page's scrollers. One that a feature owns is left to it. */
export interface Scrollers {
  read(into: EntryRecord, how: Reading): void;
  restore(record: EntryRecord): void;
  startAtTop(): void;
  /** Whether any has been scrolled up since `record` was read. */
  haveMoved(record: EntryRecord | undefined): boolean;
  /** Gives up restoring. */
  stop(): void;
}

export function keepScrollers(set: ScrollerSet): Scrollers {
  let restoring: AbortController | undefined;
  /** Scrollers that have yet to get back, whose position is not the reader's. */
  const awaited = new Set<string>();
  const resettable = (): [string, Element][] =>
    [...set.findScrollers()].filter(([name, each]) => set.startsAtTop(name) && !owned.has(each));

  return {
    read({ positions }, { isThorough, only, isUntouched }) {
      for (const [name, scroller] of set.findScrollers()) {
        const last = positions[name];
        if ((only ?? scroller) !== scroller || awaited.has(name) || !isRendered(scroller)) continue;
        // It is as far as it can get until the rest of its content comes.
        if (isUntouched && last && last.y > rangeOf(scroller).y + 1) continue;
        if (owned.has(scroller)) delete positions[name];
        else
          positions[name] = isThorough
            ? readPosition(scroller)
            : movedTo(last, positionOf(scroller));
      }
    },

    restore({ positions }) {
      const { signal } = (restoring = new AbortController());
      for (const [name, position] of Object.entries(positions)) {
        const container = {
          get current() {
            return set.findScrollers().get(name);
          },
        };
        // A chat that has only just opened is following for want of knowing better.
        if (container.current && owned.has(container.current) && hasStayed(position)) continue;
        if (container.current) noteJump(container.current);
        awaited.add(name);
        void returnTo(container, { ...position }, set.waitFor(), signal).then(
          () => signal.aborted || awaited.delete(name),
        );
      }
    },

    startAtTop() {
      for (const [, container] of resettable()) {
        noteJump(container);
        // A link that is waiting for its section must not be superseded.
        if (currentAddress().hash) correctPosition(container, { x: 0, y: 0 });
        else void scrollToPosition({ x: 0, y: 0 }, { container, smooth: false, settle: 0 });
      }
    },

    haveMoved: (record) =>
      resettable().some(([name, scroller]) => {
        const before = Math.min(record?.positions[name]?.y ?? Infinity, rangeOf(scroller).y);
        return positionOf(scroller).y < before - SLACK;
      }),

    stop() {
      restoring?.abort();
      awaited.clear();
    },
  };
}
