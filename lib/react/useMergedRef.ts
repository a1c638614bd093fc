import { useMemo, type Ref, type RefCallback } from 'react';

type AnyRef<Value> = Ref<Value> | undefined;

/** Attaches `value`, and gives the way to detach it: React 19 lets a ref return its own. */
function attach<Value>(ref: AnyRef<Value>, value: Value | null): () => void {
  const cleanup: unknown =
    typeof ref === 'function' ? ref(value) : ref && void Object.assign(ref, { current: value });
  return typeof cleanup === 'function' ? (cleanup as () => void) : () => attach(ref, null);
}

/** One callback ref that feeds two. */
export function useMergedRef<Value>(
  first: AnyRef<Value>,
  second: AnyRef<Value>,
): RefCallback<Value> {
  return useMemo(() => mergeRefs(first, second), [first, second]);
}

function mergeRefs<Value>(...refs: AnyRef<Value>[]): RefCallback<Value> {
  let detachers: (() => void)[] = [];
  return (value) => {
    for (const detach of detachers) detach();
    detachers = value ? refs.map((ref) => attach(ref, value)) : [];
  };
}
