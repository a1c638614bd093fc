import { decode } from '../dom/decode.js';
import type { Cleanup } from '../dom/listen.js';
import { setProperty } from '../dom/undoable.js';
import { hasHash } from './address.js';

/**
 * Some routers call `scrollIntoView` on a hash's element, and have no option not to. Until the
 * returned function is called, that one element does not answer while the address names it.
 */
export function muteJumpTo(hash: string): Cleanup {
  const id = decode(hash.slice(1));
  const target = document.getElementById(id) ?? document.getElementsByName(id)[0];
  if (!target) return () => {};
  const jump = (target as Partial<Element>).scrollIntoView;
  return setProperty(target, 'scrollIntoView', (how) => hasHash(hash) || jump?.call(target, how));
}

/** A router makes its own jump to a hash within this long of committing it. */
export const JUMP_MS = 300;
