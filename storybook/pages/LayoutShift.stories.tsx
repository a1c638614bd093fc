import { useState } from 'react';
import { ScrollLink, useScrollState } from 'react-scroll-kit';
import { count } from '../shared/parts';
import { withSource } from '../shared/withSource';
import source from './LayoutShift.stories.tsx?raw';
import './pages.css';

function Verdict() {
  const miss = useScrollState({
    select: ({ isScrolling, scrollY }) =>
      isScrolling || !scrollY
        ? null
        : Math.round(document.getElementById('goal')!.getBoundingClientRect().top - 64),
  });
  return (
    <strong role="status">
      {miss !== null && (Math.abs(miss) > 1 ? `Missed by ${miss} px` : 'Landed')}
    </strong>
  );
}

function LayoutShiftPage() {
  const [adverts, setAdverts] = useState(0);
  const [shiftsByItself, setShiftsByItself] = useState(true);
  const shift = () => setAdverts((number) => number + 1);
  const shiftSoon = () => shiftsByItself && setTimeout(shift, 100);

  function reset() {
    setAdverts(0);
    scrollTo({ top: 0, behavior: 'instant' });
  }

  return (
    <div className="kit">
      <style>{'html { scroll-behavior: smooth; scroll-padding-top: 64px }'}</style>
      <header className="bar" style={{ flexWrap: 'nowrap', whiteSpace: 'nowrap', fontSize: 14 }}>
        <a href="#goal" className="button" onClick={shiftSoon}>
          Plain anchor
        </a>
        <ScrollLink to="goal" className="button primary" debug onClick={shiftSoon}>
          ScrollLink
        </ScrollLink>
        <button onClick={shift}>Shift now</button>
        <button onClick={reset}>Reset</button>
        <Verdict />
      </header>
      <main>
        <section className="block">
          <h1>Who lands?</h1>
          <p>Both links go to the same heading. On the way, an advert loads above it.</p>
          <label>
            <input
              type="checkbox"
              style={{ width: 'auto' }}
              checked={shiftsByItself}
              onChange={(event) => setShiftsByItself(event.target.checked)}
            />{' '}
            Load an advert 100 ms after each click
          </label>
        </section>
        {count(8).map((part) => (
          <section key={part} className="block">
            <h2>Part {part}</h2>
          </section>
        ))}
        {count(adverts).map((advert) => (
          <div key={advert} className="advert" style={{ height: 320 }}>
            An advert that loaded late
          </div>
        ))}
        <section id="goal" className="block" style={{ height: '150vh' }}>
          <h2>The heading you asked for</h2>
        </section>
      </main>
    </div>
  );
}

export default {
  title: 'Guides/It did not land',
  id: 'pages-layout-shift',
  parameters: withSource(source),
};
export const LayoutShift = { name: 'It did not land', render: () => <LayoutShiftPage /> };
