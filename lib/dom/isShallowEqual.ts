const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (value as object | undefined)?.constructor === Object;

/** Compares arrays and plain objects by their entries, and anything else by identity. */
export const isShallowEqual = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) ||
  (isPlain(a) &&
    isPlain(b) &&
    Object.keys({ ...a, ...b }).every((key) => Object.is(a[key], b[key])));
