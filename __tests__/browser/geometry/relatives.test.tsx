import { DRIVERS, near, page, useFixture } from '../harness/page.js';

useFixture();

const gap = (height) => `<div style="height:${height}px;flex:none"></div>`;
const target = (style = '') => `<div id="t" style="height:40px;${style}"></div>`;
const deep = (middle = target()) => gap(2000) + middle + gap(2000);
const pane = (inner, style = '') =>
  `<div id="box" style="height:300px;overflow:auto;${style}">${inner}</div>`;
const fixed = (style) => `<div style="position:fixed;background:#eee;${style}"></div>`;
const sticky = (style) => `<div style="position:sticky;background:#eee;${style}"></div>`;
const hanging = (style) =>
  `<div style="top:0;width:100%;height:0;${style}"><div style="position:absolute;top:10px;width:100%;height:60px"></div></div>`;
const HEADER = fixed('inset:0 0 auto;height:60px');

/** Jumps to #t in `markup`, and tells the result and where things are. */
const land = (markup, options = {}, from = 0) =>
  page.run(
    async (markup, options, from) => {
      html(markup);
      document.querySelector('dialog')?.showModal();
      jump(from);
      const result = await scrollToTarget('t', { smooth: false, settle: 0, ...options });
      return { result, top: topOf('t'), pane: $('box')?.scrollTop, page: scrollY };
    },
    markup,
    options,
    from,
  );

describe('only the scrollers that really hold a target move', () => {
  const absolute = target('position:absolute;top:1000px;width:50px');
  const fixedTarget = target('position:fixed;top:400px;width:50px');
  test.each([
    [
      'an absolute target escapes a static pane',
      pane(deep(absolute)) + deep(''),
      { pane: 0, page: 1000 },
    ],
    [
      'a positioned pane holds one',
      pane(deep(absolute), 'position:relative'),
      { pane: 1000, top: 0 },
    ],
    ['a fixed target moves nothing', pane(deep(fixedTarget)) + deep(''), { pane: 0, page: 0 }],
    ...['transform:translate(0)', 'contain:paint', 'filter:blur(0)', 'will-change:transform'].map(
      (style) => [
        `${style} makes a pane hold a fixed target`,
        pane(`<div style="${style}">${deep(fixedTarget)}</div>`),
        { pane: 400, top: 0 },
      ],
    ),
    [
      'a modal dialog escapes even a transformed pane',
      pane(deep(`<dialog style="height:200px">${deep()}</dialog>`), 'transform:translate(0)') +
        deep(''),
      { pane: 0, page: 0 },
    ],
    ['overflow: clip is no scroller', `<div style="overflow:clip">${deep()}</div>`, { page: 2000 }],
    ['overflow: hidden is one', pane(deep(), 'overflow:hidden'), { pane: 2000 }],
    [
      "body's overflow passes to the viewport",
      `<style>body{overflow:auto;height:100vh}</style>${deep()}`,
      { page: 2000 },
    ],
    [
      'a shape in an SVG',
      deep(
        '<svg height="900" style="display:block"><rect id="t" y="500" width="9" height="9"/></svg>',
      ),
      { page: 2500 },
    ],
    ['a pane under CSS zoom', pane(deep(), 'zoom:1.5'), { top: near(0, 1.5) }],
    [
      'a scaled pane of fractional height',
      pane(gap(20_000) + deep(), 'height:200.4px;scale:.5;transform-origin:0 0'),
      { top: near(0) },
    ],
    [
      'a pane with row-reverse and wrap-reverse',
      pane(
        `<div style="width:100%">${deep()}</div>`,
        'display:flex;flex-flow:row-reverse wrap-reverse;align-items:flex-start',
      ),
      { top: near(0) },
    ],
    ...[
      ['calc(10% - 8px)', 52],
      ['min(10%, 40px)', 40],
      ['max(10%, 40px)', 60],
      ['clamp(20px, 10% + 5px, 100px)', 65],
      ['calc(200px - 2 * max(5%, min(20%, 40px)))', 120],
    ].map(([length, top]) => [
      `scroll-padding of ${length}`,
      `<style>html{scroll-padding-top:${length}}</style>${deep()}`,
      { top: near(top) },
    ]),
    // Their start is drawn at the bottom, as it is for `scrollIntoView`.
    ...['transform:scaleY(-1)', 'transform:rotateX(180deg)', 'scale:1 -1', 'rotate:180deg'].map(
      (style) => [
        `a pane inverted by ${style}`,
        pane(deep(), `${style};border-top:10px solid`),
        { pane: 2000, top: near(260) },
      ],
    ),
    [
      'a pane in an inverted box',
      `<div style="scale:-1">${pane(deep())}</div>`,
      { pane: 2000, top: near(260) },
    ],
    [
      'a pane inverted twice',
      `<div style="scale:-1">${pane(deep(), 'rotate:180deg')}</div>`,
      { pane: 2000, top: near(0) },
    ],
    ['an invisible anchor', deep(target('visibility:hidden')), { page: 2000 }],
    [
      'a target inside a sticky heading',
      deep(`<div><div style="position:sticky;top:0">${target()}</div>${gap(3000)}</div>`),
      { page: 2000 },
      3500,
    ],
    [
      'a target in a sticky sidebar leaves the page alone',
      pane(deep(), 'position:sticky;top:20px') + deep(''),
      { top: 20, page: 900 },
      900,
    ],
    [
      'hidden="until-found" is opened',
      deep(`<div hidden="until-found">${target()}</div>`),
      { page: 2000 },
    ],
    ['a target near the end gets as near as it can', gap(2000) + target(), { top: 560 }],
  ])('%s', async (...[, markup, expected, from]) => {
    expect(await land(markup, {}, from)).toMatchObject({ result: 'arrived', ...expected });
  });

  test('a pane in a shadow root moves for a slotted target', async () => {
    const tops = await page.run(async () => {
      html(`${gap(1000)}<div id="host"><div id="t" style="height:40px"></div></div>${gap(1000)}`);
      $('host').attachShadow({ mode: 'open' }).innerHTML =
        `<div style="height:200px;overflow:auto">${gap(900)}<slot></slot>${gap(900)}</div>`;
      await scrollToTarget('t', { settle: 0 });
      return [topOf('t'), topOf('host')];
    });
    expect(tops).toEqual([near(0), near(0)]);
  });

  test.each(DRIVERS)('a frame and the page around it both move (%s)', async (_, driver) => {
    const seen = await page.run(async (driver) => {
      html(`${gap(1000)}<iframe id="f" style="border:5px solid;padding:7px"></iframe>${gap(1000)}`);
      await new Promise((loaded) => {
        $('f').onload = loaded;
        $('f').srcdoc =
          `<!doctype html>${gap(900)}<div id="t" style="height:40px"></div>${gap(900)}`;
      });
      await until(() => $('f').contentDocument.getElementById('t'));
      const inner = $('f').contentDocument.getElementById('t');
      return [await scrollToTarget(inner, driver), topOf(inner), topOf('f')];
    }, driver);
    expect(seen).toEqual(['arrived', near(0), near(-12)]);
  });

  test.each([
    ['nearest', { pane: 2000, page: 0 }],
    ['box', { pane: 2000, page: 0 }],
    ['all', { pane: 2000, page: 100 }],
  ])('container %s sets the outermost scroller', async (container, expected) => {
    expect(await land(gap(100) + pane(deep()) + deep(''), { container })).toMatchObject(expected);
  });

  test('nearest counts a pane that does not overflow yet', async () => {
    expect(await land(deep(pane(target())), { container: 'nearest' })).toMatchObject({ page: 0 });
  });
});

