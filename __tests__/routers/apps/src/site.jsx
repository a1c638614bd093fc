'use client';
// The site that every router shows. A test says what it wants on `window.setup` before the page
// loads, and asks for links through `window.site`.
import { useEffect, useLayoutEffect, useState } from 'react';
import { useScrollSpy, useScrollTo } from 'react-scroll-kit';
import { RestoreScroll, ScrollLink, ScrollProvider } from 'react-scroll-kit';
import { ScrollLink as LazyLink } from 'react-scroll-kit/lazy';

export const setup = () => globalThis.setup ?? {};

function Spy() {
  useScrollSpy(['h1', 'h2', 'h3'], { history: 'replace' });
  return null;
}

function ScrollAtMount() {
  const scrollTo = useScrollTo();
  useLayoutEffect(() => void (setup().atMount && scrollTo(setup().atMount)), [scrollTo]);
  return null;
}

/** `linkTo(href, props)` makes the router's own Link. `tools` are added to `window.site`. */
export function Shell({ linkTo, tools, children }) {
  const [links, setLinks] = useState([]);
  const [hasSpy, setSpy] = useState(false);
  const scrollTo = useScrollTo();
  useEffect(() => {
    window.results ??= [];
    window.site = { setLinks, setSpy, scrollTo, ...tools };
  });

  const onEnd = (result) => window.results.push(result);
  const render = ({ id, kind = 'kit', href, own, isLazy, ...props }) => {
    const ownLink = linkTo(href, { key: id, id, children: id, ...own });
    if (kind === 'own') return ownLink;
    if (kind === 'plain')
      return (
        <a key={id} id={id} href={href}>
          {id}
        </a>
      );
    const Link = isLazy ? LazyLink : ScrollLink;
    return (
      <Link
        key={id}
        onEnd={onEnd}
        {...props}
        {...(kind === 'kit' ? { id, href } : { asChild: true })}
      >
        {kind === 'kit' ? id : ownLink}
      </Link>
    );
  };
  return (
    <ScrollProvider anchors={setup().anchors}>
      {setup().restores && <RestoreScroll panes="main" />}
      {hasSpy && <Spy />}
      <nav>{links.map(render)}</nav>
      <main>{children}</main>
      <ScrollAtMount />
    </ScrollProvider>
  );
}

/** Sections `x1`, `x2` and `x3`, at 1000, 2000 and 3000. */
export const Page = ({ x }) => (
  <div data-page={x}>
    <div className="above" />
    {[1, 2, 3, 4, 5].map((n) => (
      <section key={n} id={x + n}>
        {x + n}
      </section>
    ))}
  </div>
);

/** Nothing finishes loading while a test keeps `window.loading` pending. */
const after = (ms) => new Promise((done) => setTimeout(done, ms)).then(() => globalThis.loading);

export function Late() {
  const [isLoaded, load] = useState(false);
  useEffect(() => {
    let isShown = true;
    void after(700).then(() => isShown && load(true));
    // A page that is kept hidden loads again, as one that is rendered anew does.
    return () => load((isShown = false));
  }, []);
  return isLoaded ? <Page x="l" /> : <p data-page="loading">Loading</p>;
}

export const slowly = () => after(1000).then(() => null);
