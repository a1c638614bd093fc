import { useInsertionEffect, useRef } from 'react';

/** The value of the last committed render. It is up to date before any layout effect runs. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const ref = useRef(value);
  useInsertionEffect(() => {
    ref.current = value;
  });
  return ref;
}
