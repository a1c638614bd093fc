import Sequencer from '@jest/test-sequencer';

/** Short files that take long, the longest first. Jest goes by size, and would start them last. */
const LONG = [/routers\/next|installing|firstLoad|landing/, /routers\/|sweep|visits\.test/i, /./];

export default class LongestFirst extends Sequencer {
  sort(tests) {
    const rank = ({ path }) => LONG.findIndex((pattern) => pattern.test(path));
    return super.sort(tests).sort((a, b) => rank(a) - rank(b));
  }
}
