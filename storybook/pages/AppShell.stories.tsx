import { RestoreScroll, ScrollLink, ScrollProvider, useScrollState } from 'react-scroll-kit';
import { CHAPTERS, Chapters } from '../shared/parts';
import { withSource } from '../shared/withSource';
import source from './AppShell.stories.tsx?raw';
import './pages.css';

function Progress() {
  const percent = useScrollState({
    container: 'page',
    select: ({ progress }) => Math.round(progress.y * 100),
  });
  return <progress aria-label="Read so far" max={100} value={percent} />;
}

function Shell() {
  return (
    <ScrollProvider spyOffset={60}>
      <RestoreScroll />
      <div className="kit" style={{ display: 'flex', flexDirection: 'column', height: '100dvh' }}>
        <header className="bar" style={{ flex: 'none' }}>
          <h1 className="brand">Handbook</h1>
          {CHAPTERS.map((id) => (
            <ScrollLink key={id} to={id} spy>
              {id}
            </ScrollLink>
          ))}
          <ScrollLink to="top" history="none">
            Top
          </ScrollLink>
          <Progress />
        </header>
        <div id="page" tabIndex={0} style={{ position: 'relative', flex: 1, overflow: 'auto' }}>
          <Chapters />
        </div>
      </div>
    </ScrollProvider>
  );
}

export default {
  title: 'Guides/App shell',
  id: 'pages-shell',
  parameters: withSource(source),
};
export const AppShell = { name: 'App shell', render: () => <Shell /> };
