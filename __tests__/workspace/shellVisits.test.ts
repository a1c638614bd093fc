import { setTimeout as sleep } from 'node:timers/promises';
import { near, page, phone } from '../browser/harness/page.js';
import { pickerFrom } from '../browser/harness/seeds.js';
import { testVisits } from '../visits/testVisits.js';
import { begin, choose, press, pressWhenShown, scrollBy, stepsFrom } from './reader.js';

const PAGES = { Orders: '/orders', 'New shop': '/wizard', Settings: '/settings', Docs: '/docs' };
const SHORTCUTS = {
  'Order 1080': '/orders#order-1080',
  Billing: '/settings#billing',
  Webhooks: '/docs#webhooks',
};

const ACTIONS = [
  ['page', ...Object.keys(PAGES)],
  ['page', 'New shop', 'Settings', 'Docs'],
  ['shortcut', ...Object.keys(SHORTCUTS)],
  ['use', 0, 1, 2, 3],
  ['use', 1, 2, 3],
  ['use', 1, 3],
  ['scroll', 200, 900, 2500],
  ['scroll', 300, 1400, -250],
  ['top'],
  ['back'],
  ['back'],
  ['forward'],
  ['reload'],
  ['dialog', 0, 1, 2],
];

const KEYS = [['key', 'PageDown', 'End', 'PageUp'], ['tab'], ['enter', 1, 3]];

/** The keyboard's steps are put in afterwards, so that the other steps of a seed do not depend on them. */
function stepsOf(seed) {
  const pick = pickerFrom(seed);
  const steps = stepsFrom(pick, ACTIONS, [30, 150, 400, 'rest', 'rest', 'rest'], 9);
  for (const step of stepsFrom(pick, KEYS, ['rest'], 3))
    steps.splice(pick([...steps.keys()]) + 1, 0, step);
  return steps;
}

/** Runs in the page: all that the reader can see. Tops are from that of the pane. */
function look() {
  const [pane] = all('main');
  const marks = all('main [id]').filter((each) => rect(each).height);
  const tops = Object.fromEntries(marks.map((each) => [each.id, topOf(each) - topOf(pane)]));
  return {
    key: navigation.currentEntry.key,
    address: location.pathname + location.hash,
    headerTop: topOf(all('header')[0]),
    y: pane.scrollTop,
    isAtEnd: pane.scrollHeight - pane.clientHeight - pane.scrollTop < 2,
    bar: all('[aria-label=Sections]')[0]?.offsetHeight ?? 0,
    tops,
    reading: marks.find(({ id }) => tops[id] >= 0)?.id,
    focused: document.activeElement.id,
    lit: all('main [aria-current]')
      .filter(pointOn)
      .map((each) => each.hash.slice(1)),
    complaints,
  };
}

/** Runs in the page. The router writes the address first, and renders its page in a transition. */
const untilRendered = () =>
  until(() => {
    const [, section, order] = location.pathname.split('/');
    const isOrder = /^Order \d/.test(all('h1')[0]?.textContent);
    return all('[aria-current=page]')[0]?.pathname === `/${section}` && isOrder === !!order;
  });

/** Runs in the page: whether a field has the focus, and can be seen with its label and its message. */
const isPresented = (id) =>
  document.activeElement.id === id && [$(id), $(id).labels[0], $(`${id}-error`)].every(pointOn);

/** Fills in the first `count` required fields of a form, as autofill does, and gives the next one. */
const fill = (form, count) =>
  page.run(
    (form, count) => {
      const fields = all(`${form} input`).filter((each) =>
        each.labels[0].textContent.endsWith('*'),
      );
      const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
      for (const field of fields.slice(0, count)) {
        set.call(field, 'x');
        field.dispatchEvent(new Event('input', { bubbles: true }));
      }
      return fields.find(({ value }) => !value)?.id;
    },
    form,
    count,
  );

