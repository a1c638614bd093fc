import Head from 'next/head';
import Link from 'next/link';
import { ScrollLink } from 'react-scroll-kit';
import { ScrollProvider } from 'react-scroll-kit/next-pages';
import '../site.css';

export default function App({ Component, pageProps }) {
  return (
    <ScrollProvider offset={80} fallbackPath="/classic">
      <Head>
        <title>Pages Router example</title>
        <link rel="icon" href="data:," />
      </Head>
      <header>
        <ScrollLink id="to-features" spy asChild>
          <Link href="/classic#features">Features</Link>
        </ScrollLink>
        <ScrollLink id="to-pricing" href="/classic#pricing" spy>
          Pricing
        </ScrollLink>
        <ScrollLink id="to-reviews" href="/classic#reviews" spy>
          Reviews
        </ScrollLink>
        <ScrollLink id="to-reviews-quietly" href="/classic#reviews" history="none">
          Reviews, no hash
        </ScrollLink>
        <ScrollLink id="to-yearly" href="/classic?billing=yearly#pricing" smooth={false}>
          Yearly
        </ScrollLink>
        <Link id="to-about" href="/classic/about">
          About
        </Link>
      </header>
      <main>
        <Component {...pageProps} />
      </main>
    </ScrollProvider>
  );
}
