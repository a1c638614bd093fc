import type { Cleanup } from './listen.js';
import { builtIn } from './builtIn.js';

/**
 * Overrides styles for a measurement, or for the length of a scroll. A paused animation does that
 * without touching the `style` attribute, so it starts no transition and no observer sees it.
 */
export function overrideStyle(element: Element, styles: Keyframe): Cleanup {
  const animate = builtIn(element as Partial<Element>, 'animate');
  const animation = animate?.call(element, [styles, styles], 1);
  animation?.pause();
  return () => animation?.cancel();
}
