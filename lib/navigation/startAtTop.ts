import { correctPosition } from '../engine/run/correctPosition.js';
import { noteJump } from '../engine/run/noteJump.js';
import type { RunOptions } from '../engine/options/types.js';
import { currentAddress } from '../history/address.js';
import { starts } from '../registry/starts.js';
import { scrollToPosition } from '../scroll/scrollToPosition.js';

const JUMP: RunOptions = { smooth: false, settle: 0, isOptional: true };

/** Puts each scroller where a page load does. */
export function startAtTop(scrollers: Iterable<Element>): void {
  for (const container of scrollers) {
    const start = starts.has(container) ? starts.get(container)?.() : { x: 0, y: 0 };
    if (!start) continue;
    noteJump(container);
    // A scroll that is waiting for its section must not be superseded.
    if (currentAddress().hash) correctPosition(container, start);
    else void scrollToPosition(start, { ...JUMP, container });
  }
}
