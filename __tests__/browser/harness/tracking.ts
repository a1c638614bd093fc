// Runs in the page before anything else, and counts what the code under test leaves running.

export const native = {
  setTimeout: setTimeout.bind(window),
  requestAnimationFrame: requestAnimationFrame.bind(window),
};

const frames = new Set();
const timers = new Set();
const observers = new Set();
let listeners = [];

function trackSchedule(start, cancel, pending) {
  const [realStart, realCancel] = [window[start].bind(window), window[cancel].bind(window)];
  window[start] = (callback, ...rest) => {
    const id = realStart(
      (...args) => {
        pending.delete(id);
        callback(...args);
      },
      ...rest,
    );
    // WebKit's driver keeps the time limit of a script in a timer of the page.
    if (!(rest[0] >= 100_000)) pending.add(id);
    return id;
  };
  window[cancel] = (id) => {
    pending.delete(id);
    realCancel(id);
  };
}
trackSchedule('requestAnimationFrame', 'cancelAnimationFrame', frames);
trackSchedule('setTimeout', 'clearTimeout', timers);

/** Runs `before` ahead of every call of a method. */
export function intercept(owner, name, before) {
  const real = owner[name];
  owner[name] = function (...args) {
    before(this ?? window, ...args);
    return real.apply(this, args);
  };
}

for (const { prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
  intercept(prototype, 'observe', (observer) => observers.add(observer));
  intercept(prototype, 'disconnect', (observer) => observers.delete(observer));
}

function forget(target, type, listener, options) {
  const capture = options === true || !!options?.capture;
  const entry = { target, type, listener, capture };
  listeners = listeners.filter((each) =>
    Object.keys(entry).some((key) => each[key] !== entry[key]),
  );
  return entry;
}
intercept(EventTarget.prototype, 'removeEventListener', forget);
intercept(EventTarget.prototype, 'addEventListener', (...args) => {
  const entry = forget(...args);
  listeners.push(entry);
});

export const running = () => ({
  frames: frames.size,
  timers: timers.size,
  observers: observers.size,
  listeners: listeners.length,
  animations: document.getAnimations().length,
});

export const countListeners = (target, type) =>
  listeners.filter((each) => each.target === target && each.type === type).length;

/** Console warnings and errors, and uncaught errors. */
export const complaints = [];
for (const level of ['warn', 'error']) {
  intercept(console, level, (_, ...parts) => complaints.push(parts.join(' ')));
}
addEventListener('error', (event) => complaints.push(event.message));
addEventListener('unhandledrejection', (event) => complaints.push(String(event.reason)));
