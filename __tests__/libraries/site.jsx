// The site that the random visits go to, put together from the guides.
import '../browser/harness/fixture.tsx';
import { useWindowVirtualizer } from '@tanstack/react-virtual';
import { Tabs } from 'radix-ui';
import { createBrowserRouter, Link, Outlet, RouterProvider, useLocation } from 'react-router';
import { ScrollProvider } from '../../components/routers/react-router.tsx';
import { LINKS } from '../visits/steps.ts';

const range = (length) => Array.from({ length }, (_, index) => index);

/** How often the content has grown. It outlasts a reload, as a server's would. */
const useGrowth = () =>
  React.useSyncExternalStore(
    (notify) => (addEventListener('grow', notify), () => removeEventListener('grow', notify)),
    () => Number(sessionStorage.growth ?? 0),
  );
const Banner = () => <Gap id="banner" h={200 + 130 * useGrowth()} />;

const Section = ({ id, children }) => (
  <section id={id}>
    {range(6).map((n) => (
      <Gap key={n} id={`${id}-${n}`} h={200}>
        {id} {n}
      </Gap>
    ))}
    {children}
  </section>
);

function Settings() {
  const [tab, setTab] = React.useState('profile');
  useReveal((id) => id === 'invoices' && (setTab('billing'), true));
  return (
    <Tabs.Root value={tab} style={{ height: 300 }}>
      <Tabs.Content value="billing">
        <Gap id="invoices" h={300} />
      </Tabs.Content>
    </Tabs.Root>
  );
}

const Home = () => (
  <>
    <Section id="intro" />
    <Section id="usage">
      <Settings />
    </Section>
    <Section id="faq" />
    <Gap id="footer" h={150} />
  </>
);

function Log() {
  const list = useWindowVirtualizer({
    count: 1000,
    estimateSize: () => 50,
    overscan: 5,
    scrollMargin: 260 + 130 * useGrowth(),
    useFlushSync: false,
  });
  useReveal((id) => /^row-\d+$/.test(id) && (list.scrollToIndex(+id.slice(4)), true));
  return (
    <div style={{ position: 'relative', height: list.getTotalSize() }}>
      {list.getVirtualItems().map(({ index }) => (
        <Gap
          key={index}
          id={`row-${index}`}
          h={50}
          style={{ position: 'absolute', top: index * 50 }}
        >
          Row {index}
        </Gap>
      ))}
    </div>
  );
}

function Form() {
  const { register, handleSubmit, formState } = useForm({ shouldFocusError: false });
  return (
    <>
      <AutoScrollContainer style={{ height: 300 }}>
        <form id="form" onSubmit={handleSubmit(() => {})}>
          {range(9).map((n) => (
            <label key={n} style={{ display: 'block', padding: 40 }}>
              Field {n}
              <input
                id={`field-${n}`}
                aria-invalid={!!formState.errors[`f${n}`]}
                {...register(`f${n}`, { required: n === 7 })}
              />
            </label>
          ))}
        </form>
      </AutoScrollContainer>
      <Section id="terms" />
      <Section id="privacy" />
    </>
  );
}

function Layout() {
  const { key } = useLocation();
  React.useEffect(() => void (window.renderedKey = key), [key]);
  return (
    <ScrollProvider offset="auto" onEnd={() => (window.endedAt = performance.now())}>
      <RestoreScroll waitFor={1000} />
      <header
        id="header"
        style={{ position: 'sticky', top: 0, zIndex: 1, height: 60, background: 'white' }}
      >
        {Object.entries(LINKS).map(([name, href]) =>
          href.includes('#') ? (
            <ScrollLink key={name} id={`to-${name}`} href={href} spy={name !== 'invoices'}>
              {name}
            </ScrollLink>
          ) : (
            <Link key={name} id={`to-${name}`} to={href}>
              {name}
            </Link>
          ),
        )}
        <button id="send" form="form">
          Send
        </button>
      </header>
      <StickToBottom
        id="chat"
        style={{ position: 'fixed', right: 20, bottom: 0, width: 80, height: '30vh' }}
      >
        {range(20 + 3 * useGrowth()).map((n) => (
          <Gap key={n} id={`message-${n}`} h={30} />
        ))}
      </StickToBottom>
      <main>
        <Banner />
        <Outlet />
      </main>
    </ScrollProvider>
  );
}

const pages = [
  { index: true, Component: Home },
  { path: 'log', Component: Log },
  { path: 'form', Component: Form },
];
css('header a { display: inline-block; padding: 4px }');
render(<RouterProvider router={createBrowserRouter([{ Component: Layout, children: pages }])} />);
