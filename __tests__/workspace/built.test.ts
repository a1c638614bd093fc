import { existsSync, readFileSync } from 'node:fs';
import { near, page } from '../browser/harness/page.js';

const DIST = 'examples/workspace/dist';

test('the app that npm start builds opens a shortcut, and its assistant says that it is canned', async () => {
  const server = await harness.serve((path) =>
    readFileSync(existsSync(DIST + path) ? DIST + path : `${DIST}/index.html`),
  );
  try {
    await page.goto(`${server.origin}/assistant/refunds`);
    await page.tab.waitForSelector('#composer ::-p-text(canned text)');
    await page.tab.click('a::-p-text(Order 1080)');
    const order = await page.tab.waitForSelector('#order-1080:focus');
    const pane = await page.tab.$('main');
    expect((await order.boundingBox()).y).toEqual(near((await pane.boundingBox()).y));
  } finally {
    await server.close();
  }
});
