/** A timeout of which one at most is pending. */
export interface Timer {
  set(ms: number): void;
  clear(): void;
  isSet(): boolean;
}

export function createTimer(onTime: () => void): Timer {
  let id: ReturnType<typeof setTimeout> | undefined;
  const clear = (): void => {
    clearTimeout(id);
    id = undefined;
  };
  return {
    clear,
    isSet: () => id !== undefined,
    set(ms) {
      clear();
      id = setTimeout(() => {
        id = undefined;
        onTime();
      }, Math.ceil(ms));
    },
  };
}
