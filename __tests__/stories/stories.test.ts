import { execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { near, page } from '../browser/harness/page.js';

const { tab } = page;
const axeSource = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');
const complaints = [];
const noteError = (error) => complaints.push(String(error));
const noteConsole = (message) =>
  /error|warn/.test(message.type()) && complaints.push(message.text());
let server;
let entries;

beforeAll(async () => {
  execSync('npm run build:storybook', {
    stdio: 'pipe',
    env: { ...process.env, NODE_ENV: 'production' },
  });
  entries = Object.values(JSON.parse(readFileSync('storybook-static/index.json', 'utf8')).entries);
  server = await harness.serve((path) =>
    existsSync(`storybook-static${path}`) ? readFileSync(`storybook-static${path}`) : '',
  );
  tab.on('pageerror', noteError).on('console', noteConsole);
}, 600_000);
afterEach(() => expect(complaints.splice(0)).toEqual([]));
afterAll(() => {
  tab.off('pageerror', noteError).off('console', noteConsole);
  return server.close();
});

async function open(id) {
  await tab.goto(`${server.origin}/iframe.html?id=${id}&viewMode=story`);
  await tab.waitForSelector('.kit');
}
const press = (text) => tab.click(`:is(a, button)::-p-text(${text})`);
const until = (condition) => tab.waitForFunction(condition, { timeout: 15_000 });

test('every story renders, and axe finds nothing on the full pages', async () => {
  const stories = entries.filter(({ type }) => type === 'story');
  expect(stories.filter(({ id }) => id.startsWith('pages-'))).toHaveLength(17);
  for (const { id } of stories) {
    await open(id);
    if (!id.startsWith('pages-')) continue;
    await tab.evaluate(axeSource);
    const { violations } = await tab.evaluate(() => axe.run());
    expect([id, violations.map((each) => `${each.id}: ${each.nodes[0].html}`)]).toEqual([id, []]);
  }
}, 180_000);

test.each([
  ['components-scrolllink--docs', 'waitFor', '5000'],
  ['components-autoscrollcontainer--docs', 'keyboardPopDelay', '1500'],
  ['hooks-usescrollintoview--docs', 'duration', '1250'],
])('the table of %s shows %s with its default', async (id, option, value) => {
  await tab.goto(`${server.origin}/iframe.html?id=${id}&viewMode=docs`);
  const row = await tab.waitForSelector(`::-p-xpath(//tr[td[1][normalize-space()="${option}"]])`);
  expect(await row.evaluate((each) => each.cells[2].textContent)).toContain(value);
});

test('on the landing page, a link lands below the navbar and is marked', async () => {
  await open('pages-landing--landing');
  await press('Pricing');
  await tab.waitForSelector('#pricing:focus');
  expect(await tab.$eval('#pricing', (each) => each.getBoundingClientRect().top)).toEqual(near(64));
  expect(await tab.$eval('[aria-current]', (each) => each.textContent)).toBe('Pricing');
});

test.each([
  ['Plain anchor', 'Missed by 320 px'],
  ['ScrollLink', 'Landed'],
])('under a layout shift, %s gives "%s"', async (link, verdict) => {
  await open('pages-layout-shift--layout-shift');
  await press(link);
  await until(() => scrollY > 3000 && document.querySelector('[role=status]').textContent);
  expect(await tab.$eval('[role=status]', (each) => each.textContent)).toBe(verdict);
});

test('the listbox keeps its highlighted row in view', async () => {
  await open('pages-listbox--listbox');
  await tab.keyboard.press('Tab');
  await tab.keyboard.press('End');
  expect(
    await tab.$eval(
      '[role=listbox]',
      (list) => list.scrollHeight - list.clientHeight - list.scrollTop,
    ),
  ).toEqual(near(0));
});

const topOf = (selector) => tab.$eval(selector, (each) => each.getBoundingClientRect().top);

test('each guide has a story of its name', () => {
  const guides = readdirSync('docs/guides').map((name) => name.replace('.md', ''));
  const groups = entries.map(({ title }) => title.split('/')[1].toLowerCase().replaceAll(' ', '-'));
  expect(groups).toEqual(expect.arrayContaining(guides));
});

test('a link from the lazy entry is marked, and ends below the bar', async () => {
  await open('pages-lazy--lazy');
  await tab.$eval('#two', (each) => each.scrollIntoView());
  await tab.waitForSelector('[aria-current]');
  await press('Two');
  await tab.waitForSelector('#two:focus');
  expect(await topOf('#two')).toEqual(near(64));
});

test('a link to another page lands once that has loaded', async () => {
  await open('pages-across--across');
  await press('Read chapter three');
  await tab.waitForSelector('#three:focus');
  expect(await topOf('#three')).toEqual(near(64));
});

test('Back returns to the incident that was opened, below three new ones', async () => {
  await open('pages-restoring--restoring');
  await tab.waitForSelector('#incident-20');
  await tab.$eval('#incident-20', (each) => each.scrollIntoView({ block: 'center' }));
  const before = await topOf('#incident-20');
  await tab.click('#incident-20 a');
  await tab.waitForSelector('button::-p-text(Back)');
  await press('Back');
  await until(() => document.getElementById('incident-43') && scrollY);
  expect(await topOf('#incident-20')).toEqual(near(before));
});

test('a link in the drawer closes it and lands', async () => {
  await open('pages-drawer--drawer');
  await press('Menu');
  await press('Chapter three');
  await tab.waitForSelector('#three:focus');
  expect(await topOf('#three')).toEqual(near(64));
});

test('in the app shell, a link lands in the pane, and Top returns', async () => {
  await open('pages-shell--app-shell');
  await press('three');
  await tab.waitForSelector('#three:focus');
  expect(await topOf('#three')).toEqual(near(await topOf('#page')));
  await press('Top');
  await until(() => !document.getElementById('page').scrollTop);
});

test('the assistant keeps the question at the top, and Latest goes to the end', async () => {
  await open('pages-assistant--assistant');
  await press('Ask');
  await until(() => document.body.textContent.includes('three failures in a row.'));
  expect(await topOf('#question-4')).toEqual(near(80));
  await press('Latest');
  await until(() => scrollY + innerHeight >= document.documentElement.scrollHeight - 1);
});

test('a link reaches a line of the log that is not rendered', async () => {
  await open('pages-log--log');
  await press('error at 3000');
  await tab.waitForSelector('#line-3000:focus');
  await until(
    () => Math.abs(document.getElementById('line-3000').getBoundingClientRect().top - 160) <= 1,
  );
});

test('npm start opens on the comparison, where only ScrollLink lands', async () => {
  const [, id] = /--initial-path=\/story\/(\S+)/.exec(require('../../package.json').scripts.start);
  await open(id);
  await press('Click both links');
  const verdicts = () =>
    [...document.querySelectorAll('[role=status]')].map((each) => each.textContent);
  await until(`(${verdicts})().every(Boolean)`);
  expect(await tab.evaluate(verdicts)).toEqual(['Missed by 160 px', 'Landed']);
});

test('a guide’s story shows its source', async () => {
  await tab.goto(`${server.origin}/index.html?path=/story/pages-chat--chat`);
  await until(() =>
    document
      .querySelector('#storybook-panel-root')
      ?.textContent.includes('useStickToBottomContext()'),
  );
  complaints.length = 0;
});

test('a plain link in the manual lands on a heading that had no id', async () => {
  await open('pages-documentation--documentation');
  await press('a token');
  await tab.waitForSelector('#create-tokens:focus');
  expect(await topOf('#create-tokens')).toBeGreaterThanOrEqual(63);
});
