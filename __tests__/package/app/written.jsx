// An app that was written for react-scroll, with its deep imports.
import { createRoot } from 'react-dom/client';
import Scroll, { Element } from 'react-scroll';
import { Events } from 'react-scroll/modules';
import Link from 'react-scroll/modules/components/Link';
import scroller from 'react-scroll/modules/mixins/scroller.js';

Events.scrollEvent.register(
  'end',
  (to) => (document.title = `${to} ${scroller === Scroll.scroller}`),
);

createRoot(document.getElementById('root')).render(
  <>
    <Link id="link" to="faq" offset={-40}>
      Go
    </Link>
    <Element name="faq" id="target" style={{ margin: '2000px 0' }}>
      FAQ
    </Element>
  </>,
);
