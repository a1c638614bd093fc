import type { ElementRef, RunOptions } from '../engine/options/types.js';
import { rangeOf, SLACK } from '../geometry/view.js';
import { starts } from '../registry/starts.js';
import { scrollToPosition } from '../scroll/scrollToPosition.js';
import { runToTarget } from '../scroll/scrollToTarget.js';
import type { ReadingPosition } from './readingPosition.js';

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
  const settle = x || y ? Math.max(waitFor, 1000) : 0;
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
  const result = await runToTarget(id, {
    ...options,
    onRevealing: () => revealing.abort(),
    axis: 'y',
    framing: ({ bound, port }) => ({
      target: bound,
      view: { x: [0, port.size.x], y: [distance, port.size.y] },
    }),
  });
  if (result === 'not-found' && revealing.signal.aborted)
    await scrollToPosition({ x, y }, { ...options, container: unlessChat });
}
