import { now } from '../dom/frames.js';
import { lineageOf } from '../dom/lineage.js';
import type { ElementRef, RunOptions } from '../engine/options/types.js';
import { start } from '../engine/run/start.js';
import { stoppedAt } from '../engine/run/tolerance.js';
import type { Destination } from '../engine/target/destination.js';
import { findFragment } from '../engine/target/resolve.js';
import { uncover } from '../engine/target/uncover.js';
import { isRendered } from '../geometry/box.js';
import { scrollerFor } from '../geometry/chain.js';
import { planFor } from '../geometry/plan.js';
import { depthIn } from '../geometry/rows.js';
import { rangeOf, SLACK } from '../geometry/view.js';
import { watchPageView } from '../history/pageView.js';
import { starts } from '../registry/starts.js';
import { scrollToPosition } from '../scroll/scrollToPosition.js';
import type { ReadingPosition } from './readingPosition.js';

const HOLD_MS = 1000;

/** The position that has the element `id` at `distance` px below the top of `container`. */
function anchorDestination(container: ElementRef, id: string, distance: number): Destination {
  const findScroller = (): Element => scrollerFor(container.current as Element);
  return {
    isTarget: true,
    id,
    sought: id,
    find() {
      const anchor = container.current && findFragment(id, container.current);
      if (!anchor || !lineageOf(anchor).includes(container.current)) return undefined;
      // What was open when it was being read is closed again on a page that has been rendered anew.
      uncover(anchor);
      return isRendered(anchor) ? anchor : undefined;
    },
    aim(anchor) {
      const scroller = findScroller();
      const depth = depthIn(scroller, anchor);
      return [planFor(scroller, { x: NaN, y: depth - distance }, undefined, { x: 0, y: depth })];
    },
  };
}

/**
 * Brings one scroller back to what was being read. It goes to the same pixel at once, and to the
 * same element as soon as there is one. Resolves when there is nothing left to wait for. `range` is how
 * far it could be scrolled then, or 0 if that is not known.
 */
export async function returnTo(
  container: ElementRef,
  { x, y, id, distance = 0 }: ReadingPosition,
  range: number,
  waitFor: number,
  signal: AbortSignal,
): Promise<void> {
  // The hold lasts as long as the wait, since what makes the page long enough may come late too.
  // The top needs none, unless Back has cut a glide short: on a busy page that runs on past the jump.
  const stopped = container.current && stoppedAt.get(container.current);
  const mayRunOn = !!stopped && now() < stopped + HOLD_MS;
  const settle = x || y ? Math.max(waitFor, HOLD_MS) : mayRunOn ? HOLD_MS : 0;
  const options: RunOptions = {
    container,
    smooth: false,
    waitFor,
    settle,
    signal,
    tolerantFrames: 5,
    isOptional: true,
  };
  // A list that is bringing the element has estimated heights, and must not be pulled at.
  const revealing = new AbortController();
  const yielding: RunOptions = { ...options, owner: revealing.signal };
  // A chat comes back with its latest rows alone, where the same pixel is another message.
  const unlessChat: ElementRef = {
    get current() {
      const scroller = container.current;
      const isChat = scroller && starts.has(scroller) && !starts.get(scroller)?.();
      return isChat && (range ? rangeOf(scroller).y < range - SLACK : id !== undefined)
        ? null
        : scroller;
    },
  };
  const byPixels = scrollToPosition({ x, y }, { ...yielding, container: unlessChat });
  if (id === undefined) return void (await byPixels);
  const result = await start(
    anchorDestination(container, id, distance),
    { ...options, onRevealing: () => revealing.abort() },
    watchPageView,
  );
  if (result === 'not-found' && revealing.signal.aborted)
    await scrollToPosition({ x, y }, { ...options, container: unlessChat });
}
