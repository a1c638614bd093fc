import Link from 'next/link';
import { ScrollLink } from 'react-scroll-kit';
import { ScrollProvider } from 'react-scroll-kit/next-app';
import '../site.css';

export const metadata = { title: 'App Router example' };

// A Server Component.
export default function Layout({ children }) {
  return (
    <html lang="en">
      <head>
        {/* Next takes `metadata` away for a moment as it navigates, and the browser then asks for an icon. */}
        <link rel="icon" href="data:," />
      </head>
      <body>
        <ScrollProvider offset="auto">
          <header>
            <ScrollLink id="to-features" href="/#features" spy asChild>
              <Link href="/#features">Features</Link>
            </ScrollLink>
            <ScrollLink id="to-pricing" href="/#pricing" spy>
              Pricing
            </ScrollLink>
            <ScrollLink id="to-reviews" href="/#reviews" spy>
              Reviews
            </ScrollLink>
            <ScrollLink id="to-reviews-quietly" href="/#reviews" history="none">
              Reviews, no hash
            </ScrollLink>
            <ScrollLink id="to-yearly" href="/?billing=yearly#pricing" smooth={false}>
              Yearly
            </ScrollLink>
            <Link id="to-about" href="/about">
              About
            </Link>
          </header>
          <main>{children}</main>
        </ScrollProvider>
      </body>
    </html>
  );
}
