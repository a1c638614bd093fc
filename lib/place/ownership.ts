import { forAllCopies } from '../dom/forAllCopies.js';
import { positionOf } from '../geometry/view.js';

const places = new WeakMap<Element, [owner: object, place: unknown]>();

/**
 * What `owner` knows of its place in `element`, made the first time that it asks. React runs effects
 * again when it shows a hidden tree, so "at mount" has to mean once for an element.
 */
export function placeIn<Place>(element: Element, owner: object, open: () => Place): Place {
  if (places.get(element)?.[0] !== owner) places.set(element, [owner, open()]);
  return places.get(element)?.[1] as Place;
}

/** Whether a scroller has left its start. In a tree that is being hydrated, the reader has moved it. */
export function hasLeftStart(scroller: Element): boolean {
  const { x, y } = positionOf(scroller);
  return !!(x || y);
}

/** The scrollers whose position a feature is deciding just now, as a chat that follows does. */
export const owned: WeakSet<Element> = /* @__PURE__ */ forAllCopies('owned', new WeakSet());