test.each([
  ['display: none', deep(target('display:none'))],
  ['a hidden ancestor', deep(`<div hidden>${target()}</div>`)],
  ['content-visibility: hidden', deep(`<div style="content-visibility:hidden">${target()}</div>`)],
  ['display: contents with no children', deep(target('display:contents'))],
])('a target hidden by %s is not found, with one warning', async (_, markup) => {
  expect(await land(markup, {}, 300)).toMatchObject({ result: 'not-found', page: 300 });
  expect(await page.run(() => complaints.splice(0))).toEqual([expect.stringContaining('"t"')]);
});

test.each([
  ['scroll-margin', 'body{zoom:2} #t{scroll-margin:20px}', deep()],
  ['scroll-padding', 'html{zoom:2;scroll-padding:20px}', deep()],
  ['a margin in a pane', '#t{zoom:2;scroll-margin:20px}', pane(deep())],
  ['both in a pane', '#box{zoom:2;scroll-padding:10px} #t{scroll-margin:10px}', pane(deep())],
])('CSS zoom enlarges %s', async (_, css, markup) => {
  await land(`<style>${css}</style>${markup}`);
  const room = await page.run(() => {
    const { height, top } = rect('t');
    // WebKit reports a box in its own zoomed px.
    return (top * 80) / height;
  });
  expect(room).toEqual(near(40, 2));
});

