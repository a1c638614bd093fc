import { useRef } from 'react';
import { ScrollLink, ScrollProvider } from 'react-scroll-kit';
import { CHAPTERS, Chapters } from '../shared/parts';
import { withSource } from '../shared/withSource';
import source from './Drawer.stories.tsx?raw';
import './pages.css';

function DrawerPage() {
  const drawer = useRef<HTMLDialogElement>(null);
  return (
    <ScrollProvider offset="auto">
      <div className="kit">
        <header className="bar">
          <button onClick={() => drawer.current?.showModal()}>Menu</button>
          <h1 className="brand">Handbook</h1>
        </header>
        <dialog ref={drawer} className="drawer" aria-label="Menu">
          <nav>
            {CHAPTERS.map((id) => (
              <ScrollLink key={id} to={id} spy onClick={() => drawer.current?.close()}>
                Chapter {id}
              </ScrollLink>
            ))}
          </nav>
        </dialog>
        <Chapters />
      </div>
    </ScrollProvider>
  );
}

export default {
  title: 'Guides/Menu or drawer',
  id: 'pages-drawer',
  parameters: withSource(source),
};
export const Drawer = { name: 'Menu or drawer', render: () => <DrawerPage /> };
