import { AutoScrollContainer, ScrollLink } from 'react-scroll-kit/lazy';
import { Chapters } from '../shared/parts';
import { withSource } from '../shared/withSource';
import source from './Lazy.stories.tsx?raw';
import './pages.css';

const LazyPage = () => (
  <div className="kit">
    <header className="bar">
      <h1 className="brand">Code that comes later</h1>
      <nav>
        <ScrollLink to="two" offset="auto" spy>
          Two
        </ScrollLink>
        <ScrollLink to="sign-up" offset="auto" spy>
          Sign up
        </ScrollLink>
      </nav>
    </header>
    <Chapters />
    <AutoScrollContainer page asChild>
      <form id="sign-up" className="card" aria-label="Sign up" onSubmit={(e) => e.preventDefault()}>
        <label>
          Email <input type="email" required />
        </label>{' '}
        <button className="primary">Send me the next chapter</button>
      </form>
    </AutoScrollContainer>
  </div>
);

export default { title: 'Guides/Lazy', id: 'pages-lazy', parameters: withSource(source) };
export const Lazy = { name: 'Lazy', render: () => <LazyPage /> };
