import { ScrollArea, ScrollLink, ScrollTo } from 'react-scroll-kit';
import { withSource } from '../shared/withSource';
import source from './Panes.stories.tsx?raw';
import './pages.css';

const CLAUSES = [
  'Parties',
  'Services',
  'Term',
  'Fees',
  'Expenses',
  'Payment',
  'Confidentiality',
  'Ownership',
  'Warranties',
  'Liability',
  'Termination',
  'Notices',
];

const Version = ({ id, title, days }: { id: string; title: string; days: number }) => (
  <ScrollArea id={id} className="card" tabIndex={0} role="region" aria-label={title}>
    <h2>{title}</h2>
    {CLAUSES.map((clause, index) => (
      <div key={clause} id={`${id}-${clause}`}>
        <h3>
          {index + 1}. {clause}
        </h3>
        <p>
          Each party shall meet its obligations under this clause in good faith, and shall tell the
          other in writing of anything that is likely to delay them.{' '}
          {clause === 'Payment' && <mark>Invoices are due within {days} days.</mark>}
        </p>
      </div>
    ))}
  </ScrollArea>
);

const PanesPage = () => (
  <ScrollTo>
    {({ scrollTo, relative }) => (
      <div className="kit">
        <div className="screen">
          <header className="bar">
            <h1>Compare versions</h1>
            <button onClick={() => scrollTo({ y: relative(300), smooth: true })}>Both down</button>
            <button onClick={() => scrollTo({ y: 0, smooth: true })}>Both to top</button>
            <button onClick={() => scrollTo({ id: 'signed', y: 0 })}>Left to top</button>
            <ScrollLink
              to="proposed-Payment"
              container="proposed"
              offset="auto"
              history="none"
              className="button primary"
            >
              Show the change
            </ScrollLink>
          </header>
          <main className="panes">
            <Version id="signed" title="Signed agreement" days={30} />
            <Version id="proposed" title="Proposed renewal" days={14} />
          </main>
        </div>
      </div>
    )}
  </ScrollTo>
);

export default {
  title: 'Guides/Buttons and panes',
  id: 'pages-panes',
  parameters: withSource(source),
};
export const Panes = { name: 'Panes', render: () => <PanesPage /> };
