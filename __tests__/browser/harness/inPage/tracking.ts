// Keeps the page's listeners, observers and complaints.
import { noteCaller } from './callers.js';
import { frameRequests, timers } from './clock.js';
import { intercept } from './patch.js';

/** Each observer that observes something: who made it do so, and its targets. */
export const observers = new Map();

for (const { prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
  intercept(prototype, 'observe', (observer, target) => {
    if (!observers.has(observer)) {
      observers.set(observer, { caller: noteCaller(), targets: new Set() });
    }
    observers.get(observer).targets.add(target);
  });
  intercept(prototype, 'disconnect', (observer) => observers.delete(observer));
  if (!prototype.unobserve) continue;
  intercept(prototype, 'unobserve', (observer, target) =>
    observers.get(observer)?.targets.delete(target),
  );
}

const listenersByTarget = new Map();
export const listeners = () => [...listenersByTarget.values()].flat();

function forget(target, type, listener, options) {
  const capture = options === true || !!options?.capture;
  const others = (listenersByTarget.get(target) ?? []).filter(
    (each) => each.type !== type || each.listener !== listener || each.capture !== capture,
  );
  listenersByTarget.set(target, others);
  return { target, type, listener, capture };
}

const { addEventListener: addUntracked } = EventTarget.prototype;
intercept(EventTarget.prototype, 'removeEventListener', forget);
intercept(EventTarget.prototype, 'addEventListener', (target, type, listener, options) => {
  const entry = { ...forget(target, type, listener, options), caller: noteCaller() };
  if (options?.signal?.aborted) return;
  listenersByTarget.get(target).push(entry);
  const drop = () => forget(target, type, listener, options);
  if (options?.once) addUntracked.call(target, type, drop, options);
  if (options?.signal) addUntracked.call(options.signal, 'abort', drop);
});

export const running = () => ({
  frames: frameRequests.size,
  timers: [...timers.values()].filter(({ kind }) => kind === 'timeout').length,
  observers: observers.size,
  listeners: listeners().length,
  animations: document.getAnimations().length,
});

export const countListeners = (target, type) =>
  listeners().filter((each) => each.target === target && each.type === type).length;

/** Console warnings and errors, and uncaught errors. A test takes out those that it expects. */
export const complaints = [];
for (const level of ['warn', 'error']) {
  intercept(console, level, (_, ...parts) => complaints.push(parts.join(' ')));
}
addEventListener('error', (event) => complaints.push(event.message));
addEventListener('unhandledrejection', (event) => complaints.push(String(event.reason)));
