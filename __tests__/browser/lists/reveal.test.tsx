import { near, page, useFixture } from '../harness/page.js';

useFixture();
beforeEach(() =>
  page.run(() => {
    window.Revealer = ({ reveal }) => void useReveal(reveal);
    window.wait = (ms) => new Promise((done) => after(ms, done));
  }),
);

test.each([
  ['a link', () => $('link').click()],
  ['scrollToTarget', () => void scrollToTarget('t', { onEnd })],
  ['useScrollTo, under a router', () => go('t', { onEnd })],
  ['ScrollIntoView', () => $('wrapper').click()],
])('%s reaches a heading in a tab that is only hidden', async (_, act) => {
  await page.run(() => {
    function Tabs() {
      const [isOpen, setOpen] = React.useState(false);
      window.go = useScrollTo();
      useReveal((id) => id === 't' && (setOpen(true), true));
      return (
        <div hidden={!isOpen}>
          <Gap h={2000} />
          <Gap id="t" h={900} />
        </div>
      );
    }
    render(
      <ScrollProvider settle={0} router={{ route: '', navigate: onEnd }}>
        <ScrollLink id="link" to="t" onEnd={onEnd} />
        <ScrollIntoView id="wrapper" selector="#t" onEnd={onEnd} />
        <Tabs />
      </ScrollProvider>,
    );
  });
  await page.run(act);
  await page.run(() => until(() => results.length));
  expect(await page.atRest(() => [results, topOf('t')])).toEqual([['arrived'], near(0)]);
});

test.each([
  ['is invisible', { visibility: 'hidden' }],
  ['is folded to no height', { height: 0, overflow: 'hidden' }],
])('a panel that %s is opened before the landing', async (_, closed) => {
  await page.run(async (closed) => {
    function Panel() {
      const [isOpen, setOpen] = React.useState(false);
      useReveal(() => wait(100).then(() => (results.push('opened'), setOpen(true), true)));
      return (
        <div style={isOpen ? {} : closed}>
          <Gap h={2000} />
          <Gap id="t" h={900} />
        </div>
      );
    }
    render(<Panel />);
    await scrollToTarget('t', { smooth: false, onEnd });
  }, closed);
  expect(await page.atRest(() => [results, topOf('t')])).toEqual([['opened', 'arrived'], near(0)]);
});

test('an invisible anchor is not asked about, and invisible content that nobody owns is landed on', async () => {
  const seen = await page.run(async () => {
    render(
      <>
        <Revealer reveal={(id) => (results.push(id), false)} />
        <Gap id="anchor" h={2000} style={{ visibility: 'hidden' }} />
        <Gap id="t" h={900} style={{ visibility: 'hidden' }}>
          Text
        </Gap>
      </>,
    );
    for (const id of ['anchor', 't']) await scrollToTarget(id, { smooth: false, onEnd });
    return [results, topOf('t')];
  });
  expect(seen).toEqual([['arrived', 't', 'arrived'], near(0)]);
});

test('useScrollTo goes on to its fallbackPath when nobody has the id', async () => {
  await page.run(() => {
    const Page = () => void ((window.go = useScrollTo()), useReveal(() => false));
    render(
      <ScrollProvider router={{ route: '', navigate: onEnd }}>
        <Page />
      </ScrollProvider>,
    );
    go('t');
  });
  expect(await page.atRest(() => [...results, ...complaints.splice(0)])).toEqual([
    '/#t',
    expect.stringContaining('did not come'),
  ]);
});

describe('a feed that has to load three more pages', () => {
  beforeEach(() =>
    page.run(() => {
      window.asked = [];
      window.gate = Promise.resolve();
      function Feed() {
        const [pages, setPages] = React.useState(1);
        useReveal(async (id, { signal }) => {
          asked.push(signal);
          for (let next = 2; next <= 4; next++) {
            await gate.then(() => wait(100));
            signal.throwIfAborted();
            setPages(next);
          }
          return true;
        });
        return Array.from({ length: pages * 10 }, (_, item) => (
          <Gap key={item} id={`item${item}`} h={200} />
        ));
      }
      render(
        <>
          <ScrollLink id="far" to="item33" waitFor={0} onEnd={onEnd}>
            Far
          </ScrollLink>{' '}
          <ScrollLink id="close" to="item3" onEnd={onEnd}>
            Close
          </ScrollLink>
          <Feed />
        </>,
      );
    }),
  );

  test('is asked once, and landed in', async () => {
    await page.click('far');
    await page.run(() => until(() => results.length));
    expect(
      await page.atRest(() => [results, topOf('item33'), asked.map((each) => each.aborted)]),
    ).toEqual([['arrived'], near(0), [true]]);
  });

  test.each([
    ['scrolls', () => page.wheel(400, 300, 100), ['interrupted']],
    ['follows another link', () => page.click('close'), ['superseded', 'arrived']],
  ])('is aborted when the reader %s', async (_, act, ends) => {
    await page.run(() => void (window.gate = new Promise((open) => (window.openGate = open))));
    await page.click('far');
    await act();
    await page.run(() =>
      until(() => asked[0].aborted)
        .then(openGate)
        .then(() => wait(150)),
    );
    expect(await page.atRest(() => [results, !!$('item10')])).toEqual([ends, false]);
  });
});

test.each([
  ['throws', 1],
  ['rejects', 1],
  ['never settles', 0],
  ['unmounts', 0],
])(
  'with a revealer that %s, the scroll ends once and leaves nothing running',
  async (kind, errors) => {
    const seen = await page.run(async (kind) => {
      const reveal = () =>
        kind === 'throws'
          ? JSON.parse('{')
          : kind === 'rejects'
            ? Promise.reject(new Error('No'))
            : new Promise(() => {});
      render(<Revealer reveal={reveal} />);
      const before = running();
      scrollToTarget('t', { onEnd });
      await frames(3);
      if (kind === 'unmounts') render(null);
      if (kind === 'never settles') {
        results.push('waiting');
        const real = performance.now.bind(performance);
        performance.now = () => real() + 30_000;
      }
      await rest();
      return {
        results,
        left: [running(), before],
        thrown: complaints.splice(0).filter((each) => !each.includes('missing')).length,
      };
    }, kind);
    expect(seen.results).toEqual(
      kind === 'never settles' ? ['waiting', 'not-found'] : ['not-found'],
    );
    expect([seen.left[0], seen.thrown]).toEqual([seen.left[1], errors]);
  },
);
