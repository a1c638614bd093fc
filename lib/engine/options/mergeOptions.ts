import { definedOf } from './definedOf.js';
import type { ScrollOptions } from './types.js';

/** Takes each option from the first source that sets it. */
export function mergeOptions<Options extends ScrollOptions>(
  ...sources: (Options | null | undefined)[]
): Options {
  return sources.reduceRight<Options>((weaker, source) => {
    const set = definedOf(source);
    return {
      ...weaker,
      // Asking for a kind of animation is asking for one, and a pace is of no use under a duration.
      ...((set.duration ?? set.pace ?? set.easing) !== undefined && { smooth: true }),
      ...(set.pace !== undefined && { duration: undefined }),
      ...set,
    };
  }, {} as Options);
}
