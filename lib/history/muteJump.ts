import type { Cleanup } from '../dom/listen.js';
import { findFragment } from '../engine/target/resolve.js';

/**
 * Some routers call `scrollIntoView` on a hash's element, and have no option not to. Until the
 * returned function is called, that one element does not answer.
 */
export function muteJumpTo(hash: string): Cleanup {
  const target: Partial<Element> = (hash && findFragment(hash)) || {};
  const silence = (target.scrollIntoView = () => {});
  return () => target.scrollIntoView === silence && delete target.scrollIntoView;
}

/** A router makes its own jump to a hash within this long of committing it. */
export const JUMP_MS = 300;
