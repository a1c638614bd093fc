import {
  KeepInView,
  ScrollLink,
  ScrollProvider,
  useScrollSpy,
  useScrollState,
} from 'react-scroll-kit';
import './pages.css';

const TOPICS = ['monitors', 'alerts', 'incidents', 'schedules', 'status pages', 'tokens']
  .flatMap((noun) => ['List', 'Create', 'Update', 'Delete'].map((verb) => `${verb} ${noun}`))
  .map((title) => ({ title, id: title.toLowerCase().replaceAll(' ', '-') }));

function Contents() {
  const active = useScrollSpy(TOPICS.map(({ id }) => id));
  return (
    <nav aria-label="Contents">
      {TOPICS.map(({ id, title }) => (
        <KeepInView key={id} when={id === active} offset={48}>
          <ScrollLink to={id} spy>
            {title}
          </ScrollLink>
        </KeepInView>
      ))}
    </nav>
  );
}

function Progress() {
  const percent = useScrollState({ select: ({ progress }) => Math.round(progress.y * 100) });
  return <span style={{ marginLeft: 'auto' }}>{percent}% read</span>;
}

const DocumentationPage = () => (
  <ScrollProvider offset="auto">
    <div className="kit">
      <header className="bar">
        <span className="brand">Lighthouse Keeper API</span>
        <Progress />
      </header>
      <div className="manual">
        <Contents />
        <main>
          <section>
            <h1>Reference</h1>
            <p>The table of contents follows you as you read.</p>
          </section>
          {TOPICS.map(({ id, title }) => (
            <section key={id} id={id}>
              <h2>{title}</h2>
              <p>
                Needs a token with access to the project. The answer is JSON, and a list comes in
                pages of fifty. A request that is repeated with the same key takes effect once.
              </p>
              <pre>{`keeper ${title.toLowerCase()} \\\n  --project storefront \\\n  --format json`}</pre>
            </section>
          ))}
        </main>
      </div>
    </div>
  </ScrollProvider>
);

export default { title: 'Guides/Table of contents', id: 'pages-documentation' };
export const Documentation = { name: 'Table of contents', render: () => <DocumentationPage /> };
