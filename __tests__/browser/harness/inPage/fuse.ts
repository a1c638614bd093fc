// A loop of microtasks would freeze the tab. The fuse cuts it, and fails the test.
import { native } from './clock.js';
import { wrapMethod } from './patch.js';

/** The fuses that have blown. Unlike a complaint, a test cannot claim one. */
export const blownFuses = [];

/** Gives a wrapper for callbacks, which drops them once `limit` have run with no timer between. */
function createFuse(name, limit) {
  let count = 0;
  return (callback) =>
    function (...args) {
      if (!count++) native.setTimeout(() => (count = 0));
      if (count <= limit) return callback.apply(this, args);
      const message = `A loop of microtasks: ${limit} ${name} in a row would have frozen the tab.`;
      if (!blownFuses.includes(message)) blownFuses.push(message);
    };
}

const fuseObserver = createFuse('MutationObserver callbacks', 1000);
window.MutationObserver = class MutationObserver extends window.MutationObserver {
  constructor(callback) {
    super(fuseObserver(callback));
  }
};

const fuseMicrotask = createFuse('queueMicrotask callbacks', 20_000);
wrapMethod(window, 'queueMicrotask', (real, _, callback) => real(fuseMicrotask(callback)));

// `await` does not call `then`. A loop of those is ended from outside, by `restartable.mjs`.
const fuseReaction = createFuse('promise callbacks', 50_000);
wrapMethod(Promise.prototype, 'then', (real, _, onValue, onError) =>
  real(typeof onValue === 'function' ? fuseReaction(onValue) : onValue, onError),
);
