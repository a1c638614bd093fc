import { useEffect, useState } from 'react';
import { ScrollLink, useScrollTo } from 'react-scroll-kit';

export const basename = import.meta.env.BASE_URL;

/** `root` is the home page's path: a router adds the base path by itself. */
export const Header = ({ Link, root = '/' }) => (
  <header>
    <ScrollLink id="to-features" spy asChild>
      <Link to={`${root}#features`}>Features</Link>
    </ScrollLink>
    <ScrollLink id="to-pricing" href={`${root}#pricing`} spy>
      Pricing
    </ScrollLink>
    <ScrollLink id="to-reviews" href={`${root}#reviews`} spy>
      Reviews
    </ScrollLink>
    <ScrollLink id="to-reviews-quietly" href={`${root}#reviews`} history="none">
      Reviews, no hash
    </ScrollLink>
    <ScrollLink id="to-yearly" href={`${root}?billing=yearly#pricing`} smooth={false}>
      Yearly
    </ScrollLink>
    <Link id="to-about" to={`${root}about`}>
      About
    </Link>
  </header>
);

const Section = ({ title, children }) => (
  <section id={title.toLowerCase()}>
    <h2>{title}</h2>
    {children}
  </section>
);

function Reviews() {
  const [isLoaded, load] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => load(true), 600);
    return () => clearTimeout(timer);
  }, []);
  return isLoaded && <Section title="Reviews">This section loads 600 ms late.</Section>;
}

export const Home = () => (
  <main>
    <Section title="Home" />
    <Section title="Features" />
    <Section title="Pricing" />
    <Reviews />
    <Section title="Contact" />
  </main>
);

export function About({ pricing = 'pricing' }) {
  const scrollTo = useScrollTo();
  return (
    <Section title="About">
      <p>The links above work from here too.</p>
      <button id="see-pricing" onClick={() => scrollTo(pricing)}>
        See pricing
      </button>
    </Section>
  );
}
