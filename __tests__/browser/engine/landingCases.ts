// The landing cases, as plain pages: the browser tests and the benchmark both run them.
// `before`, `onClick` and `miss` run in the page. `miss` gives the distance from the right result.

const gap = (height, id = '') => `<div id="${id}" style="height:${height}px;flex:none"></div>`;
const target = (style = '', inner = 'Target') =>
  `<div id="t" style="height:40px;flex:none;${style}">${inner}</div>`;
const page = (middle = target(), depth = 3000) => gap(depth, 'above') + middle + gap(3000);
const box = (id, style, inner) => `<div id="${id}" style="overflow:auto;${style}">${inner}</div>`;
const header = (height) =>
  `<header id="bar" style="position:fixed;inset:0 0 auto;height:${height}px;background:#eee"></header>`;
const strip = (style) =>
  box(
    'box',
    `display:flex;width:400px;${style}`,
    `<div style="flex:none;width:3000px"></div>${target('width:400px')}<div style="flex:none;width:3000px"></div>`,
  );
const NO_ANCHORING = '* { overflow-anchor: none }';
const atTopOfBox = () => topOf('t') - topOf('box');

export const landingCases = {
  plain: { html: page() },
  upward: { html: page(), before: () => jump(5000) },
  offset: { html: header(80) + page(), offset: 80, miss: () => topOf('t') - 80 },
  'scroll-margin': { html: page(target('scroll-margin-top:64px')), miss: () => topOf('t') - 64 },
  'scroll-padding': {
    html: page(),
    css: 'html { scroll-padding-top: 10% }',
    miss: () => topOf('t') - innerHeight / 10,
  },
  'css-smooth': { html: page(), css: 'html { scroll-behavior: smooth }', motion: 'steady' },
  'bordered-box': {
    html: box('box', 'height:300px;border:12px solid;padding:20px', page()),
    miss: () => topOf('t') - topOf('box') - 12,
  },
  'nested-boxes': {
    html: page(box('outer', 'height:400px', page(box('box', 'height:200px', page()), 1000)), 2000),
    miss: () => Math.max(...['t', 'box', 'outer'].map((id) => Math.abs(topOf(id)))),
  },
  'body-scrolls': {
    html: page(),
    css: 'html { overflow: hidden; height: 100% } body { overflow: auto; height: 100% }',
  },
  horizontal: { html: strip(''), miss: () => rect('t').left - rect('box').left },
  rtl: { html: strip('direction:rtl'), miss: () => rect('t').right - rect('box').right },
  'column-reverse': {
    html: box('box', 'height:300px;display:flex;flex-direction:column-reverse', page()),
    miss: atTopOfBox,
  },
  scaled: {
    html: `<div style="transform:scale(.5)">${box('box', 'height:400px', page())}</div>`,
    miss: atTopOfBox,
  },
  'fixed-dialog': {
    html: gap(5000) + box('box', 'position:fixed;top:100px;width:400px;height:300px', page()),
    before: () => jump(700),
    miss: () => Math.abs(topOf('t') - 100) + Math.abs(scrollY - 700),
  },
  snap: {
    html: gap(600).repeat(5) + target() + gap(600).repeat(5),
    css: 'html { scroll-snap-type: y mandatory } body > div:not(#root) { scroll-snap-align: start }',
    motion: 'steady',
    miss: () => {
      const landed = topOf('t');
      jump(650);
      return Math.abs(landed) + Math.abs(scrollY - 600);
    },
  },
  'odd-id': {
    html: page('<div id="1.2 über:uns" style="height:40px"></div>'),
    to: '1.2 über:uns',
    miss: () => topOf('1.2 über:uns'),
  },
  'display-contents': {
    html: page(target('display:contents', gap(40, 'child') + gap(40))),
    miss: () => topOf('child'),
  },
  'closed-details': {
    html: page(`<details id="details"><summary>More</summary>${gap(200)}${target()}</details>`),
    miss: () => ($('details').open ? topOf('t') : 1000),
  },
  'grows-in-flight': {
    html: page(),
    onClick: () => after(120, () => ($('above').style.height = '3600px')),
  },
  'grows-after-arrival': {
    html: page(),
    css: NO_ANCHORING,
    onClick: async () => {
      await until(() => Math.abs(topOf('t')) <= 1);
      await new Promise((done) => after(250, done));
      $('above').style.height = '3400px';
    },
  },
  'content-visibility': {
    html: `<section>${gap(900)}</section>`.repeat(14) + target() + gap(3000),
    css: 'section { content-visibility: auto; contain-intrinsic-size: auto 300px }',
  },
  'menu-collapses': {
    html: gap(240, 'menu') + page(),
    css: `${NO_ANCHORING} #menu { transition: height 300ms }`,
    onClick: () => ($('menu').style.height = '0'),
  },
  'late-target': {
    html: page(''),
    onClick: () =>
      after(500, () =>
        $('above').insertAdjacentHTML('afterend', '<div id="t" style="height:40px"></div>'),
      ),
  },
  remounted: {
    html: page(),
    onClick: () =>
      after(120, () => ($('t').outerHTML = `${gap(300)}<div id="t" style="height:40px"></div>`)),
  },
  'header-shrinks': {
    html: header(120) + page(),
    offset: 'auto',
    before: () =>
      addEventListener('scroll', () => ($('bar').style.height = scrollY > 50 ? '56px' : '120px')),
    miss: () => topOf('t') - 56,
  },
  'sticky-target': {
    html: page(`<section id="section">${target('position:sticky;top:0')}${gap(3000)}</section>`),
    before: () => jump(4500),
    miss: () => topOf('section'),
  },
  'wheel-interrupts': {
    html: page(target(), 20_000),
    next: 'wheel',
    results: ['interrupted'],
    miss: () => (topOf('t') > 600 ? 0 : 1000),
  },
  superseded: {
    html: gap(1500) + gap(40, 'second') + page(target(), 20_000),
    next: 'second link',
    results: ['superseded', 'arrived'],
    miss: () => topOf('second'),
  },
  'reduced-motion': { html: page(), reducedMotion: true, motion: 'jump' },
  'tab-continues': {
    html: `<button>Before</button>${page(`${target()}<button id="next">Next</button>`)}`,
    next: 'Tab',
    miss: () => (document.activeElement.id === 'next' ? topOf('t') : 1000),
  },
};
