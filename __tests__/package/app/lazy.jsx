import { createRoot } from 'react-dom/client';
import { ScrollLink, ScrollProvider } from 'react-scroll-kit/lazy';

createRoot(document.getElementById('root')).render(
  <ScrollProvider offset={40} debug>
    <ScrollLink id="link" to="target" spy>
      Go
    </ScrollLink>
    <p id="target" style={{ margin: '2000px 0' }}>
      FAQ
    </p>
  </ScrollProvider>,
);
