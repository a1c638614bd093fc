// The recipe of docs/routers.md.
import { createRoot } from 'react-dom/client';
import {
  BrowserRouter,
  Link,
  Redirect,
  Route,
  Switch,
  useHistory,
  useLocation,
} from 'react-router-dom-5';
import { ScrollProvider } from 'react-scroll-kit';
import { Late, Page, Shell } from './site.jsx';

function Scrolling({ children }) {
  const history = useHistory();
  const { pathname, search } = useLocation();
  const router = {
    route: pathname + search,
    basePath: history.createHref({ pathname: '/' }),
    navigate: (path, { replace }) => history[replace ? 'replace' : 'push'](path),
  };
  return (
    <ScrollProvider offset={60} router={router}>
      {children}
    </ScrollProvider>
  );
}

createRoot(document.getElementById('root')).render(
  <BrowserRouter>
    <Scrolling>
      <Shell linkTo={(to, { key, ...props }) => <Link key={key} to={to} {...props} />}>
        <Switch>
          <Route path="/b" render={() => <Page key="b" x="b" />} />
          <Route path="/c" render={() => <Page key="c" x="c" />} />
          <Route path="/late" component={Late} />
          <Redirect from="/moved" to="/b" />
          <Route render={() => <Page key="h" x="h" />} />
        </Switch>
      </Shell>
    </Scrolling>
  </BrowserRouter>,
);
