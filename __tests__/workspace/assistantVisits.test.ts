import { page, phone } from '../browser/harness/page.js';
import { pickerFrom } from '../browser/harness/seeds.js';
import { testVisits } from '../visits/testVisits.js';
import { begin, choose, press, pressWhenShown, scrollBy, stepsFrom } from './reader.js';

const ACTIONS = [
  ['send'],
  ['send'],
  ['regenerate'],
  ['edit'],
  ['scroll', -150, -300, -900],
  ['scroll', -200, -6000],
  ['latest'],
  ['latest'],
  ['type', 1, 3],
  ['panel'],
  ['reasoning'],
  ['thread', 'Refunds', 'Failed webhooks', 'Stock count'],
];

/** A reply streams for 1.5 to 4 s, so most steps fall in mid-stream. */
function stepsOf(seed) {
  const pick = pickerFrom(seed);
  const first = [pick(['open', 'open following']), null, 0];
  const asked = ['send', null, pick([0, 10, 40])];
  return [first, asked, ...stepsFrom(pick, ACTIONS, [2, 10, 25, 50, 'rest'], 7)];
}

const expectNow = (mode) => page.run((mode) => watch.expect(mode), mode);
const expectSoon = (mode) => page.run((mode) => watch.expectSoon(mode), mode);
const untilFetched = () => page.run(() => until(() => watch.question()));

async function visit(steps) {
  const followReply = steps[0][0] === 'open following';
  const pinned = followReply ? 'pinnedThenFollowing' : 'pinned';

  /** Does what asks for a reply, whose question then has to go to the top. */
  async function ask(act) {
    const before = await page.run(() => (watch.expect(), all('[data-role]').at(-1).id));
    await act();
    await page.run((id) => until(() => all('[data-role]').at(-1).id !== id), before);
    await expectSoon(pinned);
  }

  async function write(lines) {
    await pressWhenShown('textarea');
    await page.tab.keyboard.sendCharacter(`Why?${'\nAnd why?'.repeat(lines)}`);
  }

  const actions = {
    send: () => write(0).then(() => ask(() => pressWhenShown('Send'))),
    async regenerate(_, mode) {
      // A reader who has gone up to read is left there.
      if (mode === 'reading' || !mode) await actions.latest();
      if (await page.run(() => watch.mode === 'reading' || !watch.mode)) return;
      await ask(() => pressWhenShown('Regenerate'));
    },
    async edit(_, mode) {
      // Only a question that stands still can be pressed.
      if (!['pinned', 'reading'].includes(mode) || !(await page.run(() => pointOf('Edit')))) return;
      await ask(() => pressWhenShown('Edit').then(() => pressWhenShown('Update')));
    },
    async scroll(px) {
      const wasAtTop = await page.run(() => (watch.expect(), $('chat').scrollTop < 40));
      if (wasAtTop) return expectNow('reading');
      await scrollBy(px);
      await page.run(() => watch.untilStill());
      await page.run(() => watch.expect(watch.behind() > 20 ? 'reading' : undefined));
    },
    async latest() {
      if (!(await page.run(() => pointOf('Latest')))) return;
      await expectNow();
      if (await press('Latest')) await expectSoon('following');
    },
    type: write,
    async panel(_, mode) {
      if (mode === 'reading') await expectNow('rewrapping');
      await pressWhenShown('Sources');
      await page.run(() => frames(3));
      if (mode === 'reading')
        await page.run(() => watch.expect(watch.behind() > 20 ? 'reading' : undefined));
    },
    async reasoning(_, mode) {
      // A list that follows may stop for what is opened, or go on.
      if (mode !== 'pinned' && mode !== 'reading') await expectNow();
      await press('Reasoning');
    },
    async thread(name) {
      if (await page.run((name) => all('h1')[0].textContent === name, name)) return;
      await expectNow();
      await choose(name);
      await page.run((name) => until(() => all('h1')[0].textContent === name), name);
      // It has to be painted in place, and stay there.
      await expectNow('reading');
      await untilFetched();
      await page.run(() => frames(10));
      // A short exchange has room below it, so either way the thread is at its end.
      await expectNow('following');
    },
  };

  await begin('/assistant/refunds');
  await page.run(() => until(() => $('chat')));
  await page.run(() => (window.watch = watchChat()).expect('reading'));
  if (followReply) await expectNow().then(() => pressWhenShown('Follow replies'));
  await untilFetched();

  for (const [action, subject, pause] of [...steps, [null, null, 'rest']]) {
    await actions[action]?.(subject, await page.run(() => watch.mode));
    await page.run((pause) => (pause === 'rest' ? rest() : frames(pause)), pause);
    const faults = await page.run(() => [...watch.faults, ...complaints.splice(0)]);
    if (faults.length) throw new Error(`After ${action}: ${faults.join('\n')}`);
  }
}

testVisits(phone ? '5,40,50' : '1,2,11', stepsOf, visit);
