// Work on large and restless pages: the kit, and the baseline that it is held against.
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Link } from 'react-scroll';
import { ScrollLink, scrollToTarget, StickToBottom } from 'react-scroll-kit';
import { StickToBottom as Peer } from 'use-stick-to-bottom';
import { inEachFrame, inFrame } from './frames.js';

const $ = (id) => document.getElementById(id);
const range = (length) => Array.from({ length }, (_, index) => index);
let root;
const render = (element) => flushSync(() => (root ??= createRoot($('root'))).render(element));

/** A sticky header and 100 sections, with `elements` in all. */
function buildDocument(elements) {
  const paragraphs = '<p><b>Some</b> <i>words</i> <u>and</u> <a>more</a></p>'.repeat(
    elements / 500,
  );
  document.body.insertAdjacentHTML(
    'beforeend',
    '<style>header { position: sticky; top: 0; height: 60px } nav { height: 300px; overflow: auto }</style>' +
      '<header><span id="spinner">…</span></header>' +
      range(100)
        .map((n) => `<section id="s${n}">${paragraphs}</section>`)
        .join(''),
  );
}

const Links = ({ count, isKit }) => (
  <nav>
    {range(count).map((n) =>
      isKit ? (
        <ScrollLink key={n} to={`s${n}`} spy offset="auto">
          Link
        </ScrollLink>
      ) : (
        <Link key={n} to={`s${n}`} spy offset={-60}>
          Link
        </Link>
      ),
    )}
  </nav>
);

/** One link to the middle of such a document: the kit's, or a plain smooth anchor. */
export function showArticle(elements, isKit) {
  buildDocument(elements);
  render(
    <nav style={{ height: 'auto' }}>
      {isKit ? (
        <ScrollLink id="link" to="s50" offset="auto">
          Go
        </ScrollLink>
      ) : (
        <a id="link" href="#s50">
          <style>{'html { scroll-behavior: smooth; scroll-padding-top: 60px }'}</style>
          Go
        </a>
      )}
    </nav>,
  );
  addEventListener('pointerdown', () => performance.mark('press'), true);
  const mark = (frame) => frame === 2 && performance.mark('painted');
  const secondFrame = new Promise((done) =>
    addEventListener('click', () => done(inEachFrame(2, mark)), { capture: true }),
  );
  bench.afterClick = () => secondFrame;
}

const jump = (elements) => (isKit) => {
  buildDocument(elements);
  return async () => {
    await inFrame(() => scrollToTarget('s50', { smooth: false, offset: isKit ? 'auto' : 60 }));
    // The hold is part of the cost.
    await new Promise((done) => setTimeout(done, 1100));
    if (Math.abs($('s50').getBoundingClientRect().top - 60) > 1) throw new Error('It missed.');
  };
};

const idleSpy = (change) => (isKit) => {
  buildDocument(20_000);
  render(<Links count={100} isKit={isKit} />);
  return () => inEachFrame(120, change);
};

const stream = (follow) => (isKit) => {
  const rows = [
    ...range(2000).map((n) => <p key={n}>Message {n}</p>),
    <p key="reply" id="reply" />,
  ];
  const style = { height: 400 };
  render(
    isKit ? (
      <StickToBottom style={style} follow={follow}>
        {rows}
      </StickToBottom>
    ) : (
      <Peer style={style} initial="instant" resize={follow === 'instant' ? follow : undefined}>
        <Peer.Content>{rows}</Peer.Content>
      </Peer>
    ),
  );
  return async () => {
    await inEachFrame(120, () => $('reply').append('A few more words of a long reply arrive. '));
    if ($('reply').getBoundingClientRect().bottom > 800) throw new Error('It did not follow.');
  };
};

/** Each sets up its page for the kit or for the baseline, and gives the work to be measured. */
export const costs = {
  'offset="auto", 5,000 elements': jump(5000),
  'offset="auto", 50,000 elements': jump(50_000),
  'idle spy, a style changes': idleSpy((step) => ($('spinner').style.opacity = step / 120)),
  'idle spy, a height changes': idleSpy((step) => ($('s99').lastChild.style.height = `${step}px`)),
  'render 1000 spying links ten times'(isKit) {
    const sections = range(1000).map((n) => `<section id="s${n}" style="height:400px"></section>`);
    document.body.insertAdjacentHTML('beforeend', sections.join(''));
    return () => inEachFrame(10, () => render(<Links count={1000} isKit={isKit} />));
  },
  'a reply streams': stream('instant'),
  'a reply streams, follow="smooth"': stream('smooth'),
};
