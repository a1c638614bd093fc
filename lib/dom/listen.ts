export type Cleanup = () => void;

/** Listens to each of the space-separated `types`; in the capture phase and passively by default. */
export function listen<Kind extends Event>(
  target: EventTarget | null | undefined,
  types: string,
  listener: (event: Kind) => void,
  options: AddEventListenerOptions = { capture: true, passive: true },
): Cleanup {
  const each = (method: 'addEventListener' | 'removeEventListener'): void => {
    for (const type of types.split(' ')) target?.[method](type, listener as EventListener, options);
  };
  each('addEventListener');
  return () => each('removeEventListener');
}

export const combine =
  (...cleanups: (Cleanup | false | null | void)[]): Cleanup =>
  () => {
    for (const cleanup of cleanups) if (cleanup) cleanup();
  };
