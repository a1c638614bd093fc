import type { ScrollOptions } from '../engine/options/types.js';
import { decode } from '../engine/target/resolve.js';

export interface MountedLink {
  /** Its hash, if it leads to this page. */
  hash(): string | undefined;
  options(): ScrollOptions;
}

export const links: Set<MountedLink> = new Set();

/** The options of the first link to `hash`, less the callbacks and the signal that are its own. */
export function linkOptionsFor(hash: string): ScrollOptions | undefined {
  const link = [...links].find((each) => decode(each.hash() ?? '') === decode(hash));
  return link && { ...link.options(), onStart: undefined, onEnd: undefined, signal: undefined };
}
