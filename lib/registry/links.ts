import { decode } from '../dom/decode.js';
import { forAllCopies } from '../dom/forAllCopies.js';
import type { ScrollOptions } from '../engine/options/types.js';

export interface MountedLink {
  /** Its hash, if it leads to this page. */
  hash(): string | undefined;
  options(): ScrollOptions;
}

export const links: Set<MountedLink> = forAllCopies('links', new Set());

/** The options of the first link to `hash`, less the callbacks and the signal that are its own. */
export function linkOptionsFor(hash: string): ScrollOptions | undefined {
  const link = [...links].find((each) => decode(each.hash() ?? '') === decode(hash));
  return link && { ...link.options(), onStart: undefined, onEnd: undefined, signal: undefined };
}
