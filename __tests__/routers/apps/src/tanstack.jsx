// TanStack Router. MODE is `entry`, `hash`, or `prop` for a router that is wired by hand.
import * as tanstack from '@tanstack/react-router';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { ScrollProvider as PlainProvider } from 'react-scroll-kit';
import { ScrollProvider } from 'react-scroll-kit/tanstack-router';
import { Late, Page, setup, Shell, slowly } from './site.jsx';

const { Link, Navigate, Outlet } = tanstack;

function WiredByHand(props) {
  const { pathname, searchStr } = tanstack.useRouterState({
    select: (state) => state.resolvedLocation ?? state.location,
  });
  const navigate = (href, { replace }) =>
    router.navigate({ href, replace, resetScroll: false, hashScrollIntoView: false });
  return <PlainProvider {...props} router={{ route: pathname + searchStr, navigate }} />;
}

function linkTo(href, { key, ...props }) {
  const [to, hash] = href.split('#');
  return <Link key={key} to={to || '.'} hash={hash} {...props} />;
}

/** What the app has been told of navigations. */
const heard = (window.heard = []);

function Blocker() {
  const [isOn, block] = useState(false);
  const { status, proceed, reset } = tanstack.useBlocker({
    shouldBlockFn: () => (heard.push('blocker'), isOn),
    withResolver: true,
    enableBeforeUnload: false,
  });
  Object.assign(window, { block, blocker: { state: status, proceed, reset } });
  return null;
}

const navigate = (to, { mask, search } = {}) =>
  router.navigate({ to, search, ...(mask && { mask: { to: mask } }) });

function Root() {
  const Provider = process.env.MODE === 'prop' ? WiredByHand : ScrollProvider;
  const { state } = tanstack.useLocation();
  return (
    <Provider offset={60}>
      <Shell linkTo={linkTo} tools={{ state, navigate, invalidate: () => router.invalidate() }}>
        <Outlet />
      </Shell>
      <Blocker />
    </Provider>
  );
}

const root = tanstack.createRootRoute({
  component: Root,
  beforeLoad: () => void heard.push('beforeLoad'),
});
const route = (path, options) =>
  tanstack.createRoute({ getParentRoute: () => root, path, ...options });
const page = (x) => ({ component: () => <Page x={x} /> });

const router = tanstack.createRouter({
  ...(process.env.MODE === 'hash' && { history: tanstack.createHashHistory() }),
  defaultViewTransition: setup().hasTransitions,
  scrollRestoration: !setup().restores,
  routeTree: root.addChildren([
    route('/', page('h')),
    route('/b', { ...page('b'), loader: () => (window.loads = (window.loads ?? 0) + 1) }),
    route('/c', page('c')),
    route('/wiki/$name', { ...page('w'), loader: ({ params }) => (window.wikiPage = params.name) }),
    route('/late', { component: Late }),
    route('/slow', { ...page('s'), loader: slowly }),
    route('/search', { ...page('q'), validateSearch: (search) => ({ page: 1, ...search }) }),
    route('/moved', { component: () => <Navigate to="/b" replace /> }),
    route('/old', {
      beforeLoad() {
        throw tanstack.redirect({ to: '/b' });
      },
    }),
  ]),
});

createRoot(document.getElementById('root')).render(<tanstack.RouterProvider router={router} />);
