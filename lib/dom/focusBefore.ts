const focused = /* @__PURE__ */ new WeakMap<object, Element | null>();

/** What had the focus when this was first asked about an event: before the app's own handlers. */
export function focusBefore(event: object): Element | null | undefined {
  if (!focused.has(event)) focused.set(event, document.activeElement);
  return focused.get(event);
}
