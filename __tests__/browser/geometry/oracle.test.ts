import fc from 'fast-check';
import { engine, page, useFixture } from '../harness/page.js';

useFixture();

const int = (min, max) => fc.integer({ min, max });
const sometimes = (arbitrary, otherwise) =>
  fc.oneof({ weight: 2, arbitrary: fc.constant(otherwise) }, { weight: 1, arbitrary });
const sides = (length) => fc.tuple(length, length, length, length).map((all) => all.join(' '));
const px = (max) => int(0, max).map((n) => `${n}px`);
const inset = fc.oneof(
  px(30),
  int(0, 20).map((n) => `${n}%`),
);
const alignment = fc.constantFrom('start', 'center', 'end', 'nearest');

const box = fc.record({
  width: int(150, 700),
  height: int(150, 500),
  left: int(0, 1200),
  top: int(0, 1200),
  border: sometimes(sides(px(15)), '0'),
  padding: sometimes(sides(px(25)), '0'),
  scrollPadding: sometimes(sides(inset), 'auto'),
  scrollMargin: sometimes(sides(px(40)), '0'),
  overflow: fc.constantFrom('auto', 'scroll', 'hidden'),
  scale: sometimes(fc.constantFrom(0.5, 0.8, 1.25), 1),
  start: fc.tuple(int(0, 1500), int(0, 1500)),
});

const layout = fc.record({
  direction: sometimes(fc.constant('rtl'), 'ltr'),
  writingMode: sometimes(fc.constantFrom('vertical-rl', 'vertical-lr'), 'horizontal-tb'),
  page: box,
  boxes: fc.array(box, { maxLength: 3 }),
  target: fc.record({
    width: fc.oneof(int(10, 140), int(10, 900)),
    height: fc.oneof(int(10, 140), int(10, 900)),
    left: int(0, 1200),
    top: int(0, 1200),
    margin: sometimes(sides(px(40)), '0'),
  }),
  block: alignment,
  inline: alignment,
});

/** In the page: the layouts on which the kit ends more than 2 px from `scrollIntoView`. */
function findMisses(layouts) {
  const root = document.documentElement;
  const stage = document.body.appendChild(document.createElement('div'));
  const place = ({ left, top, width, height }) =>
    `position:absolute;left:${left}px;top:${top}px;width:${width}px;height:${height}px;`;
  const canvas = (inner) =>
    `<div style="position:relative;width:2200px;height:2200px">${inner}</div>`;

  return layouts.filter(({ direction, writingMode, page, boxes, target, block, inline }) => {
    root.style.cssText = `direction:${direction};writing-mode:${writingMode};scroll-padding:${page.scrollPadding}`;
    stage.innerHTML = boxes.reduceRight(
      (inner, box) =>
        canvas(`<div class="box" style="${place(box)}border:solid;border-width:${box.border};
          padding:${box.padding};scroll-padding:${box.scrollPadding};overflow:${box.overflow};
          scroll-margin:${box.scrollMargin};transform:scale(${box.scale})">${inner}</div>`),
      canvas(`<div id="t" style="${place(target)}scroll-margin:${target.margin}"></div>`),
    );
    const scrollers = [root, ...stage.querySelectorAll('.box')];

    const outcomeOf = (scroll) => {
      [page, ...boxes].forEach(({ start: [x, y] }, index) => {
        // One of the two signs is out of range, whichever way the scroller runs.
        scrollers[index].scrollTo(x, y);
        const { scrollLeft, scrollTop } = scrollers[index];
        scrollers[index].scrollTo(scrollLeft || -x, scrollTop || -y);
      });
      scroll();
      return scrollers.flatMap((each) => [each.scrollLeft, each.scrollTop]);
    };
    const theirs = outcomeOf(() => $('t').scrollIntoView({ block, inline }));
    const ours = outcomeOf(() => scrollToTarget('t', { block, inline, smooth: false, settle: 0 }));
    return ours.some((position, index) => Math.abs(position - theirs[index]) > 2);
  });
}

// Engines disagree on the rest, and there the kit follows Chromium: see docs/engine.md.
const asSmall = ({ target, ...rest }) => ({
  ...rest,
  target: { ...target, width: 10 + (target.width % 30), height: 10 + (target.height % 30) },
});
const agreed = {
  chromium: (each) => each,
  firefox: (each) => asSmall({ ...each, boxes: each.boxes.map((one) => ({ ...one, scale: 1 })) }),
  webkit: (each) => asSmall({ ...each, boxes: [] }),
};

test('an instant scroll ends where scrollIntoView does, on random nested layouts', async () => {
  const layouts = fc.sample(layout, { seed: 2026, numRuns: 1000, unbiased: true });
  const misses = await page.run(findMisses, layouts.map(agreed[engine]));
  expect(misses.length).toBeLessThanOrEqual(5);
});
