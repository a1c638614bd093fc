import {
  createBrowserRouter,
  createStaticHandler,
  createStaticRouter,
  Link,
  Outlet,
  RouterProvider,
  ScrollRestoration,
  StaticRouterProvider,
} from 'react-router';
import { ScrollProvider } from 'react-scroll-kit/react-router';
import { About, basename, Header, Home } from '../pages';

const Root = () => (
  <ScrollProvider offset={80}>
    <Header Link={Link} />
    <Outlet />
    <ScrollRestoration />
  </ScrollProvider>
);

const routes = [
  {
    Component: Root,
    children: [
      { index: true, Component: Home },
      { path: 'about', Component: About },
    ],
  },
];

export const clientApp = () => (
  <RouterProvider router={createBrowserRouter(routes, { basename })} />
);

export async function serverApp(path) {
  const handler = createStaticHandler(routes, { basename });
  const context = await handler.query(new Request(`http://localhost${path}`));
  const router = createStaticRouter(handler.dataRoutes, context);
  return <StaticRouterProvider router={router} context={context} hydrate={false} />;
}
