import { native, skipToNextTimer } from './clock.js';
import { running } from './tracking.js';

export const frame = () => new Promise(native.requestAnimationFrame);

export async function frames(count) {
  while (count--) await frame();
}

export async function until(condition) {
  const deadline = native.now() + 15_000;
  while (!condition()) {
    if (native.now() > deadline) throw new Error(`Never became true: ${condition}`);
    await frame();
  }
}

let scrolls = 0;
addEventListener('scroll', () => scrolls++, true);

/** These go by the real clock, as do the frames of other windows. */
const needsRealTime = () =>
  window.harnessSettings?.realTime ||
  window.length > 0 ||
  document.getAnimations().some(({ playState }) => playState === 'running');

/**
 * Waits for `stillFrames` in a row with no scroll in which `look` finds nothing moving, and then
 * for no timer to be pending. A page that is still and only waits has its clock put forward.
 */
export async function untilStill(look, stillFrames) {
  let still = 0;
  let sinceTimer = 0;
  let seen = -1;
  const isAtRest = () => {
    const { isMoving, isWaiting } = look();
    still = isMoving || scrolls !== seen ? 0 : still + 1;
    sinceTimer = isWaiting ? 0 : sinceTimer + 1;
    seen = scrolls;
    if (still < stillFrames) return false;
    if (isWaiting && !needsRealTime()) skipToNextTimer();
    // What the last timer has done shows in the frames after it.
    return sinceTimer > 2;
  };
  await until(isAtRest);
}

/** Waits until nothing is scheduled, and nothing has scrolled for several frames. */
export const rest = () =>
  untilStill(() => {
    const { frames, timers } = running();
    return { isMoving: frames > 0, isWaiting: timers > 0 };
  }, 6);

/** Samples `read` just after each frame is painted, from now on. */
export function record(read = () => scrollY) {
  const samples = [];
  void (async () => {
    while (!recording.isOver) {
      await frame();
      await new Promise((done) => native.setTimeout(done));
      if (!recording.isOver) samples.push(read());
    }
  })();
  return samples;
}
export const recording = { isOver: false };
