const kept = new WeakMap<Element, [owner: object, value: unknown]>();

/**
 * What `owner` keeps on `element`, made the first time that it asks. React runs effects again when
 * it shows a hidden tree, so "at mount" has to mean once for an element.
 */
export function keptOn<Value>(element: Element, owner: object, create: () => Value): Value {
  if (kept.get(element)?.[0] !== owner) kept.set(element, [owner, create()]);
  return kept.get(element)?.[1] as Value;
}
