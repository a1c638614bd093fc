/**
 * Runs `action` in the next frame's own callback. Chromium's script time leaves out what follows an
 * `await`, and what the driver evaluates, so work that is to be measured has to begin here.
 */
export const inFrame = (action) =>
  new Promise((done) => requestAnimationFrame(() => done(action())));

export async function inEachFrame(frames, action) {
  for (let step = 1; step <= frames; step++) await inFrame(() => action(step));
}
