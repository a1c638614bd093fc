import Head from 'next/head';
import { ScrollProvider } from 'react-scroll-kit/next-pages';
import { NextShell } from '../../nextShell.jsx';

export default function App({ Component, pageProps }) {
  return (
    <ScrollProvider offset={60}>
      <Head>
        <link rel="icon" href="data:," />
      </Head>
      <NextShell>
        <Component {...pageProps} />
      </NextShell>
    </ScrollProvider>
  );
}
