import { ScrollLink, ScrollProvider } from 'react-scroll-kit';
import { Chapters } from '../shared/parts';
import { useHashRouter } from '../shared/useHashRouter';
import { useLoaded } from '../shared/useLoaded';
import { withSource } from '../shared/withSource';
import source from './AcrossPages.stories.tsx?raw';
import './pages.css';

const Home = () => (
  <main className="block">
    <h1>Home</h1>
    <p>The handbook is another page, and its chapters take 600 ms to load.</p>
    <ScrollLink href="/handbook#three" className="button primary">
      Read chapter three
    </ScrollLink>
  </main>
);

const Handbook = () => (useLoaded(600) ? <Chapters /> : <main className="block">Loading…</main>);

function Site() {
  const router = useHashRouter();
  return (
    <ScrollProvider router={router} offset="auto">
      <div className="kit">
        <header className="bar">
          <span className="brand">Lighthouse Keeper</span>
          <nav>
            <ScrollLink href="/">Home</ScrollLink>
            <ScrollLink href="/handbook#two" spy>
              Two
            </ScrollLink>
            <ScrollLink href="/handbook#three" spy>
              Three
            </ScrollLink>
          </nav>
        </header>
        {router.route === '/handbook' ? <Handbook /> : <Home />}
      </div>
    </ScrollProvider>
  );
}

export default {
  title: 'Guides/Links across pages',
  id: 'pages-across',
  parameters: withSource(source),
};
export const Across = { name: 'Links across pages', render: () => <Site /> };
