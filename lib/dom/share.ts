import type { Cleanup } from './listen.js';

/** Subscribes to what `key` emits. */
export type Subscribe<Key, Value> = (key: Key, callback: (value: Value) => void) => Cleanup;

/** Runs `start` once for each key, for as long as anyone subscribes to it. */
export function share<Key extends object, Value = void>(
  start: Subscribe<Key, Value>,
): Subscribe<Key, Value> {
  const running = new WeakMap<Key, [callbacks: Set<(value: Value) => void>, stop: Cleanup]>();
  return (key, callback) => {
    const callbacks = running.get(key)?.[0] ?? new Set();
    // One subscriber may end another's subscription, as with the platform's listeners.
    const emit = (value: Value): void =>
      [...callbacks].forEach((each) => callbacks.has(each) && each(value));
    if (!callbacks.size) running.set(key, [callbacks, start(key, emit)]);
    const own = (value: Value): void => callback(value);
    callbacks.add(own);
    return () => {
      if (callbacks.delete(own) && !callbacks.size) running.get(key)?.[1]();
    };
  };
}
