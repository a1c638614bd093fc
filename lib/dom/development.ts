import type { Cleanup } from './listen.js';
import { createTimer } from './timer.js';
import { idOf } from './tree.js';

const warned = /* @__PURE__ */ new Set<string>();

/** Warns once for each message. */
export function warn(message: string): void {
  if (!warned.has(message)) console.warn(`react-scroll-kit: ${message}`);
  warned.add(message);
}

/** A page that is starting gets this long to put itself right. */
const GRACE_MS = 500;

/** Warns of what `describe` finds, if it finds it both now and a moment later. */
export function warnIfLasting(describe: () => string | false | undefined): Cleanup {
  const timer = createTimer(() => {
    const message = describe();
    if (message) warn(message);
  });
  if (describe()) timer.set(GRACE_MS);
  return timer.clear;
}

/** An element as a selector would name it. */
export function nameOf(element: Element): string {
  const [id, [first]] = [idOf(element), element.classList];
  return element.localName + (id ? `#${id}` : first ? `.${first}` : '');
}
