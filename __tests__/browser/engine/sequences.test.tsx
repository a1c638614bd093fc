import fc from 'fast-check';
import { page, useFixture } from '../harness/page.js';

useFixture();

const step = fc.record({
  kind: fc.constantFrom(
    'target',
    'target',
    'position',
    'hook',
    'abort',
    'input',
    'remove',
    'shift',
    'unmount',
    'scroll',
  ),
  pick: fc.nat(11),
  options: fc.constantFrom(
    {},
    { duration: 60 },
    { smooth: false },
    { duration: 60, interrupt: 'block' },
    { waitFor: 40 },
  ),
  frames: fc.nat(2),
});

/** In the page: plays one sequence, and tells what it left behind. */
async function play(steps) {
  const markup = `<div id="stage">${gap(300, 't0') + gap(400, 't1')}
    <div id="box" style="height:200px;overflow:auto;scroll-snap-type:y proximity">${gap(500, 't2') + gap(500, 't3')}</div>${gap(900)}</div>`;
  $('stage')?.remove();
  html(markup);
  const styles = () =>
    [document.documentElement, document.body, $('box')].map((each) => each.getAttribute('style'));
  const ends = [];
  const controllers = [];
  let scrollTo;
  render(<ScrollTo>{(props) => void (scrollTo = props.scrollTo)}</ScrollTo>);
  const before = { running: running(), styles: styles() };

  for (const { kind, pick, options, frames: wait } of steps) {
    const id = `t${pick % 4}`;
    const call = () => {
      const index = ends.push(0) - 1;
      controllers.push(new AbortController());
      return {
        ...options,
        settle: 40,
        signal: controllers[index].signal,
        onEnd: () => ends[index]++,
      };
    };
    if (kind === 'target') scrollToTarget(id, call());
    if (kind === 'position')
      scrollToPosition({ y: pick * 70 }, { ...call(), container: pick % 2 ? 'box' : window });
    if (kind === 'hook') scrollTo({ y: pick * 70, ...call() });
    if (kind === 'abort') controllers.at(-1 - (pick % 2))?.abort();
    if (kind === 'input')
      $('box').dispatchEvent(new WheelEvent('wheel', { bubbles: true, deltaY: 1 }));
    if (kind === 'remove') $(id)?.remove();
    if (kind === 'shift') $(id)?.insertAdjacentHTML('beforebegin', gap(pick * 20));
    if (kind === 'unmount') render(null);
    if (kind === 'scroll') jump(pick * 50);
    await frames(wait);
  }
  await rest();
  const thrown = complaints.splice(0).filter((each) => !each.includes('missing or hidden'));
  return { ends, thrown, before, after: { running: running(), styles: styles() } };
}

test('after any sequence, each call has ended once and nothing is left running', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 12 }), async (steps) => {
      const { ends, thrown, before, after } = await page.run(play, steps);
      expect(ends).toEqual(ends.map(() => 1));
      expect(thrown).toEqual([]);
      expect(after).toEqual(before);
    }),
    { seed: 2026, numRuns: 40, endOnFailure: true },
  );
}, 120_000);
