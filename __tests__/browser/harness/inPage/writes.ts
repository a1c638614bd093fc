// A journal of what the kit writes into the page.
import { noteCaller } from './callers.js';
import { wrapAccessor, wrapMethod } from './patch.js';

const styleOf = (element) => realStyle.call(element);
const realStyle = Object.getOwnPropertyDescriptor(HTMLElement.prototype, 'style').get;

/** An element's attributes and inline styles, or the one setting of `history`, by name. */
export function stateOf(owner) {
  if (owner === history) return { scrollRestoration: history.scrollRestoration };
  const state = {};
  for (const name of Element.prototype.getAttributeNames.call(owner)) {
    state[name] = Element.prototype.getAttribute.call(owner, name);
  }
  if (!(owner instanceof HTMLElement) || !state.style) return state;
  delete state.style;
  const style = styleOf(owner);
  for (const name of style) state[`style ${name}`] = style.getPropertyValue(name);
  return state;
}

/** For each owner and name: the value that the kit `found`, and the one that it `wrote` last. */
export const journal = new Map();
export const animations = [];
export const insertions = [];
export const writes = { count: 0 };

function noteWrite(owner, caller, write) {
  const before = stateOf(owner);
  const result = write();
  const after = stateOf(owner);
  if (!journal.has(owner)) journal.set(owner, new Map());
  for (const name of Object.keys({ ...before, ...after })) {
    if (before[name] === after[name]) continue;
    const last = journal.get(owner).get(name);
    // What the app has written since is the app's.
    const found = last && last.wrote === before[name] ? last.found : before[name];
    journal.get(owner).set(name, { found, wrote: after[name], caller });
    writes.count++;
  }
  return result;
}

/** React writes most to elements that are not in the page yet, which spares reading its stack. */
const ifKit =
  (act) =>
  (real, owner, ...args) => {
    const caller = (owner === history || owner.isConnected) && noteCaller();
    return caller && caller.isKit() ? act(real, owner, caller, ...args) : real();
  };

const journaled = ifKit((real, owner, caller) => noteWrite(owner, caller, real));
for (const name of ['setAttribute', 'removeAttribute', 'toggleAttribute']) {
  wrapMethod(Element.prototype, name, journaled);
}
for (const [{ prototype }, names] of [
  [Element, ['id', 'className', 'role']],
  [HTMLElement, ['tabIndex', 'hidden', 'inert']],
  [HTMLDetailsElement, ['open']],
  [History, ['scrollRestoration']],
]) {
  for (const name of names) wrapAccessor(prototype, name, 'set', journaled);
}

/** The kit may tell one part from another by its identity, so each has one proxy. */
const proxies = new WeakMap();
const journaledPart = ifKit((real, owner) => {
  const part = real();
  const note = (write) => noteWrite(owner, noteCaller(), write);
  const traps = {
    get: (_, name) =>
      typeof part[name] === 'function' ? (...args) => note(() => part[name](...args)) : part[name],
    set: (_, name, value) => note(() => Reflect.set(part, name, value)),
    deleteProperty: (_, name) => note(() => delete part[name]),
  };
  if (!proxies.has(part)) proxies.set(part, new Proxy(part, traps));
  return proxies.get(part);
});
wrapAccessor(HTMLElement.prototype, 'style', 'get', journaledPart);
wrapAccessor(HTMLElement.prototype, 'dataset', 'get', journaledPart);
wrapAccessor(Element.prototype, 'classList', 'get', journaledPart);

const noteAnimation = ifKit((real, _, caller) => {
  const animation = real();
  animations.push({ animation, caller });
  writes.count++;
  return animation;
});
wrapMethod(Element.prototype, 'animate', noteAnimation);

const noteInsertion = ifKit((real, _, caller, ...args) => {
  const isNew = (node) => node instanceof Node && !node.isConnected;
  for (const node of args.filter(isNew)) insertions.push({ node, caller });
  return real();
});
for (const name of ['append', 'prepend', 'before', 'after', 'insertAdjacentElement']) {
  wrapMethod(Element.prototype, name, noteInsertion);
}
for (const name of ['appendChild', 'insertBefore']) wrapMethod(Node.prototype, name, noteInsertion);
