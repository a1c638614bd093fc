import { useState, useSyncExternalStore } from 'react';

const subscribe = (): (() => void) => () => {};

/** Whether this component took over a server's HTML, which the reader may have been using. */
export function useWasHydrated(): boolean {
  const isHydrating = useSyncExternalStore(
    subscribe,
    () => false,
    () => true,
  );
  return useState(isHydrating)[0];
}