async function visit(steps) {
  /** What the last action that nobody has interrupted has to lead to. */
  let goal;
  /** What was being read in each history entry, as far as that is known. */
  const places = new Map();
  /** The entries since the last rest, any of which the reader's scrolling may have reached. */
  const touched = new Set();

  function unsettle() {
    goal = undefined;
    for (const key of touched) places.delete(key);
  }

  /** Does what `act` does at rest, since a reader aims at a page that stands still. */
  const atRest = (act) => async (subject) => act(subject, await judge());

  const traverse = (delta, ability) => async () => {
    if (!(await page.run((ability) => navigation[ability], ability))) return;
    goal = undefined;
    await page.run((delta) => {
      const { key } = navigation.currentEntry;
      history.go(delta);
      return until(() => navigation.currentEntry.key !== key);
    }, delta);
  };

  async function submit(form, filled, button) {
    const wrong = await fill(form, filled);
    await pressWhenShown(button);
    if (wrong) expect([wrong, await page.atRest(isPresented, wrong)]).toEqual([wrong, true]);
    return !wrong;
  }

  const actions = {
    async page(name, { path }) {
      if (path === PAGES[name]) return;
      goal = { address: PAGES[name] };
      await choose(name);
    },
    async shortcut(name, { key, address }) {
      if (address === SHORTCUTS[name]) places.delete(key);
      goal = { address: SHORTCUTS[name] };
      await choose(name);
    },
    /** Does what the page is for: opens an order, follows a link to a section, or presses Next. */
    use: atRest(async (n, { key, address }) => {
      if (address === '/wizard') {
        places.delete(key);
        // The step is not in the address, so the entry's place is no longer known.
        if (await submit('main form', n, 'Next')) goal = { address };
        return;
      }
      const href = await page.run((n) => {
        const links = all('main a').filter(pointOn);
        return links[Math.floor((links.length * n) / 4)]?.getAttribute('href');
      }, n);
      if (!href) return;
      goal = { address: href.startsWith('#') ? address.split('#')[0] + href : href };
      if (goal.address === address) places.delete(key);
      await press(`main a[href="${href}"]`);
    }),
    /** Wherever the focus is, but for a field or the table of contents, the key moves the pane. */
    key: atRest(async (key, { y, isAtEnd }) => {
      if (await page.run(() => document.activeElement.matches('input, [aria-label=Contents] *')))
        return;
      unsettle();
      await page.press(key);
      const [way, canMove] = key === 'PageUp' ? [-1, y > 0] : [1, !isAtEnd];
      if (canMove)
        await page.run((y, way) => until(() => (all('main')[0].scrollTop - y) * way > 0), y, way);
    }),
    /** What Tab has reached can be seen. */
    tab: atRest(async () => {
      unsettle();
      await page.press('Tab');
      const isShown = () =>
        document.activeElement === document.body || !!pointOn(document.activeElement);
      expect(await page.atRest(isShown)).toBe(true);
    }),
    /** Opens an order by keyboard, goes Back, and tabs on from there. */
    enter: atRest(async (n, { address, y }) => {
      const href = await page.run((n) => {
        const links = all('main li a').filter(pointOn);
        const link = links[Math.floor((links.length * n) / 4)];
        link?.focus({ preventScroll: true });
        return link?.pathname;
      }, n);
      if (!href) return;
      goal = { address: href };
      await page.press('Enter');
      await page.run((href) => until(() => location.pathname === href), href);
      await judge();
      await actions.back();
      await judge();
      await page.press('Tab');
      const seen = await judge();
      const isInList = await page.run(() => document.activeElement.matches('main li a'));
      expect([seen.address, seen.y, isInList || !y]).toEqual([address, near(y), true]);
    }),
    scroll: (px) => (unsettle(), scrollBy(px)),
    async top(_, { address }) {
      unsettle();
      goal = { address, isTop: true };
      await pressWhenShown('Top');
    },
    back: traverse(-1, 'canGoBack'),
    forward: traverse(1, 'canGoForward'),
    async reload() {
      goal = undefined;
      await page.tab.reload();
      await page.slideToolbar?.();
    },
    dialog: atRest(async (filled) => {
      await pressWhenShown('New customer');
      await page.run(() => until(() => $('customer')));
      await submit('#customer', filled, 'Save');
      await pressWhenShown('Cancel');
    }),
  };

  async function judge() {
    await page.run(untilRendered);
    const seen = await page.atRest(look);
    const { key, address, tops, y } = seen;
    expect(seen).toMatchObject({ headerTop: 0, complaints: [] });

    const id = !goal?.isTop && goal?.address.split('#')[1];
    if (id) {
      expect(seen).toMatchObject({ address: goal.address, focused: id });
      if (!seen.isAtEnd) expect({ [id]: tops[id] }).toEqual({ [id]: near(seen.bar) });
      if (!address.startsWith('/orders')) expect(seen.lit).toEqual([id]);
    } else if (goal) {
      expect({ address, y }).toEqual({ address: goal.address, y: near(0) });
    } else if (places.has(key)) {
      const [[name, px]] = Object.entries(places.get(key));
      expect({ address, [name]: { ...tops, y }[name] }).toEqual({ address, [name]: near(px, 2) });
    }

    goal = undefined;
    touched.clear();
    touched.add(key);
    places.delete(key);
    if (!y) places.set(key, { y });
    // A wizard starts again when it is left, without the step and the messages that it had.
    else if (seen.reading && address !== '/wizard')
      places.set(key, { [seen.reading]: tops[seen.reading] });
    return seen;
  }

  await begin('/orders');
  await judge();
  for (const [action, subject, pause] of steps) {
    const here = await page.run(() => ({
      key: navigation.currentEntry.key,
      path: location.pathname,
      address: location.pathname + location.hash,
    }));
    touched.add(here.key);
    await actions[action](subject, here);
    await (pause === 'rest' ? judge() : sleep(pause));
  }
  await judge();
}

testVisits(phone ? '4-6' : '1,2,18', stepsOf, visit);
