import { setTimeout as sleep } from 'node:timers/promises';
import { near, page } from '../browser/harness/page.js';
import { LINKS } from './steps.js';
import { arriveAt } from './testVisits.js';

const { tab } = page;
const HEADER = 60;

/** Runs in the page: all that the reader can see. */
function look(ids) {
  const tops = (elements) => Object.fromEntries(elements.map((each) => [each.id, topOf(each)]));
  const rows = [...document.querySelectorAll('section > [id], [id^=row-], #footer')];
  const chat = $('chat');
  return {
    key: navigation.currentEntry.key,
    address: location.pathname + location.hash,
    y: scrollY,
    isAtEnd: document.documentElement.scrollHeight - innerHeight - scrollY < 2,
    isPastBanner: rect('banner').bottom < 0,
    tops: tops([...rows, ...ids.map($).filter(Boolean)]),
    reading: rows.find((each) => each.id !== 'invoices' && topOf(each) >= 0)?.id,
    focused: document.activeElement.id,
    lit: [...document.querySelectorAll('[aria-current]')].map((each) => each.id.slice(3)),
    chatBehind: chat.scrollHeight - chat.clientHeight - chat.scrollTop,
    isFieldShown:
      !!$('field-7') &&
      document.elementFromPoint(rect('field-7').x + 5, topOf('field-7') + 5) === $('field-7'),
    animations: running().animations,
    complaints,
  };
}

/** Runs in the page. */
const whereabouts = () => ({
  key: navigation.currentEntry.key,
  address: location.pathname + location.hash,
  canGoBack: navigation.canGoBack,
  canGoForward: navigation.canGoForward,
  isHoldOver: performance.now() - window.endedAt > 800,
});

async function begin() {
  await tab.setViewport({ width: 800, height: 600 });
  await arriveAt('/');
  await page.run(() => (dispatchEvent(new Event('grow')), until(() => $('intro'))));
}

/** Plays the steps, and throws if the reader sees anything wrong when the page is at rest. */
export async function visit(steps) {
  /** The last link, or submit, that nobody has interrupted. */
  let goal;
  /** What was seen at the last rest. */
  let last;
  /** What was being read in each history entry, as far as that is known. */
  const places = new Map();
  /** The entries since the last rest, any of which the reader's scrolling may have reached. */
  const touched = new Set();

  function unsettle() {
    goal = undefined;
    for (const key of touched) places.delete(key);
  }

  const link =
    (press) =>
    async (name, { key, address }) => {
      const href = LINKS[name];
      if (href === address) places.delete(key);
      goal = { href, id: href.split('#')[1] };
      await press(`to-${name}`);
    };

  const traverse = (delta, ability) => async (_, here) => {
    if (!here[ability]) return;
    goal = undefined;
    await page.run(
      (delta, key) => (history.go(delta), until(() => navigation.currentEntry.key !== key)),
      delta,
      here.key,
    );
  };

  const actions = {
    click: link(page.click),
    tap: link(page.tap),
    'double click': link(async (id) => {
      await page.click(id);
      await sleep(90);
      await page.click(id);
    }),
    enter: link(async (id) => {
      await page.run((id) => $(id).focus({ preventScroll: true }), id);
      await page.press('Enter');
    }),
    key: (key) => (unsettle(), page.press(key)),
    wheel: (delta) => (unsettle(), page.wheel(650, 200, delta)),
    back: traverse(-1, 'canGoBack'),
    forward: traverse(1, 'canGoForward'),
    async reload() {
      goal = undefined;
      await tab.reload();
      await page.run(() => until(() => $('banner')));
    },
    grow: () =>
      page.run(() => {
        sessionStorage.growth = Number(sessionStorage.growth ?? 0) + 1;
        dispatchEvent(new Event('grow'));
      }),
    async resize(height, { isHoldOver }) {
      if (isHoldOver || goal?.isSubmit) goal = undefined;
      for (const [key, place] of places) if (place.isNearEnd) places.delete(key);
      await tab.setViewport({ width: 800, height });
    },
    async submit(_, { address }) {
      if (!address.startsWith('/form')) return;
      await page.run(() => until(() => $('form')));
      unsettle();
      goal = { isSubmit: true };
      await page.click('send');
    },
  };

  async function judge() {
    // The router writes the address first, and renders its page in a transition.
    await page.run(() => until(() => window.renderedKey === (history.state?.key ?? 'default')));
    const seen = await page.atRest(
      look,
      Object.values(LINKS).flatMap((href) => href.split('#').slice(1)),
    );
    const { key, tops, isAtEnd } = seen;
    expect(seen).toMatchObject({ chatBehind: near(0), animations: 0, complaints: [] });

    const place = places.get(key);
    if (goal?.isSubmit) {
      expect(seen).toMatchObject({ focused: 'field-7', isFieldShown: true });
    } else if (goal && !goal.id) {
      expect(seen).toMatchObject({ address: goal.href, y: near(0) });
    } else if (goal) {
      expect(seen).toMatchObject({ address: goal.href, focused: goal.id });
      if (goal.id === 'footer') expect(seen).toMatchObject({ isAtEnd: true });
      else expect(tops).toMatchObject({ [goal.id]: near(HEADER) });
    } else if (place) {
      expect({ ...tops, y: seen.y }).toMatchObject(place.expected);
    }

    if (!seen.address.match(/^\/\w/)) {
      const reached = ['intro', 'usage', 'faq'].filter((id) => tops[id] <= HEADER + 1.5);
      const byPosition = isAtEnd ? ['footer'] : reached.slice(-1);
      // A link that was clicked stays active until the page moves, whatever grows above it.
      const hasStayed = !goal && last?.y === seen.y && last.key === key;
      expect(hasStayed ? [byPosition, last.lit] : [byPosition]).toContainEqual(seen.lit);
    }

    last = seen;
    goal = undefined;
    touched.clear();
    places.delete(key);
    const isNearEnd = tops.footer < 800 || tops['privacy-5'] < 800 || tops['row-999'] < 800;
    if (!seen.y) places.set(key, { expected: { y: near(0) } });
    else if (seen.isPastBanner && seen.reading) {
      places.set(key, { expected: { [seen.reading]: near(tops[seen.reading], 2) }, isNearEnd });
    }
  }

  await begin();
  for (const [index, [action, subject, pause]] of steps.entries()) {
    const here = await page.run(whereabouts);
    touched.add(here.key);
    await actions[action](subject, here);
    await (pause === 'rest' || index === steps.length - 1 ? judge() : sleep(pause));
  }
}
