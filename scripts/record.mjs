// Records docs/landing.gif from two copies of the layout shift story, side by side.
// Needs ffmpeg, and `npm run build:storybook` first.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchChromium } from '../__tests__/browser/harness/puppeteer.mjs';
import { serve } from '../__tests__/browser/harness/serve.mjs';

const FOLDER = '.cache/frames';
const LINKS = ['Plain anchor', 'ScrollLink'];
const STORY = '/iframe.html?id=pages-layout-shift--layout-shift&viewMode=story';
const html = `<!doctype html><style>
  body { display: flex; gap: 12px; margin: 12px; font: 700 20px Inter, system-ui; text-align: center }
  iframe { display: block; width: 600px; height: 400px; margin-top: 8px; border: 1px solid #b9c3d2; border-radius: 8px }
  </style>${LINKS.map((name) => `<div>${name}<iframe src="${STORY}"></iframe></div>`).join('')}`;

const server = await serve((path) => {
  const file = `storybook-static${path}`;
  return path === '/' ? html : existsSync(file) ? readFileSync(file) : '';
});
const browser = await launchChromium();
const frames = [];
try {
  const tab = await browser.newPage();
  await tab.setViewport({ width: 1240, height: 460 });
  await tab.goto(server.origin);
  const stories = tab.mainFrame().childFrames();
  const links = await Promise.all(
    stories.map((story, index) => story.waitForSelector(`a::-p-text(${LINKS[index]})`)),
  );
  for (const [index, story] of stories.entries()) {
    await story.addStyleTag({
      content: `header button, header a:nth-child(${2 - index}) { display: none !important }`,
    });
  }
  mkdirSync(FOLDER, { recursive: true });
  const session = await tab.createCDPSession();
  session.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
    writeFileSync(`${FOLDER}/${frames.length}.png`, data, 'base64');
    frames.push(metadata.timestamp);
    session.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
  });
  await session.send('Page.startScreencast');
  await sleep(1200);
  await Promise.all(links.map((link) => link.evaluate((each) => each.click())));
  await sleep(2500);
} finally {
  await Promise.all([browser.close(), server.close()]);
}

const list = frames.map(
  (time, index) => `file ${index}.png\nduration ${(frames[index + 1] ?? time + 2.5) - time}\n`,
);
writeFileSync(`${FOLDER}/list.txt`, `${list.join('')}file ${frames.length - 1}.png\n`);
execFileSync('ffmpeg', [
  ...['-y', '-loglevel', 'error', '-f', 'concat', '-i', `${FOLDER}/list.txt`, '-vf'],
  'fps=20,scale=900:-1:flags=lanczos,split[a][b];[a]palettegen=64[p];[b][p]paletteuse=dither=none',
  'docs/landing.gif',
]);
