/** Replaces a method by `around(callReal, self, ...args)`. */
export function wrapMethod(owner, name, around) {
  const real = owner[name];
  owner[name] = function (...args) {
    const callReal = (...others) => real.apply(this, others.length ? others : args);
    return around(callReal, this ?? window, ...args);
  };
}

/** Runs `before` ahead of every call of a method. */
export const intercept = (owner, name, before) =>
  wrapMethod(owner, name, (callReal, ...call) => (before(...call), callReal()));

/** The same for the `get` or the `set` of a property. */
export function wrapAccessor(owner, name, side, around) {
  const descriptor = Object.getOwnPropertyDescriptor(owner, name);
  if (!descriptor?.[side]) return;
  wrapMethod(descriptor, side, around);
  Object.defineProperty(owner, name, descriptor);
}
