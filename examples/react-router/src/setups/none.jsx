// The same pages with no router: each link to another page is a page load.
import { ScrollProvider } from 'react-scroll-kit';
import { About, basename, Header, Home } from '../pages';

const Link = ({ to, children, ...props }) => (
  <a href={to} {...props}>
    {children}
  </a>
);

export const serverApp = (path) => (
  <ScrollProvider offset={80}>
    <Header Link={Link} root={basename} />
    {path.includes('about') ? <About pricing={`${basename}#pricing`} /> : <Home />}
  </ScrollProvider>
);

export const clientApp = () => serverApp(location.pathname);
