import { useState } from 'react';
import { RestoreScroll, ScrollLink, ScrollProvider } from 'react-scroll-kit';
import { count } from '../shared/parts';
import { useHashRouter } from '../shared/useHashRouter';
import { useLoaded } from '../shared/useLoaded';
import { withSource } from '../shared/withSource';
import source from './Restoring.stories.tsx?raw';
import './pages.css';

function Feed({ newest, onOpen }: { newest: number; onOpen: () => void }) {
  const isLoaded = useLoaded(500);
  return (
    <main className="feed">
      <h1>Incidents</h1>
      <p>Scroll down, open one, and come back. The list loads late, with three more on top.</p>
      {isLoaded &&
        count(newest)
          .reverse()
          .map((number) => (
            <article key={number} id={`incident-${number}`} className="card">
              <ScrollLink href={`/incidents/${number}`} onClick={onOpen}>
                Incident {number}
              </ScrollLink>
              <p>A probe timed out, and recovered after {20 + ((number * 7) % 40)} seconds.</p>
            </article>
          ))}
    </main>
  );
}

function Site() {
  const router = useHashRouter();
  const [newest, setNewest] = useState(40);
  const [, , incident] = router.route.split('/');
  return (
    <ScrollProvider router={router}>
      <RestoreScroll />
      <div className="kit">
        {incident ? (
          <main className="feed">
            <h1>Incident {incident}</h1>
            <button onClick={() => history.back()}>Back</button>
          </main>
        ) : (
          <Feed newest={newest} onOpen={() => setNewest(newest + 3)} />
        )}
      </div>
    </ScrollProvider>
  );
}

export default {
  title: 'Guides/Back and reload',
  id: 'pages-restoring',
  parameters: withSource(source),
};
export const Restoring = { name: 'Back and reload', render: () => <Site /> };
