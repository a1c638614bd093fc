// React Router 6 or 7. MODE is `data`, `browser` or `hash`.
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import * as router from 'react-router-dom';
import { ScrollProvider } from 'react-scroll-kit/react-router';
import { Late, Page, setup, Shell, slowly } from './site.jsx';

const { Link, Navigate, Outlet, ScrollRestoration } = router;
const isData = process.env.MODE === 'data';
const future = { v7_startTransition: false, v7_relativeSplatPath: true };

function Blocker() {
  const [isOn, block] = useState(false);
  Object.assign(window, { block, blocker: router.useBlocker(isOn) });
  return null;
}

function Root() {
  const tools = { navigate: router.useNavigate(), location: router.useLocation() };
  return (
    <ScrollProvider offset={60}>
      <Shell
        linkTo={(to, { key, ...props }) => <Link key={key} to={to} {...props} />}
        tools={{ ...tools, state: tools.location.state }}
      >
        <Outlet />
      </Shell>
      {isData && <Blocker />}
      {isData && !setup().restores && <ScrollRestoration />}
    </ScrollProvider>
  );
}

const routes = [
  {
    Component: Root,
    loader: () => (window.loads = (window.loads ?? 0) + 1),
    hydrateFallbackElement: <p />,
    children: [
      { index: true, element: <Page key="h" x="h" /> },
      { path: 'b', element: <Page key="b" x="b" /> },
      { path: 'c', element: <Page key="c" x="c" /> },
      { path: 'late', Component: Late },
      { path: 'slow', loader: slowly, element: <Page key="s" x="s" /> },
      { path: 'old', loader: () => router.redirect('/b'), element: null },
      { path: 'moved', element: <Navigate to="/b" replace /> },
    ],
  },
];

const Routes = () => router.useRoutes(routes);
const Router = process.env.MODE === 'hash' ? router.HashRouter : router.BrowserRouter;

createRoot(document.getElementById('root')).render(
  isData ? (
    <router.RouterProvider router={router.createBrowserRouter(routes)} future={future} />
  ) : (
    <Router future={future}>
      <Routes />
    </Router>
  ),
);
