/** The number changes when the shape of anything that is kept here does. */
const KEY = 'react-scroll-kit 3';

/**
 * A value that every copy of the kit in a page shares, as when the app imports it and a dependency
 * requires it. The first to ask supplies it.
 */
export function forAllCopies<Value>(name: string, value: Value): Value {
  const all = globalThis as unknown as Record<symbol, Value>;
  return (all[Symbol.for(`${KEY} ${name}`)] ??= value);
}
