// The page that the benchmark drives.
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { landingCases } from '../__tests__/browser/engine/landingCases.ts';
import { chat } from './chat/app.jsx';
import { links, spies } from './contenders.jsx';
import { costs, showArticle } from './costs.jsx';
import { inEachFrame } from './frames.js';

const $ = (id) => document.getElementById(id);
const frame = () => new Promise(requestAnimationFrame);
const render = (element) => flushSync(() => createRoot($('root')).render(element));

function build(markup, rules = '') {
  document.head.insertAdjacentHTML('beforeend', `<style>${rules}</style>`);
  document.body.insertAdjacentHTML('beforeend', markup);
}

// What the landing cases expect of their page.
Object.assign(window, {
  $,
  after: (ms, action) => setTimeout(action, ms),
  rect: (id) => $(id).getBoundingClientRect(),
  topOf: (id) => $(id).getBoundingClientRect().top,
  jump: (top) => scrollTo({ top, behavior: 'instant' }),
  async until(condition) {
    while (!condition()) await frame();
  },
});

const positions = [];

window.bench = {
  links: Object.keys(links),
  spies: Object.keys(spies),
  cases: Object.entries(landingCases).map(([name, { next, reducedMotion }]) => ({
    name,
    next,
    reducedMotion,
  })),

  costs: Object.keys(costs),

  showArticle,
  chat,

  prepareCost(name, isKit) {
    bench.work = costs[name](isKit);
  },

  showCase(name, contender) {
    const { html, css, to = 't', offset, before, onClick, motion } = landingCases[name];
    const Link = links[contender];
    build(html, css);
    render(
      <nav>
        <Link id="link" to={to} offset={offset} /> <Link id="link2" to="second" />
      </nav>,
    );
    before?.();
    if (onClick) addEventListener('click', onClick, { capture: true, once: true });
    if (motion) addEventListener('scroll', () => positions.push(scrollY));
  },

  isRight(name) {
    const { miss = () => topOf('t'), motion } = landingCases[name];
    const between = positions.filter((y) => y > 1 && y < 2999 && y % 600);
    const movedRight = !motion || (motion === 'jump') === !between.length;
    return movedRight && Math.abs(miss()) <= 1;
  },

  showSpy(count, contender) {
    const ids = Array.from({ length: count }, (_, index) => `s${index}`);
    const Spy = spies[contender];
    build(
      ids.map((id) => `<section id="${id}"></section>`).join(''),
      'section { height: 400px } nav { height: 300px; overflow: auto } nav a { display: block } .active { color: red }',
    );
    render(
      <nav>
        <Spy ids={ids} />
      </nav>,
    );
  },

  crossSections: () => inEachFrame(120, (step) => scrollTo(0, step * 100)),
};
