import { page } from '../browser/harness/page.js';

const { tab } = page;

const STYLE = `
  body { margin: 0 } nav { position: fixed; top: 0; z-index: 1 } nav a { margin: 8px }
  section { height: 1000px } .above { height: var(--above, 1000px) }`;
const PANED = 'main { height: 100vh; overflow: auto }';

/** Runs before each page's own scripts. */
function prepare(setup, style) {
  if (location.protocol === 'about:') return;
  if (sessionStorage.visit !== setup.visit) sessionStorage.clear();
  sessionStorage.visit = setup.visit;
  const sheet = new CSSStyleSheet();
  window.restyle = () =>
    sheet.replaceSync(`${style} :root { --above: ${sessionStorage.above ?? 1000}px }`);
  window.restyle();
  document.adoptedStyleSheets = [sheet];
  window.setup = setup;
  window.scroller = () =>
    setup.paned ? document.querySelector('main') : document.scrollingElement;
  window.shown = () =>
    [...document.querySelectorAll('[data-page]')].find((each) => each.checkVisibility())?.dataset
      .page;
  // Next loads on its server, which cannot see `window.loading`.
  const { fetch } = window;
  window.fetch = async (url, options) => {
    if (String(url).includes('/slow')) await window.loading;
    return fetch(url, options);
  };
  // A page that comes back from the back-forward cache has not seen the change.
  addEventListener('pageshow', window.restyle);
}

/** Reads the page once it has stood still for a third of a second of frames. */
async function read(isInHash) {
  for (let still = 0, last; still < 20; last = scroller().scrollTop) {
    await new Promise(requestAnimationFrame);
    still = scroller().scrollTop === last ? still + 1 : 0;
  }
  // A scroll has arrived within 1 px, and the right positions are all multiples of 10.
  const { scrollTop } = scroller();
  const round = Math.round(scrollTop / 10) * 10;
  const whole = location.href.slice(location.origin.length);
  const sections = [...document.querySelectorAll('section')].filter((each) =>
    each.checkVisibility(),
  );
  return {
    ...Object.fromEntries(sections.map((each) => [each.id, each.getBoundingClientRect().top])),
    y: Math.abs(scrollTop - round) <= 1 ? round : scrollTop,
    address: isInHash ? whole.replace(/^\/#/, '') : whole,
    results,
    entries:
      navigation.entries().length -
      navigation.entries().findIndex(({ key }) => key === sessionStorage.first),
  };
}

let visits = 0;
let script;

export async function leave() {
  await tab.goto('about:blank');
  if (script) await tab.removeScriptToEvaluateOnNewDocument(script.identifier);
  script = undefined;
}

/** What a scenario does with the site at `origin`. */
export function visit(origin, isInHash) {
  const until = (condition, ...args) =>
    tab.waitForFunction(condition, { timeout: 10_000 }, ...args);
  const run = (action, ...args) => tab.evaluate(action, ...args);

  /** Waits for the page whose sections begin with `x`, then for `condition`, then for stillness. */
  async function on(x, condition = () => true) {
    await until((x) => window.site && shown() === x, x);
    await until(condition);
    return run(read, isInHash);
  }

  async function show(...links) {
    await run((links) => site.setLinks(links), links);
    await until((id) => document.getElementById(id), links.at(-1).id);
  }

  let count = 0;
  return {
    tab,
    run,
    until,
    on,
    show,
    click: page.click,
    wheel: page.wheel,
    async open(path, setup = {}) {
      await leave();
      const style = STYLE + (setup.paned ? PANED : '');
      script = await tab.evaluateOnNewDocument(prepare, { ...setup, visit: `${visits++}` }, style);
      // A chunk that is held back would hold up `load`.
      await tab.goto(origin + (isInHash ? '/#' : '') + path, { waitUntil: 'domcontentloaded' });
      await until(() => window.site && shown());
      await run(() => void (sessionStorage.first = navigation.currentEntry.key));
    },
    /** Renders a link and clicks it. `kind` is `kit`, `own` for the router's, or `asChild`. */
    async follow(href, props) {
      const id = `link${count++}`;
      await show({ id, href, ...props });
      await page.click(id);
    },
    /** Keeps slow and late pages loading for as long as `act` takes. */
    async whileLoading(act) {
      await run(() => void (window.loading = new Promise((done) => (window.finish = done))));
      await act();
      await run(() => finish());
    },
    /** As a reader does it: the wheel ends whatever the kit was holding. */
    async scrollTo(y) {
      await run(async (y) => {
        scroller().dispatchEvent(new WheelEvent('wheel', { bubbles: true }));
        scroller().scrollTop = y;
      }, y);
      await run(read);
    },
    grow: () => run(() => ((sessionStorage.above = 1700), void restyle())),
    back: () => run(() => void setTimeout(() => history.back())),
    forward: () => run(() => void setTimeout(() => history.forward())),
  };
}
