import { page } from '../browser/harness/page.js';
import { begin, pressWhenShown } from './reader.js';

const SHOP = { shopname: 'Teapots', domain: 'teapots.example' };

const untilTitled = (title) =>
  page.run((title) => until(() => all('h1')[0]?.textContent === title), title);

async function openWizard() {
  await begin('/wizard');
  await untilTitled('The shop');
}

/** Types into each field in turn, and leaves the page at rest. */
async function type(values) {
  for (const [id, text] of Object.entries(values)) {
    await page.tab.type(`#${id}`, text);
    await page.run(() => rest());
  }
}

/** Gives each step and position that is painted from just before `act` until `title` is at rest. */
async function paintsOf(act, title) {
  await page.run(() => {
    window.painted = new Set();
    window.stopLooking = eachPaint(() =>
      painted.add(`${all('h1')[0].textContent} at ${all('main')[0].scrollTop}`),
    );
    return until(() => painted.size);
  });
  await act();
  await untilTitled(title);
  return page.atRest(() => (stopLooking(), [...painted]));
}

/** A quick click is over before the next frame, so what the focus alone does shows only with keys. */
async function focusAndEnter(name) {
  await page.tab.focus(`button::-p-text(${name})`);
  await page.run(() => rest());
  await page.tab.keyboard.press('Enter');
}

describe.each([
  ['the mouse', pressWhenShown],
  ['the keyboard', focusAndEnter],
])('with %s', (_, activate) => {
  async function expectStraightToTop(button, from, to) {
    await page.run(() => ((all('main')[0].scrollTop = 200), rest()));
    expect(await paintsOf(() => activate(button), to)).toEqual([`${from} at 200`, `${to} at 0`]);
  }

  test('Next and Previous go straight to the top of their step', async () => {
    await openWizard();
    await type(SHOP);
    await expectStraightToTop('Next', 'The shop', 'Delivery');
    await expectStraightToTop('Previous', 'Delivery', 'The shop');
  });
});

/** Runs in the page: the fields that are marked as wrong, and the messages. */
const errors = () => all('[aria-invalid=true], [id$=-error]').map(({ id }) => id);

test('a mended field loses its error, and Next then shows the one that is still wrong', async () => {
  await openWizard();
  await pressWhenShown('Next');
  expect(await page.atRest(errors)).toEqual([
    'shopname',
    'shopname-error',
    'domain',
    'domain-error',
  ]);

  await type({ shopname: 'Teapots' });
  expect(await page.run(errors)).toEqual(['domain', 'domain-error']);
  expect(await page.run(() => document.activeElement.id)).toBe('shopname');

  await pressWhenShown('Next');
  expect(await page.atRest(() => document.activeElement.id)).toBe('domain');
});

async function turn(button, title) {
  await pressWhenShown(button);
  await untilTitled(title);
  await page.run(() => rest());
}

/** Runs in the page: what the step's fields hold. */
const typed = () =>
  Object.fromEntries(all('main input').flatMap(({ id, value }) => (value ? [[id, value]] : [])));

test('the wizard keeps what was typed until its last step is done', async () => {
  await openWizard();
  await type({ motto: 'Pour well', ...SHOP });
  await turn('Next', 'Delivery');
  await type({ warehouse: 'Leeds' });

  await turn('Previous', 'The shop');
  expect(await page.run(typed)).toEqual({ motto: 'Pour well', ...SHOP });
  await turn('Next', 'Delivery');
  expect(await page.run(typed)).toEqual({ warehouse: 'Leeds' });

  await type({ returnsto: 'York' });
  await turn('Next', 'Payment');
  await type({ account: '1234' });
  await turn('Next', 'The shop');
  expect(await page.run(typed)).toEqual({});
});

test('a step that was refused and left starts again at its top, with no errors', async () => {
  await openWizard();
  await type(SHOP);
  await turn('Next', 'Delivery');
  await turn('Next', 'Delivery');
  expect(await page.run(errors)).toContain('returnsto');

  await turn('Previous', 'The shop');
  const paints = await paintsOf(() => pressWhenShown('Next'), 'Delivery');
  expect(paints).toEqual(['The shop at 0', 'Delivery at 0']);
  expect(await page.run(errors)).toEqual([]);
});