describe('offset', () => {
  test.each([
    ['a number', { offset: 60 }, 60],
    ['a negative number', { offset: -20 }, -20],
    ['a number at the end edge', { offset: 60, block: 'end' }, 500],
    ['a number, centred', { offset: 60, block: 'center' }, 280],
    ['sides', { offset: { top: 10, bottom: 30 }, block: 'end' }, 530],
  ])('as %s', async (_, options, top) => {
    expect(await land(deep(), options)).toMatchObject({ top: near(top) });
  });

  test('adds to scroll-margin', async () => {
    expect((await land(deep(target('scroll-margin:20px')), { offset: 60 })).top).toEqual(near(80));
  });

  test.each(['element', 'ref', 'function'])('as a bar’s %s is read live', async (kind) => {
    const top = await page.run(async (kind) => {
      html(`<div id="bar" style="position:fixed;top:0;width:100%;height:120px"></div>`);
      html(gap(2000) + gap(40, 't') + gap(2000));
      const offsets = {
        element: $('bar'),
        ref: { current: $('bar') },
        function: () => rect('bar').height,
      };
      const scroll = scrollToTarget('t', { offset: offsets[kind], duration: 300, settle: 0 });
      await until(() => scrollY > 0);
      $('bar').style.height = '50px';
      await scroll;
      return topOf('t');
    }, kind);
    expect(top).toEqual(near(50));
  });

  const table = `<table style="width:100%;border-spacing:0"><thead><tr>${'<th style="position:sticky;top:0;height:30px;padding:0"></th>'.repeat(4)}</tr></thead>
    <tr style="height:2000px"><td></td></tr><tr id="t" style="height:40px"><td></td></tr><tr style="height:2000px"><td></td></tr></table>`;
  test.each([
    ['a fixed header', HEADER + deep(), 60],
    ['a sticky header', sticky('top:0;height:70px') + deep(), 70],
    ['stacked bars', HEADER + gap(500) + sticky('top:60px;height:40px') + deep(), 100],
    ['a floating bar', fixed('top:16px;left:30%;width:40%;height:44px') + deep(), 60],
    [
      'a bar that ignores the pointer',
      fixed('inset:0 0 auto;height:60px;pointer-events:none') + deep(),
      60,
    ],
    [
      'a bar that sticks only at the destination',
      deep(`<div>${sticky('top:0;height:45px') + deep()}</div>`),
      45,
    ],
    ['the same from below', deep(`<div>${sticky('top:0;height:45px') + deep()}</div>`), 45, 5000],
    [
      'not one that has let go by then',
      `<div>${sticky('top:0;height:45px') + gap(900)}</div>${deep()}`,
      0,
    ],
    ['not one that comes after the target', deep(target() + sticky('top:0;height:45px')), 0],
    [
      "not the target's own sticky heading",
      HEADER + deep(`<div id="t">${sticky('top:60px;height:45px') + gap(900)}</div>`),
      60,
    ],
    ['not an overlay', HEADER + fixed('inset:0') + deep(), 60],
    ['not a side rail', fixed('top:0;left:0;width:200px;height:300px') + deep(), 0],
    ['not an invisible bar', fixed('inset:0 0 auto;height:60px;opacity:0') + deep(), 0],
    ['not a bar in a faded parent', `<div style="opacity:0">${HEADER}</div>${deep()}`, 0],
    ...['sticky', 'fixed'].map((position) => [
      `what hangs from a ${position} box of no height`,
      gap(100) + hanging(`position:${position}`) + deep(),
      70,
    ]),
    ['not what such a box clips', hanging('position:fixed;overflow:hidden') + deep(), 0],
    ['not a bar that has slid away', sticky('top:0;height:70px;translate:0 -100%') + deep(), 0],
    ['the bar, when the CSS insets are smaller', HEADER + deep(target('scroll-margin:20px')), 60],
    [
      'the CSS insets, when they are larger',
      `<style>html{scroll-padding:50px}</style>${HEADER + deep(target('scroll-margin:40px'))}`,
      90,
    ],
    ['a sticky bar in a pane', pane(sticky('top:0;height:35px') + deep()), 35],
    ['the same with padding', pane(sticky('top:0;height:35px') + deep(), 'padding:10px'), 45],
    ["a table's sticky cells", pane(table), 30],
    [
      "the page's header and the pane's",
      HEADER + deep(pane(sticky('top:0;height:35px') + deep())),
      60,
    ],
    ['a header over a pane that the page cannot move', HEADER + pane(deep()), 60],
    [
      'the same, though it ignores the pointer',
      fixed('inset:0 0 auto;height:60px;pointer-events:none') + pane(deep()),
      60,
    ],
    [
      'not a header behind a dialog',
      HEADER + pane(deep(), 'position:fixed;inset:0;z-index:1;background:#fff'),
      0,
    ],
  ])('auto keeps clear of %s', async (...[, markup, top, from]) => {
    expect(await land(markup, { offset: 'auto' }, from)).toMatchObject({ top: near(top) });
  });

  test.each([
    ['fixed', fixed('inset:auto 0 0;height:50px') + deep()],
    ['sticky', deep() + sticky('bottom:0;height:50px')],
  ])('auto keeps clear of a %s footer', async (_, markup) => {
    expect((await land(markup, { offset: 'auto', block: 'end' })).top).toEqual(near(510));
  });

  test.each(DRIVERS)('auto sees a header that turns fixed on the way (%s)', async (_, driver) => {
    const top = await page.run(async (driver) => {
      html(
        `<div style="height:60px"><div id="bar" style="top:0;width:100%;height:60px"></div></div>`,
      );
      html(gap(2000) + gap(40, 't') + gap(2000));
      addEventListener('scroll', () => scrollY > 900 && ($('bar').style.position = 'fixed'));
      await scrollToTarget('t', { ...driver, offset: 'auto' });
      await rest();
      return topOf('t');
    }, driver);
    expect(top).toEqual(near(60));
  });
});

test.each([
  ['stays put for a target in view', 1800, 1800],
  ['aligns a target that is partly out of view', 1420, 2000],
])('ifNeeded %s', async (_, from, to) => {
  expect((await land(deep(), { ifNeeded: true }, from)).page).toBe(to);
});
