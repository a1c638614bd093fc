/** @fixture __tests__/twins/chat.tsx */
// Does what is no wish to scroll while a reply streams, and scrolls between. `SEEDS=1-500 npm run twins chats`.
import { engine, near, page } from '../browser/harness/page.js';
import { pickerFrom } from '../browser/harness/seeds.js';
import { testVisits } from '../visits/testVisits.js';

const BYSTANDERS = [
  ['click', '.line', '.copy', '#composer'],
  ['click', '.line'],
  ['paste', 1, 3, 30],
  ['dictate', 1, 4],
  ['edit'],
  ['lock', 'position: fixed', 'overflow: hidden'],
  ['hide'],
  ['reorder'],
  ['images'],
  ['times'],
];
const SCROLLS = [
  ['up', 'wheel', 'key', 'touch', 'scrollbar', 'script'],
  ['up', 'wheel', 'script'],
  ['end', 'wheel', 'key', 'script'],
];

function stepsOf(seed) {
  const pick = pickerFrom(seed);
  const plan = {
    layout: pick(['outside', 'inside', 'page']),
    follow: pick(['instant', 'instant', 'smooth']),
  };
  const steps = Array.from({ length: 7 }, (_, n) => {
    const [action, ...subjects] = pick(n % 3 === 1 ? SCROLLS : BYSTANDERS);
    return [action, pick(subjects) ?? null];
  });
  return [plan, ...steps];
}

/** Runs in the page. */
function defineLooks() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  window.scroller = () => (app.layout === 'page' ? document.documentElement : $('chat'));
  window.moveTo = (top) => jump(top, app.layout === 'page' ? undefined : 'chat');
  window.viewTop = () => (app.layout === 'page' ? 0 : topOf('chat'));
  /** A point on the first match that can be pressed, well below the line being read. */
  window.pointOf = (selector) =>
    all(selector)
      .map((each) => [each, rect(each).left + 20, topOf(each) + 10])
      .find(([each, x, y]) => y > viewTop() + 150 && each.contains(document.elementFromPoint(x, y)))
      ?.slice(1);
  window.look = (id) => {
    const line = $(id) ?? all('.line[id]').find((each) => topOf(each) >= viewTop());
    const { scrollTop, scrollHeight, clientHeight } = scroller();
    return {
      at: scrollTop,
      behind: scrollHeight - clientHeight - scrollTop,
      isAtBottom: state.isAtBottom,
      line: [line?.id, line && topOf(line) - viewTop()],
      outside: [app.layout === 'page' ? 0 : scrollY, window.whileHidden],
    };
  };
}

async function click(selector) {
  const point = await page.run((selector) => pointOf(selector), selector);
  if (point) await page.tab.mouse.click(...point);
  return !!point;
}
const focusList = () => page.run(() => $('chat').focus({ preventScroll: true }));

const actions = {
  click,
  async paste(lines) {
    await click('#composer');
    await page.run((lines) => {
      if (document.activeElement.id === 'composer')
        document.execCommand('insertText', false, 'words\n'.repeat(lines));
    }, lines);
  },
  dictate: (lines) =>
    page.run((lines) => (($('composer').value += '\n'.repeat(lines)), fit()), lines),
  async edit() {
    // The browser scrolls back to a field that is typed in, so that must not be carried off.
    await page.run(() => (pause(), rest()));
    const isEditing = () => frames(2).then(() => document.activeElement.matches('.editor'));
    if ((await click('.edit')) && (await page.run(isEditing))) await page.press('a');
    await page.run(() => resume());
  },
  lock: (style) =>
    page.run(async (style) => {
      const at = scrollY;
      const isFixed = style.includes('fixed');
      document.body.style.cssText = `${style}; left: 0; right: 0; top: ${-at}px`;
      await frames(5);
      document.body.style.cssText = '';
      if (isFixed) await frames(1).then(() => jump(at));
    }, style),
  hide: () =>
    page.run(async () => {
      set({ isHidden: true, otherHeight: 900 });
      jump(0);
      await frames(3);
      set({ otherHeight: 3000 });
      await frames(3);
      window.whileHidden = scrollY;
      set({ isHidden: false });
    }),
  reorder: () => page.run(() => set({ isFlipped: !app.isFlipped })),
  images: () => page.run(() => set({ images: app.images + 2 })),
  times: () => page.run(() => set({ age: app.age + 1 })),

  up: (by, { layout }) =>
    ({
      wheel: () => page.wheel(450, 300, -240),
      key: () => focusList().then(() => page.press('PageUp')),
      touch: () => (engine === 'chromium' ? page.swipe(450, 160, 200) : page.wheel(450, 300, -240)),
      // Above the thumb, and below the arrow.
      scrollbar: () =>
        page.tab.mouse.click(...(layout === 'page' ? [793, 24] : [593, 124]), { delay: 40 }),
      script: () => page.run(() => moveTo(scroller().scrollTop - 200)),
    })[by](),
  end: (by) =>
    ({
      wheel: () => page.wheel(450, 300, 9000),
      key: () => focusList().then(() => page.press('End')),
      script: () => page.run(() => moveTo(99_999)),
    })[by](),
};

/** Gives what was seen before and after each step. The plain twin starts each where the kit's did. */
async function play(plan, steps, twin) {
  await page.open();
  await page.run(defineLooks);
  await page.run((plan) => (set(plan), rest()), { ...plan, hasKit: !twin });
  const seen = [];
  for (const [index, [action, subject]] of steps.entries()) {
    if (twin) await page.run((at) => moveTo(at), twin[index].before.at);
    const before = await page.run(() => look());
    await page.run((wait) => (resume(), frames(wait)), twin ? 1 : 3);
    await actions[action](subject, plan);
    await page.run((wait) => frames(wait).then(pause).then(rest), twin ? 1 : 8);
    seen.push({ before, after: await page.run((id) => look(id), before.line[0]) });
  }
  expect(await page.inspect()).toEqual([]);
  return seen;
}

function judge(action, { before, after }, plain) {
  expect({ outside: after.outside }).toEqual({ outside: plain.outside });
  if (action === 'up') {
    // A list that was following may have gone on by some lines before the reader's move began.
    const distance = before.isAtBottom ? after.behind : before.at - after.at;
    if (before.at > 300) expect([after.isAtBottom, distance > 100]).toEqual([false, true]);
  } else if (action === 'end' || before.isAtBottom) {
    expect(after).toMatchObject({ behind: near(0, 2), isAtBottom: true });
  } else if (before.line[0]) {
    expect(after).toMatchObject({
      line: [before.line[0], near(before.line[1], 2)],
      isAtBottom: false,
    });
  }
}

async function visit([plan, ...steps]) {
  // A failure is made shorter by leaving out one of its steps, and the plan is the first.
  if (!plan.layout) return;
  const withKit = await play(plan, steps);
  const without = await play(plan, steps, withKit);
  withKit.forEach((seen, index) => {
    try {
      judge(steps[index][0], seen, without[index].after);
    } catch (error) {
      const views = [
        `before: ${JSON.stringify(seen.before)}`,
        `kit: ${JSON.stringify(seen.after)}`,
      ];
      throw new Error(
        [`After ${JSON.stringify(steps[index])}`, ...views, error.message].join('\n'),
        { cause: error },
      );
    }
  });
}

testVisits('1-8', stepsOf, visit);
