// Each link to another page is a page load.
import { createRoot } from 'react-dom/client';
import { ScrollProvider } from 'react-scroll-kit';
import { Late, Page, Shell } from './site.jsx';

const name = location.pathname.slice(1) || 'h';

createRoot(document.getElementById('root')).render(
  <ScrollProvider offset={60}>
    <Shell
      linkTo={(href, { key, children, id }) => (
        <a key={key} id={id} href={href}>
          {children}
        </a>
      )}
    >
      {name === 'late' ? <Late /> : <Page x={name} />}
    </Shell>
  </ScrollProvider>,
);
