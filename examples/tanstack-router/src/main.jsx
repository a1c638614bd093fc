import {
  createRootRoute,
  createRoute,
  createRouter,
  Link,
  Outlet,
  RouterProvider,
} from '@tanstack/react-router';
import { createRoot } from 'react-dom/client';
import { RestoreScroll, ScrollLink } from 'react-scroll-kit';
import { ScrollProvider } from 'react-scroll-kit/tanstack-router';

const Root = () => (
  <ScrollProvider offset="auto">
    <RestoreScroll />
    <header>
      <ScrollLink spy asChild>
        <Link id="to-features" to="/" hash="features">
          Features
        </Link>
      </ScrollLink>
      <ScrollLink id="to-pricing" href="/#pricing" spy>
        Pricing
      </ScrollLink>
      <Link id="to-about" to="/about">
        About
      </Link>
    </header>
    <main>
      <Outlet />
    </main>
  </ScrollProvider>
);

const sections = (...titles) =>
  titles.map((title) => (
    <section key={title} id={title.toLowerCase()}>
      <h2>{title}</h2>
    </section>
  ));

const root = createRootRoute({ component: Root });
const routeTree = root.addChildren([
  createRoute({
    getParentRoute: () => root,
    path: '/',
    loader: () => new Promise((loaded) => setTimeout(loaded, 300)),
    component: () => sections('Home', 'Features', 'Pricing', 'Contact'),
  }),
  createRoute({ getParentRoute: () => root, path: '/about', component: () => sections('About') }),
]);

createRoot(document.getElementById('root')).render(
  <RouterProvider router={createRouter({ routeTree })} />,
);
