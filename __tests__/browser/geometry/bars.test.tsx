import { near, page, useFixture } from '../harness/page.js';

useFixture();

const BAR = 'position:fixed;inset:0 0 auto;height:60px';
/** Jumps to #t on a page of 6000 elements, with `markup` deep in the middle of them. */
const land = (markup, prepare = () => {}) =>
  page.run(`async () => {
    const filler = '<p><b></b></p>'.repeat(1500);
    html(filler + '<div><div><div>' + ${JSON.stringify(markup)} + '</div></div></div>' + filler + gap(2000) + gap(900, 't'));
    await (${prepare})();
    let reads = 0;
    intercept(window, 'getComputedStyle', () => reads++);
    await scrollToTarget('t', { offset: 'auto', smooth: false, settle: 0 });
    return { top: topOf('t'), reads };
  }`);

test.each([
  ['an inline style', `<div style="${BAR};pointer-events:none"></div>`],
  ['a class', `<style>.bar{${BAR};pointer-events:none}</style><div class="bar"></div>`],
  [
    'nested rules',
    `<style>@layer a{@media (min-width:1px){body{& .bar{${BAR}}}}}</style><div class="bar"></div>`,
  ],
  ['a variable', `<style>.bar{--p:fixed;${BAR};position:var(--p)}</style><div class="bar"></div>`],
])('a bar made by %s is found without reading every style', async (_, markup) => {
  const { top, reads } = await land(markup);
  expect(top).toEqual(near(60));
  expect(reads).toBeLessThan(300);
});

test.each([
  ['a class', `$('bar').className = 'bar'`],
  ['an inline style', `$('bar').style.cssText = '${BAR}'`],
])('a bar that appears by %s once the scroll has begun is kept clear of', async (_, change) => {
  const top = await page.run(`async () => {
    html('<style>.bar{${BAR}}</style><div id="bar"></div>' + gap(2000) + gap(900, 't'));
    await scrollToTarget('t', { offset: 'auto', smooth: false, settle: 0, onStart: () => (${change}) });
    return topOf('t');
  }`);
  expect(top).toEqual(near(60));
});

test.each([
  ['grows', { height: '100px' }, 100],
  ['slides away', { transform: 'translateY(-60px)' }, 0],
  ['fades out', { opacity: 0 }, 0],
])('a bar that %s after the arrival, with no change to the DOM, is followed', async (_, to, at) => {
  const top = await page.run(`async () => {
    html('<div id="bar" style="${BAR}"></div>' + gap(2000) + gap(900, 't'));
    await scrollToTarget('t', { offset: 'auto', smooth: false });
    await frames(3);
    $('bar').animate(${JSON.stringify(to)}, { fill: 'forwards' });
    await rest();
    return topOf('t');
  }`);
  expect(top).toEqual(near(at));
});

test('a bar is found in the shadow root of a page’s header', async () => {
  const { top } = await land('', () => {
    const host = document.createElement('div');
    document.body.prepend(host);
    host.attachShadow({ mode: 'open' }).innerHTML =
      '<style>p{position:fixed;inset:0 0 auto;height:60px;margin:0}</style><p></p>';
  });
  expect(top).toEqual(near(60));
});

test('a bar is found though its style sheet is from another origin', async () => {
  const other = await harness.serve(() => `.bar{${BAR}}`);
  try {
    const markup = `<link id="sheet" rel="stylesheet" href="${other.origin}/bar.css"><div id="bar" class="bar"></div>`;
    const { top } = await land(markup, () => until(() => $('bar').offsetHeight));
    expect(top).toEqual(near(60));
  } finally {
    await other.close();
  }
});

test.each([
  ['an escaped &', String.raw`.\[\&\>header\]\:pin { & > header { ${BAR} } }`],
  ['a quoted &', `[title="a&b"] { & > header { ${BAR} } }`],
])('a bar is found by a nested rule under a selector with %s', async (_, rule) => {
  const markup = `<style>${rule}</style><div class="[&>header]:pin" title="a&b"><header></header></div>`;
  expect((await land(markup)).top).toEqual(near(60));
});

test.each([
  ['inserted into @media', `sheet.cssRules[0].insertRule('#bar { ${BAR} }')`],
  ['put in by replaceSync', `sheet.replaceSync('#bar { ${BAR} }')`],
  ['changed in place', `sheet.cssRules[0].cssRules[0].style.cssText = '${BAR}'`],
])('a bar is found whose rule was %s after a first scroll', async (_, change) => {
  const top = await page.run(`async () => {
    html('<div id="bar"></div>' + gap(2000) + gap(900, 't'));
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('@media (min-width: 1px) { #bar { color: red } }');
    document.adoptedStyleSheets = [sheet];
    const go = () => scrollToTarget('t', { offset: 'auto', smooth: false, settle: 0 });
    await go();
    ${change};
    await go();
    return topOf('t');
  }`);
  expect(top).toEqual(near(60));
});
