import { useState, type KeyboardEvent } from 'react';
import { KeepInView } from 'react-scroll-kit';
import { withSource } from '../shared/withSource';
import source from './Listbox.stories.tsx?raw';
import './pages.css';

const ZONES = Intl.supportedValuesOf('timeZone').filter((zone) => /^(Europe|Asia)/.test(zone));
const STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};
const NOON = new Date('2026-06-01T12:00Z');

function ListboxPage() {
  const [active, setActive] = useState(0);

  function onKeyDown(event: KeyboardEvent) {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    setActive(Math.min(Math.max(active + step, 0), ZONES.length - 1));
  }

  return (
    <div className="kit">
      <div className="screen">
        <header className="bar">
          <h1 id="title">Choose a time zone</h1>
          <span>Use the arrow keys, Page Up, Page Down, Home and End.</span>
        </header>
        <main className="column">
          <div
            className="card"
            role="listbox"
            tabIndex={0}
            aria-labelledby="title"
            aria-activedescendant={`zone-${active}`}
            onKeyDown={onKeyDown}
          >
            {ZONES.map((timeZone, index) => (
              <KeepInView
                key={timeZone}
                when={index === active}
                id={`zone-${index}`}
                role="option"
                aria-selected={index === active}
                className="line"
                data-on={index === active}
                onClick={() => setActive(index)}
              >
                <span>{timeZone.replaceAll('_', ' ')}</span>
                <span>{NOON.toLocaleTimeString('en-GB', { timeZone, timeStyle: 'short' })}</span>
              </KeepInView>
            ))}
          </div>
        </main>
      </div>
    </div>
  );
}

export default { title: 'More pages/Listbox', id: 'pages-listbox', parameters: withSource(source) };
export const Listbox = { name: 'Listbox', render: () => <ListboxPage /> };
