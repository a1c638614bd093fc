import type { ReactNode } from 'react';
import Markdown from 'react-markdown';
import { KeepInView, ScrollLink, useHeadings, useScrollSpy } from 'react-scroll-kit';
import { paragraph, range } from '../filler.ts';

const CHAPTERS = ['Products', 'Payments', 'Shipping', 'Returns', 'Webhooks', 'Reports', 'Exports'];

const TEXT = CHAPTERS.flatMap((title, chapter) => [
  `## ${title}`,
  `${paragraph(chapter)} See also [webhooks](#webhooks).`,
  ...['Set up', 'Use', 'Test'].flatMap((verb, part) => [
    `### ${verb} ${title.toLowerCase()}`,
    ...range(3, chapter + part).map((n) => paragraph(n, 4)),
  ]),
]).join('\n\n');

function Contents() {
  const headings = useHeadings({ selector: 'article :is(h2, h3)' });
  const active = useScrollSpy(
    headings.map(({ id }) => id),
    { spyOffset: 60 },
  );
  return (
    <nav
      aria-label="Contents"
      className="sticky top-4 order-last max-h-[70dvh] w-28 shrink-0 overflow-y-auto md:w-44"
    >
      {headings.map(({ id, text, level }) => (
        <KeepInView key={id} when={id === active}>
          <ScrollLink
            to={id}
            aria-current={id === active ? 'location' : undefined}
            className={`block truncate border-l-2 border-slate-200 py-1 aria-[current]:border-indigo-600 aria-[current]:text-indigo-700 ${level === 2 ? 'pl-2 font-medium' : 'pl-4 text-slate-500'}`}
          >
            {text}
          </ScrollLink>
        </KeepInView>
      ))}
    </nav>
  );
}

export function Docs(): ReactNode {
  return (
    <div className="page flex items-start gap-4 md:gap-10">
      {/* First for the keyboard, and on the right for the eye. */}
      <Contents />
      <article className="prose">
        <h1 className="text-2xl font-semibold">Docs</h1>
        <Markdown>{TEXT}</Markdown>
      </article>
    </div>
  );
}
