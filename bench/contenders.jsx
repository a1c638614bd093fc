// Each contender as a link, given a target's id and an offset, with its best documented options.
import { useScrollIntoView, useScrollSpy } from '@mantine/hooks';
import animateScrollTo from 'animated-scroll-to';
import Lenis from 'lenis';
import { useEffect } from 'react';
import { Link } from 'react-scroll';
import ScrollInto from 'react-scroll-into-view';
import { ScrollLink } from 'react-scroll-kit';

const duration = 600;
const byId = (id) => document.getElementById(id);
/** Only the kit can measure a header. The others are given its height at the start. */
const pixels = (offset = 0) => (offset === 'auto' ? byId('bar').offsetHeight : offset);
/** Scripted peers have to be told of a scroller that is not the page, and of its axis. */
const paneOf = () =>
  byId('box') ?? (getComputedStyle(document.body).overflowY === 'auto' ? document.body : undefined);
const isAcross = () => paneOf()?.scrollWidth > paneOf()?.clientWidth;
const Padding = ({ offset }) =>
  offset && <style>{`html { scroll-padding-top: ${pixels(offset)}px }`}</style>;

function Mantine({ id, to, offset }) {
  const options = { duration, offset: pixels(offset), axis: isAcross() ? 'x' : 'y' };
  const { targetRef, scrollableRef, scrollIntoView } = useScrollIntoView(options);
  useEffect(() => void (scrollableRef.current = paneOf() ?? null));
  const go = () => {
    targetRef.current = byId(to);
    scrollIntoView();
  };
  return (
    <button id={id} onClick={go}>
      Go
    </button>
  );
}

function Animated({ id, to, offset }) {
  const options = {
    minDuration: duration,
    maxDuration: duration,
    verticalOffset: -pixels(offset),
    elementToScroll: paneOf() ?? window,
  };
  return (
    <button id={id} onClick={() => animateScrollTo(byId(to), options)}>
      Go
    </button>
  );
}

let lenis;
function LenisLink({ id, to, offset }) {
  useEffect(() => {
    const pane = paneOf() && { wrapper: paneOf(), content: paneOf() };
    lenis ??= new Lenis({
      autoRaf: true,
      orientation: isAcross() ? 'horizontal' : 'vertical',
      ...pane,
    });
  }, []);
  const options = { duration: duration / 1000, offset: -pixels(offset) };
  return (
    <button id={id} onClick={() => lenis.scrollTo(byId(to), options)}>
      Go
    </button>
  );
}

export const links = {
  'react-scroll-kit': (props) => <ScrollLink {...props}>Go</ScrollLink>,
  'react-scroll-kit, duration 600': (props) => (
    <ScrollLink {...props} duration={duration}>
      Go
    </ScrollLink>
  ),
  // What the scripted peers do: no history entry, and no move of the focus.
  'react-scroll-kit, scroll only': (props) => (
    <ScrollLink {...props} history="none" focus={false}>
      Go
    </ScrollLink>
  ),
  'react-scroll': ({ offset, ...props }) => (
    <Link
      {...props}
      container={paneOf()}
      horizontal={isAcross()}
      smooth
      duration={duration}
      offset={-pixels(offset)}
    >
      Go
    </Link>
  ),
  '@mantine/hooks': Mantine,
  'animated-scroll-to': Animated,
  lenis: LenisLink,
  'react-scroll-into-view': ({ id, to, offset }) => (
    <ScrollInto selector={`#${CSS.escape(to)}`}>
      <Padding offset={offset} />
      <button id={id}>Go</button>
    </ScrollInto>
  ),
  'plain anchor': ({ id, to, offset }) => (
    <>
      <Padding offset={offset} />
      <style>
        {'@media (prefers-reduced-motion: no-preference) { * { scroll-behavior: smooth } }'}
      </style>
      <a id={id} href={`#${to}`}>
        Go
      </a>
    </>
  ),
};

function MantineSpy({ ids }) {
  const { active } = useScrollSpy({ selector: 'section', getDepth: () => 1, getValue: () => '' });
  return ids.map((id, index) => (
    <a key={id} href={`#${id}`} className={index === active ? 'active' : undefined}>
      {id}
    </a>
  ));
}

export const spies = {
  'react-scroll-kit': ({ ids }) =>
    ids.map((id) => (
      <ScrollLink key={id} to={id} spy activeClassName="active">
        {id}
      </ScrollLink>
    )),
  'react-scroll': ({ ids }) =>
    ids.map((id) => (
      <Link key={id} to={id} spy>
        {id}
      </Link>
    )),
  '@mantine/hooks': MantineSpy,
  // The page and the frames alone, for scale.
  'no spy': ({ ids }) =>
    ids.map((id) => (
      <a key={id} href={`#${id}`}>
        {id}
      </a>
    )),
};
