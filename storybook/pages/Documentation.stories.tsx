import {
  KeepInView,
  ScrollLink,
  ScrollProvider,
  useHeadings,
  useScrollSpy,
  useScrollState,
} from 'react-scroll-kit';
import { withSource } from '../shared/withSource';
import source from './Documentation.stories.tsx?raw';
import './pages.css';

const NOUNS = ['monitors', 'alerts', 'incidents', 'schedules', 'status pages', 'tokens'];

/** As a CMS or a Markdown renderer gives it: headings with no ids, and plain links. */
const HTML =
  '<h1>Reference</h1><p>Begin with <a href="#create-tokens">a token</a>.</p>' +
  NOUNS.map(
    (noun) =>
      `<h2>About ${noun}</h2>` +
      ['List', 'Create', 'Delete']
        .map(
          (verb) => `<h3>${verb} ${noun}</h3>
            <p>Needs <a href="#create-tokens">a token</a> with access to the project. The answer is
            JSON, and a request that is repeated with the same key takes effect once.</p>
            <pre>keeper ${verb.toLowerCase()} ${noun} --project storefront</pre>`,
        )
        .join(''),
  ).join('');

function Contents() {
  const headings = useHeadings({ selector: 'article :is(h2, h3)' });
  const active = useScrollSpy(headings.map(({ id }) => id));
  return (
    <nav aria-label="Contents">
      {headings.map(({ id, text, level }) => (
        <KeepInView key={id} when={id === active} offset={48}>
          <ScrollLink to={id} spy data-level={level}>
            {text}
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
  <ScrollProvider offset="auto" anchors>
    <div className="kit">
      <header className="bar">
        <span className="brand">Lighthouse Keeper API</span>
        <Progress />
      </header>
      <div className="manual">
        <Contents />
        <main>
          <article dangerouslySetInnerHTML={{ __html: HTML }} />
          <p>
            <ScrollLink to="top">Back to top</ScrollLink>
          </p>
        </main>
      </div>
    </div>
  </ScrollProvider>
);

export default {
  title: 'Guides/Table of contents',
  id: 'pages-documentation',
  parameters: withSource(source),
};
export const Documentation = { name: 'Table of contents', render: () => <DocumentationPage /> };
