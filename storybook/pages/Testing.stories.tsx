import { useState } from 'react';
import { ScrollLink, ScrollProvider } from 'react-scroll-kit';
import { Chapters } from '../shared/parts';
import { withSource } from '../shared/withSource';
import source from './Testing.stories.tsx?raw';
import './pages.css';

function TestingPage() {
  const [result, setResult] = useState('none yet');
  return (
    <ScrollProvider offset="auto" onStart={() => setResult('under way')} onEnd={setResult}>
      <div className="kit">
        <header className="bar">
          <h1 className="brand">What a test can wait for</h1>
          <output>onEnd: {result}</output>
          <nav>
            <ScrollLink to="one">One</ScrollLink>
            <ScrollLink to="three">Three</ScrollLink>
            <ScrollLink to="nowhere" waitFor={0} history="none">
              Missing
            </ScrollLink>
          </nav>
        </header>
        <Chapters />
      </div>
    </ScrollProvider>
  );
}

export default { title: 'Guides/Testing', id: 'pages-testing', parameters: withSource(source) };
export const Testing = { name: 'Testing', render: () => <TestingPage /> };
