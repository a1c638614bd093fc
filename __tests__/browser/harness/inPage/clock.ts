// The page's timers and frames, on a clock that can be put forward to the next timer.
import { noteCaller } from './callers.js';
import { wrapAccessor, wrapMethod } from './patch.js';

export const native = {
  setTimeout: setTimeout.bind(window),
  clearTimeout: clearTimeout.bind(window),
  requestAnimationFrame: requestAnimationFrame.bind(window),
  now: performance.now.bind(performance),
};

/** Each skip so far: its real time, and how far ahead the clock has been since. */
const skips = [{ at: -Infinity, ahead: 0 }];
const onClock = (real) => real + skips.findLast(({ at }) => at <= real).ahead;
const now = () => onClock(native.now());

performance.now = now;
wrapMethod(Date, 'now', (real) => real() + skips.at(-1).ahead);
wrapAccessor(Event.prototype, 'timeStamp', 'get', (real) => onClock(real()));

/** By id. A timer's `kind` is `timeout`, `interval`, `scenario` or `distant`. */
export const timers = new Map();
export const frameRequests = new Map();

function schedule(kind, callback, ms = 0, args = []) {
  const timer = { kind, ms, caller: noteCaller(), due: now() + ms };
  timer.arm = (wait) => (timer.handle = native.setTimeout(fire, wait));
  const id = timer.arm(ms);
  function fire() {
    if (kind === 'interval') {
      timer.due = now() + ms;
      timer.arm(ms);
    } else timers.delete(id);
    callback(...args);
  }
  timers.set(id, timer);
  return id;
}

// WebKit's driver keeps the time limit of a script in a timer of the page.
window.setTimeout = (callback, ms, ...args) =>
  schedule(ms >= 100_000 ? 'distant' : 'timeout', callback, ms, args);
window.setInterval = (callback, ms, ...args) => schedule('interval', callback, ms, args);
window.clearTimeout = window.clearInterval = (id) => {
  native.clearTimeout(timers.get(id)?.handle ?? id);
  timers.delete(id);
};

/** Makes something happen in a scenario. Tests wait with `until` and `rest`. */
export const after = (ms, action) => schedule('scenario', action, ms);

window.requestAnimationFrame = (callback) => {
  const id = native.requestAnimationFrame((time) => {
    frameRequests.delete(id);
    callback(time + skips.at(-1).ahead);
  });
  frameRequests.set(id, { caller: noteCaller() });
  return id;
};
wrapMethod(window, 'cancelAnimationFrame', (real, _, id) => (frameRequests.delete(id), real()));

/** Puts the clock forward to the next timer. Every timer still fires, and in the same order. */
export function skipToNextTimer() {
  const near = [...timers.values()].filter(({ kind }) => kind !== 'distant');
  near.sort((a, b) => a.due - b.due);
  const ms = Math.ceil(near[0]?.due - now());
  if (!(ms > 0)) return;
  skips.push({ at: native.now(), ahead: skips.at(-1).ahead + ms });
  for (const timer of near) {
    native.clearTimeout(timer.handle);
    timer.arm(Math.ceil(timer.due - now()));
  }
}
