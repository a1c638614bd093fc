// The usual page, with the lazy entry's components in place of the main entry's. Their code comes
// just after their first render.
import '../harness/fixture.js';
import * as Lazy from '../../../components/lazy/index.js';

/** For a test that needs the code in the very task of its first render. */
async function fetchCode() {
  render([
    <Lazy.AutoScrollContainer key="form" page />,
    <Lazy.StickToBottom key="chat" />,
    <Lazy.ScrollProvider key="provider" />,
  ]);
  await new Promise((done) => requestIdleCallback(done));
  await frames(1);
  render(null);
}

Object.assign(window, Lazy, { fetchCode });
