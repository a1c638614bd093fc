import { near, page, useFixture } from '../harness/page.js';

useFixture();

test('a scroll gives up on a target that goes whenever it is reached', async () => {
  const result = await page.run(() => {
    html(gap(2000) + gap(50, 'target') + gap(2000));
    let asked = 0;
    return scrollToTarget(() => (asked++ % 2 ? null : $('target')), { smooth: false });
  });
  await page.run(() => complaints.splice(0));
  expect(result).toBe('blocked');
});

test('a scroll gives up on a revealer that its own answer mounts anew', async () => {
  const result = await page.run(() => {
    const Tabs = ({ onAsk }) => (useReveal(() => (onAsk(), true)), null);
    function App() {
      const [key, setKey] = React.useState(0);
      return <Tabs key={key} onAsk={() => setKey(key + 1)} />;
    }
    render(<App />);
    return scrollToTarget('missing');
  });
  await page.run(() => complaints.splice(0));
  expect(result).toBe('not-found');
});

test("a script's global called scroll does not stop the page from scrolling", async () => {
  await page.run(() => {
    window.scroll = { speed: 300 };
    html(gap(2000) + gap(50, 'target') + gap(2000));
    return scrollToTarget('target', { smooth: false });
  });
  expect(await page.atRest(() => topOf('target'))).toEqual(near(0));
});
