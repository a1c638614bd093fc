import type { Gesture } from './gestures.js';
import type { Input } from './input.js';

/** Who or what has taken over from the kit. */
export type Cause = Gesture | Input['kind'] | 'other code';

/** Where one piece of work differs from another in what makes it let go. */
export interface Takeover {
  /** What counts besides a wish to scroll. */
  alsoBy?: readonly Input['kind'][];
  /** Only input that can reach one of these counts. Without them, any input to the window does. */
  within?: Element[];
}

/** Whether input may move `scroller`. With nothing focused, keys go to whichever was last used. */
const reaches = ({ kind, path }: Input, scroller: Element): boolean =>
  path.includes(scroller) || (kind === 'key' && path[0] === scroller.ownerDocument.body);

/** The one definition of the reader taking over. Gives how they have, if `input` is that. */
export function takeoverBy(input: Input, { alsoBy, within }: Takeover = {}): Cause | undefined {
  if (within && !within.some((element) => reaches(input, element))) return undefined;
  return input.scrolls ?? alsoBy?.find((kind) => kind === input.kind);
}
