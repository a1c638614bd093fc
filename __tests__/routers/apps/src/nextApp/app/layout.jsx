import { ScrollProvider } from 'react-scroll-kit/next-app';
import { NextShell } from '../../nextShell.jsx';

export default function Layout({ children }) {
  return (
    <html lang="en">
      <head>
        <link rel="icon" href="data:," />
      </head>
      <body>
        <ScrollProvider offset={60}>
          <NextShell>{children}</NextShell>
        </ScrollProvider>
      </body>
    </html>
  );
}
