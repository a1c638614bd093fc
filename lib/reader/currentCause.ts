import { isElement } from '../dom/tree.js';

export const pathOf = (event: Event | undefined): Element[] =>
  event?.composedPath().filter(isElement) ?? [];

/** The event that is being handled, for a call that was not handed it, and where it happened. */
export function currentCause(): { event: Event | undefined; target: Element | undefined } {
  const { event } = window;
  // A script's own global of that name takes its place.
  const real = (event as Partial<Event> | undefined)?.composedPath ? event : undefined;
  return { event: real, target: pathOf(real)[0] };
}
