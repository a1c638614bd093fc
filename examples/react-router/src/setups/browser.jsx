import { BrowserRouter, Link, Route, Routes, StaticRouter } from 'react-router';
import { ScrollProvider } from 'react-scroll-kit/react-router';
import { About, basename, Header, Home } from '../pages';

const site = (
  <ScrollProvider offset={80}>
    <Header Link={Link} />
    <Routes>
      <Route index element={<Home />} />
      <Route path="about" element={<About />} />
    </Routes>
  </ScrollProvider>
);

export const clientApp = () => <BrowserRouter basename={basename}>{site}</BrowserRouter>;

export const serverApp = (path) => (
  <StaticRouter basename={basename} location={path}>
    {site}
  </StaticRouter>
);
