// Plays the same real input on a seeded form, with the kit and without it. `SEEDS=1-500 npm run twins`.
import { engine, page } from '../browser/harness/page.js';
import { pickerFrom } from '../browser/harness/seeds.js';
import { testVisits } from '../visits/testVisits.js';
import { judge } from './judgeForm.js';
import { defineLooks } from './lookAtForm.js';

const PARTS = 'text text text area editor checkboxes radios stepper tabs rows help'.split(' ');
const PLACES = ['top', 'bottom', 'middle', 'cut at the top', 'cut at the bottom'];
const NUMBERS = Array.from({ length: 60 }, (_, n) => n);

const ACTIONS = [
  ['click', ['text'], ['choice'], ['lines'], ['button'], ['bar']],
  ['click', ['choice'], ['lines'], ['button']],
  ['doubleClick', ['lines'], ['text'], ['button']],
  ['tap', ['text'], ['choice'], ['button'], ['lines']],
  ['tab', false, false, true],
  ['tab', false, true],
  ['type', 'a', 'ab', 'a\n\n\nb'],
  ['wheel', -400, -90, 90, 400],
  ['appShows', ['text'], ['button'], ['lines']],
  ['appFocuses', ['text'], ['choice']],
  ['click', ['send'], ['send'], ['next']],
];

function stepsOf(seed) {
  const pick = pickerFrom(seed);
  const parts = Array.from({ length: 14 }, (_, n) => {
    const part = n % 5 === 1 ? 'text' : pick(PARTS);
    const isRequired = part === 'text' && pick([true, true, false]);
    return { part, id: `${part}${n}`, size: pick([2, 4, 9]), isRequired };
  });
  const plan = {
    parts,
    layout: pick(['document', 'pane', 'dialog', 'own']),
    state: pick(['plain', 'react-hook-form', 'Formik', 'action']),
    bars: pick([[], ['top'], ['bottom'], ['top', 'bottom']]),
  };
  const steps = Array.from({ length: 8 }, () => {
    const [action, ...subjects] = pick(ACTIONS);
    return [action, pick(subjects), pick(NUMBERS), pick(PLACES)];
  });
  return [plan, ...steps];
}

/** Each action readies the page, and gives its kind and a function that does it. */
const pressing = (press) => async (kinds, n, where) => {
  const point = await page.run(
    (kinds, n, where) => place(pickOf(kinds, n), where),
    kinds,
    n,
    where,
  );
  return [/send|next|button/.test(kinds[0]) ? kinds[0] : 'press', () => press(...point)];
};
const click = (count) => (x, y) => page.tab.mouse.click(x, y, { count });

const actions = {
  click: pressing(click(1)),
  doubleClick: pressing(click(2)),
  // Firefox's driver makes no click of a tap.
  tap: pressing(engine === 'chromium' ? page.tapAt : click(1)),
  async tab(isBack) {
    // Tab is not to leave the page.
    const id = await page.run(() => document.activeElement.id);
    const shifts = id === 'send' || (isBack && !!id && id !== 'draft');
    return [
      'tab',
      async () => {
        if (shifts) await page.tab.keyboard.down('Shift');
        await page.press('Tab');
        if (shifts) await page.tab.keyboard.up('Shift');
      },
    ];
  },
  async type(text) {
    const kind = await page.run(() => document.activeElement.dataset.kind);
    const typed = { text: text.replaceAll('\n', ''), lines: text }[kind];
    return [typed ? 'type' : 'nothing', () => typed && page.tab.keyboard.type(typed)];
  },
  // The wheel is turned beside the fields, some of which scroll.
  wheel: (px) => ['wheel', () => page.wheel(560, 300, px)],
  appShows(kinds, n, where) {
    const block = { top: 'start', bottom: 'end' }[where] ?? 'center';
    const show = (kinds, n, block) => {
      const control = pickOf(kinds, n);
      control.scrollIntoView({ block, behavior: n % 3 ? 'instant' : 'smooth' });
      control.focus({ preventScroll: true });
    };
    return [kinds[0] === 'button' ? 'nothing' : 'app', () => page.run(show, kinds, n, block)];
  },
  appFocuses: (kinds, n) => [
    'app',
    () => page.run((kinds, n) => pickOf(kinds, n).focus(), kinds, n),
  ],
};

/** With the kit, this gives what each step has led to. Without, each step starts from that. */
async function play(plan, steps, twin) {
  await page.open();
  await page.run(defineLooks);
  await page.run((plan, hasKit) => (showForm(plan, hasKit), rest()), plan, !twin);
  const seen = [];
  for (const [index, [action, ...details]] of steps.entries()) {
    const [kind, act] = await actions[action](...details);
    const before = await page.run(() => frames(2).then(look));
    await act();
    await page.run(() => until(() => !window.isPending));
    const after = await page.atRest(() => look());
    seen.push({ kind, before, after });
    const other = twin?.[index].after;
    if (other && (other.y !== after.y || other.focused?.id !== after.focused?.id))
      await page.run((other) => become(other), other);
  }
  expect(await page.inspect()).toEqual([]);
  return seen;
}

async function visit([plan, ...steps]) {
  // A failure is made shorter by leaving out one of its steps, and the plan is the first.
  if (!plan.parts) return;
  const withKit = await play(plan, steps);
  const without = await play(plan, steps, withKit);
  const memory = { nextSubmits: plan.state === 'action' };
  withKit.forEach(({ kind, before, after }, index) => {
    const plain = without[index].after;
    try {
      judge(kind, before, after, plain, memory);
    } catch (error) {
      const views = Object.entries({ before, kit: after, plain }).map(
        ([name, { work, ...view }]) => `${name}: ${JSON.stringify(view)}`,
      );
      throw new Error(
        [`After ${JSON.stringify(steps[index])}`, ...views, error.message].join('\n'),
        { cause: error },
      );
    }
  });
}

testVisits('1-8', stepsOf, visit);