describe('with no mouse', () => {
  const { keyboard } = page.tab;
  /** The name of what has the focus, if the reader can see it. */
  const focused = () =>
    page.atRest(() => {
      const { activeElement: element } = document;
      const isShown = element !== document.body && pointOn(element);
      return isShown && (element.ariaLabel || element.id || element.textContent);
    });

  async function open(path, shown) {
    await begin(path);
    await page.run((shown) => until(() => all(shown).length).then(rest), shown);
  }

  test.each([
    ['/settings', '#data-1-switch', 21],
    ['/wizard', '#trade', 11],
    ['/assistant/webhooks', '[data-role=assistant] button', 0],
  ])('on %s the focus stays clear of the bars, both ways', async (path, last, count) => {
    await open(path, last);
    await page.run((last) => all(last).at(-1).focus(), last);
    const seen = [];
    await keyboard.down('Shift');
    for (let left = count || 8; left--;) seen.push(await keyboard.press('Tab').then(focused));
    await keyboard.up('Shift');
    for (let left = count || 8; left--;) seen.push(await keyboard.press('Tab').then(focused));
    expect(seen).not.toContain(false);
  });

  test('after Next, Tab goes to the first field of the new step', async () => {
    await openWizard();
    await type(SHOP);
    await focusAndEnter('Next');
    await untilTitled('Delivery');
    expect([await focused(), await keyboard.press('Tab').then(focused)]).toEqual([
      'Delivery',
      'warehouse',
    ]);
  });

  test('the table of contents is the first stop of the content', async () => {
    await open('/docs', '[aria-label=Contents] a');
    for (const key of ['Tab', 'Enter', 'Tab']) await keyboard.press(key).then(focused);
    expect(await focused()).toBe('Products');
  });

  test('the composer is one link away, and gets the focus from Latest and from Update', async () => {
    await open('/assistant/webhooks', '[data-role=user]');
    for (const key of ['Tab', 'Enter']) await keyboard.press(key).then(focused);
    const seen = [await focused()];
    await page.run(() => document.activeElement.blur());
    await keyboard.press('PageUp');
    await page.run(() => until(() => pointOf('Latest')).then(rest));
    for (const name of ['Latest', 'Edit', 'Update'])
      seen.push(await focusAndEnter(name).then(focused));
    expect(seen).toEqual(['Message', 'Message', 'Question', 'Message']);
  });

  test('a phone’s menu closes on Back', async () => {
    await begin('/orders');
    await pressWhenShown('Docs');
    await untilTitled('Docs');
    await page.tab.setViewport({ width: 400, height: 700 });
    await pressWhenShown('Menu');
    await page.run(() => until(() => all('[role=dialog]').length).then(() => history.back()));
    await untilTitled('Orders');
    expect(await page.atRest(() => all('[role=dialog]').length)).toBe(0);
  });
});

describe('at 320 px', () => {
  /** Runs in the page: what is wider than its box, unless it is meant to scroll or to be cut. */
  const overflowing = () =>
    all('html, body *:not(pre, input, textarea, .truncate, .sr-only)')
      .filter((each) => each.clientWidth && each.scrollWidth > each.clientWidth)
      .map((each) => each.cloneNode().outerHTML);

  test.each(
    [
      ['/orders', '#order-1001'],
      ['/orders/1001', '#note-0'],
      ['/wizard', '#domain'],
      ['/settings', '#billing'],
      ['/docs', '[aria-label=Contents] a'],
      ['/assistant/webhooks', '[data-role=user]'],
      ['/assistant/webhooks', 'aside', 'Sources'],
      ['/orders', '#customer', 'New customer'],
      ['/orders', '[role=dialog] nav', 'Menu'],
    ].map(([path, shown, button]) => ({ path, shown, button })),
  )('$path fits, with $shown', async ({ path, shown, button }) => {
    await begin(path);
    await page.tab.setViewport({ width: 320, height: 568 });
    if (button) await pressWhenShown(button);
    await page.run((shown) => until(() => all(shown).length), shown);
    expect(await page.atRest(overflowing)).toEqual([]);
  });
});
