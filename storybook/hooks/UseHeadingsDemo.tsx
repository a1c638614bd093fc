import { ScrollLink, useHeadings, type UseHeadingsOptions } from 'react-scroll-kit';
import { Chapters } from '../shared/parts';

/** `useHeadings(options)` gives the visible headings, and an id to each that has none. */
export function UseHeadingsDemo(options: UseHeadingsOptions) {
  const headings = useHeadings(options);
  return (
    <div className="kit">
      <nav className="bar">
        {headings.map(({ id, text }) => (
          <ScrollLink key={id} to={id} offset="auto" spy>
            {text}
          </ScrollLink>
        ))}
      </nav>
      <Chapters />
    </div>
  );
}
