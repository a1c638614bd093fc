import { useRef, useState, type MouseEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { ScrollLink, useScrollState } from 'react-scroll-kit';
import { count } from '../shared/parts';
import './pages.css';

const HEADER = 52;

type SiteProps = { name: string; target: string; children: ReactNode };

/** A small site on which an advert loads 100 ms after each click on its link. */
function Site({ name, target, children }: SiteProps) {
  const pane = useRef<HTMLDivElement>(null);
  const [adverts, setAdverts] = useState(0);
  const miss = useScrollState({
    container: pane,
    select: ({ isScrolling, scrollY }) =>
      isScrolling || !scrollY
        ? null
        : Math.round(document.getElementById(target)!.offsetTop - scrollY - HEADER),
  });

  function onClickCapture(event: MouseEvent) {
    if (!(event.target as Element).closest('a')) return;
    setTimeout(setAdverts, 100, adverts + 1);
  }

  const hasLanded = Math.abs(miss ?? 0) <= 1;
  return (
    <figure>
      <figcaption>
        {name}
        <strong role="status" className={hasLanded ? 'good' : 'error'}>
          {miss !== null && (hasLanded ? 'Landed' : `Missed by ${miss} px`)}
        </strong>
      </figcaption>
      <div ref={pane} className="site" onClickCapture={onClickCapture}>
        <div className="top" style={{ height: HEADER }}>
          {children}
        </div>
        {count(8).map((part) => (
          <div key={part} className="block">
            Part {part}
          </div>
        ))}
        {count(adverts).map((advert) => (
          <div key={advert} className="advert" style={{ height: 160 }}>
            An advert that loaded late
          </div>
        ))}
        <div id={target} className="block" style={{ height: '100%' }}>
          <h2>Pricing</h2>
        </div>
      </div>
    </figure>
  );
}

function ComparisonPage() {
  const [round, setRound] = useState(0);

  function clickBoth() {
    flushSync(() => setRound(round + 1));
    for (const link of document.querySelectorAll<HTMLElement>('.site a')) link.click();
  }

  return (
    <main className="kit comparison">
      <h1>react-scroll-kit</h1>
      <p>Scrolling for React that always lands, even when the page shifts on the way.</p>
      <div className="row">
        <button className="primary" onClick={clickBoth}>
          Click both links
        </button>
        <code>{'<ScrollLink to="pricing" offset="auto">Pricing</ScrollLink>'}</code>
      </div>
      <div key={round} className="sites">
        <Site name="Plain anchor" target="plain-pricing">
          <a href="#plain-pricing">Pricing</a>
        </Site>
        <Site name="ScrollLink" target="pricing">
          <ScrollLink to="pricing" offset="auto">
            Pricing
          </ScrollLink>
        </Site>
      </div>
    </main>
  );
}

export default { title: 'Start/Comparison', id: 'pages-comparison' };
export const Comparison = { render: () => <ComparisonPage /> };
