const { browser, origin, engine, phone, host } = harness;
export { engine, phone, host };
/** The height of the window. */
export const VIEW = phone ? 700 : 600;

/** The browsers that this test has opened a page in, each with its `inspect`. */
const used = new Map();

afterEach(async () => {
  const harm = [];
  for (const inspect of [...used.values()]) harm.push(...(await inspect()));
  if (harm.length) throw new Error(['Harm:', ...new Set(harm)].join('\n- '));
}, 180_000);

/** What a test does with a browser. `run` sends a function, which can use nothing from around it. */
export function drive(driver) {
  const run = async (action, ...args) => {
    const { value, error } = JSON.parse(
      await driver.evaluate(`(async () => (${action})(...${JSON.stringify(args)}))().then(
        (value) => JSON.stringify({ value }),
        (error) => JSON.stringify({ error: error + '\\n' + error.stack }))`),
    );
    if (error) throw new Error(`In the page: ${error}`);
    return value;
  };

  const centreOf = (id) =>
    run((id) => {
      const { x, y, width, height } = document.getElementById(id).getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    }, id);
  const pointAt = async (id) => driver.moveMouse(...(await centreOf(id)));

  /** Unmounts the page, and gives all the harm that it finds. */
  async function inspect() {
    used.delete(driver);
    if (await driver.restartIfFrozen()) return ['The tab froze, and its browser was restarted.'];
    const { harm = [], patches = [] } = (await run(() => window.inspectPage?.())) ?? {};
    const patched = patches.filter(({ source }) => harness.isKitSource(source));
    return [...harm, ...patched.map(({ name }) => `Left behind: ${name}`)];
  }

  function goto(url) {
    used.set(driver, inspect);
    return driver.goto(url);
  }

  return {
    ...driver,
    get tab() {
      return driver.tab;
    },
    goto,
    inspect,
    run,
    pointAt,
    tap: async (id) => driver.tapAt(...(await centreOf(id))),
    async open(path = '/') {
      // A new address each time, or one that differs in its hash alone would not load.
      await goto(`${origin}/page-${opened++}-${Date.now()}${path}`);
    },
    async click(id) {
      await pointAt(id);
      await driver.mouseDown();
      await driver.mouseUp();
    },
    /** Waits for the page to come to rest, then reads something from it. */
    async atRest(read, ...args) {
      await run(() => rest());
      return run(read, ...args);
    },
  };
}
let opened = 0;

export const page = drive(browser);

/** Gives each test a fresh fixture. */
export function useFixture() {
  beforeEach(() => page.open());
}

/** Where the lazy entry stands in for the main one, waits until its code has come. */
export const withCode = () => page.run(() => window.fetchCode?.());

/** The same for a browser that prefers reduced motion. Gives a function that gives its page. */
export function useCalmPage() {
  let calmPage;
  beforeAll(async () => {
    calmPage = drive(await harness.calm());
  }, 180_000);
  return () => calmPage;
}

export const DRIVERS = [
  ['native', {}],
  ['timed', { duration: 500 }],
];

export const near = (expected, tolerance = 1) => ({
  asymmetricMatch: (actual) =>
    typeof actual === 'number' && Math.abs(actual - expected) <= tolerance,
  toAsymmetricMatcher: () => `${expected} ± ${tolerance}`,
  $$typeof: Symbol.for('jest.asymmetricMatcher'),
});
