import { ScrollProvider } from 'react-scroll-kit/next-pages';
import { NextShell } from '../../nextShell.jsx';
import { Page } from '../../site.jsx';

export default function Classic() {
  return (
    <ScrollProvider offset={60}>
      <NextShell>
        <Page x="p" />
      </NextShell>
    </ScrollProvider>
  );
}
