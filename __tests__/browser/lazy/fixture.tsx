// The usual page, with the lazy entry on it too.
import '../harness/fixture.js';
import * as Lazy from '../../../components/lazy/index.js';

const fetches = { begun: 0, ended: 0 };

/** `lateCode.ts` passes each `import()` through this. What fails after a test is not its news. */
function countFetch(request) {
  fetches.begun++;
  return request
    .catch((error) => (window.isOver ? undefined : Promise.reject(error)))
    .finally(() => fetches.ended++);
}

/** A call waits a second of real time, which a busy machine could use up. */
function waitForever() {
  const { setTimeout } = window;
  window.setTimeout = (call, ms) => {
    if (ms !== 1000 || fetches.ended) return setTimeout(call, ms);
    window.isKept = true;
    return 0;
  };
}

Object.assign(window, { Lazy, fetches, countFetch, waitForever });
