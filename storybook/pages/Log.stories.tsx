import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef } from 'react';
import { ScrollLink, ScrollProvider, useReveal } from 'react-scroll-kit';
import { count } from '../shared/parts';
import { withSource } from '../shared/withSource';
import source from './Log.stories.tsx?raw';
import './pages.css';

const PROBLEMS = new Map([
  [412, 'warning: the image cache is cold'],
  [
    3000,
    'error: checkout.test.ts timed out\n    at pay (checkout.ts:88)\n    at run (runner.ts:12)',
  ],
  [4871, 'error: the bundle is over its limit\n    main.js: 312 kB of 300 kB'],
]);
const LINES = count(5000).map((number) => ({
  number,
  id: `line-${number}`,
  text:
    PROBLEMS.get(number) ??
    `compiled src/module-${(number * 37) % 997}.ts in ${3 + (number % 40)} ms${number % 9 ? '' : '\n    cache miss, written to disk'}`,
}));

function Lines() {
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing here is memoised
  const list = useVirtualizer({
    count: LINES.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => 24,
    useFlushSync: false,
  });
  useReveal((id) => {
    const index = LINES.findIndex((line) => line.id === id);
    if (index >= 0) list.scrollToIndex(index);
    return index >= 0;
  });

  return (
    <div ref={scroller} className="log" role="log" aria-label="Build output">
      <div style={{ position: 'relative', height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start }) => {
          const { id, number, text } = LINES[index]!;
          return (
            <div
              key={id}
              id={id}
              ref={list.measureElement}
              data-index={index}
              data-problem={PROBLEMS.has(number)}
              style={{ top: start }}
            >
              <ScrollLink to={id}>{number}</ScrollLink>
              <pre>{text}</pre>
            </div>
          );
        })}
      </div>
    </div>
  );
}

const LogPage = () => (
  <ScrollProvider offset={96}>
    <div className="kit">
      <div className="screen">
        <header className="bar">
          <h1>Build 2041 failed</h1>
          <nav aria-label="Problems">
            {[...PROBLEMS].map(([number, text]) => (
              <ScrollLink key={number} to={`line-${number}`}>
                {text.split(':')[0]} at {number}
              </ScrollLink>
            ))}
          </nav>
        </header>
        <main className="sheet">
          <Lines />
        </main>
      </div>
    </div>
  </ScrollProvider>
);

export default {
  title: 'Guides/Virtual lists and tabs',
  id: 'pages-log',
  parameters: withSource(source),
};
export const Log = { name: 'Virtual lists and tabs', render: () => <LogPage /> };
