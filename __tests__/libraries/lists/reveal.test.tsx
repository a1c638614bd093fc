import { near, page } from '../../browser/harness/page.js';
import { defineLists, LISTS, useListFixture } from './lists.js';

useListFixture(page);

const landed = async (id) => {
  await page.run(() => until(() => results.length));
  return page.atRest((id) => [results, topOf(id) - topOf('box')], id);
};

describe.each(LISTS)('in 5000 rows of %s', (name) => {
  describe.each([0, 50])('under a sticky header of %d px', (height) => {
    const show = () =>
      page.run(
        (name, height) => {
          const header = <Gap h={height} style={{ position: 'sticky', top: 0, zIndex: 1 }} />;
          render(
            <ScrollProvider offset="auto" onEnd={onEnd}>
              <ScrollLink id="link" to="row3000">
                Go
              </ScrollLink>
              <Boxed name={name} count={5000} header={header} />
            </ScrollProvider>,
          );
        },
        name,
        height,
      );

    test('a link lands on row 3000, and focuses it', async () => {
      await show();
      await page.run(() => until(() => $('row0')));
      await page.click('link');
      expect(await landed('row3000')).toEqual([['arrived'], near(height)]);
      expect(await page.run(() => document.activeElement.id)).toBe('row3000');
    });

    test('a page opened with its hash lands there', async () => {
      await page.open('/#row3000');
      await page.run(defineLists);
      await show();
      expect(await landed('row3000')).toEqual([['arrived'], near(height)]);
    });
  });

  test('a list inside a closed tab is reached, though neither knows of the other', async () => {
    await page.run((name) => {
      function Tabs() {
        const [tab, setTab] = React.useState('first');
        useReveal((id) => id.startsWith('row') && (setTab('log'), true));
        return (
          <Radix.Tabs.Root value={tab}>
            <Radix.Tabs.Content value="log">
              <Boxed name={name} count={5000} />
            </Radix.Tabs.Content>
          </Radix.Tabs.Root>
        );
      }
      render(<Tabs />);
      scrollToTarget('row3000', { onEnd });
    }, name);
    expect(await landed('row3000')).toEqual([['arrived'], near(0)]);
  });

  test('Back returns to the row that was being read', async () => {
    await page.run((name) => {
      window.show = (isList) =>
        render(
          <ScrollProvider>
            <RestoreScroll />
            {isList ? <Boxed name={name} count={5000} /> : <p>Another page</p>}
          </ScrollProvider>,
        );
      addEventListener('popstate', () => show(true));
      show(true);
      return until(() => $('row0'));
    }, name);
    await page.atRest(() => jump(100_010, 'box'));
    const [id, top] = await page.atRest(() => firstRow());
    await page.run(() => (history.pushState(null, '', '/other'), show(false)));
    await page.atRest(() => history.back());
    await page.run((id) => until(() => $(id)), id);
    expect(await page.atRest((id) => topOf(id), id)).toEqual(near(top));
  });
});

test.each(['Tabs', 'Accordion'])(
  'a heading in a closed panel of Radix %s is reached',
  async (kind) => {
    await page.run((kind) => {
      function Panels() {
        const [value, setValue] = React.useState('first');
        useReveal((id) => id === 't' && (setValue('second'), true));
        const content = (
          <>
            <Gap h={900} />
            <Gap id="t" h={900} />
          </>
        );
        return kind === 'Tabs' ? (
          <Radix.Tabs.Root value={value}>
            <Radix.Tabs.Content value="second">{content}</Radix.Tabs.Content>
          </Radix.Tabs.Root>
        ) : (
          <Radix.Accordion.Root type="single" value={value}>
            <Radix.Accordion.Item value="second">
              <Radix.Accordion.Content className="panel">{content}</Radix.Accordion.Content>
            </Radix.Accordion.Item>
          </Radix.Accordion.Root>
        );
      }
      css(`.panel { overflow: hidden } .panel[data-state=open] { animation: open 300ms }
      @keyframes open { from { height: 0 } to { height: var(--radix-accordion-content-height) } }`);
      render(
        <>
          <ScrollLink id="link" to="t" offset={40} onEnd={onEnd}>
            Go
          </ScrollLink>
          <Gap h={1000} />
          <Panels />
        </>,
      );
    }, kind);
    await page.click('link');
    await page.run(() => until(() => results.length));
    expect(await page.atRest(() => [results, topOf('t')])).toEqual([['arrived'], near(40)]);
  },
);

test('a heading in a MUI Collapse, which stays mounted when closed, is reached', async () => {
  await page.run(() => {
    function Panel() {
      const [isOpen, setOpen] = React.useState(false);
      useReveal((id) => id === 't' && (setOpen(true), true));
      return (
        <Mui.Collapse in={isOpen}>
          <Gap h={600} />
          <Gap id="t" h={100} />
        </Mui.Collapse>
      );
    }
    render(
      <>
        <ScrollLink id="link" to="t" onEnd={onEnd}>
          Go
        </ScrollLink>
        <Gap h={1000} />
        <Panel />
        <Gap h={2000} />
      </>,
    );
  });
  await page.click('link');
  await page.run(() => until(() => results.length));
  expect(await page.atRest(() => [results, topOf('t'), document.activeElement.id])).toEqual([
    ['arrived'],
    near(0),
    't',
  ]);
});

test('a page opened with a hash lands in a VirtuosoGrid, which ignores a call before it has a layout', async () => {
  await page.open('/#row3000');
  await page.run(() => {
    css('.grid { display: flex; flex-wrap: wrap } .cell { width: 25%; height: 80px }');
    function Grid() {
      const grid = React.useRef();
      useReveal((id) => (grid.current?.scrollToIndex(+id.slice(3)), true));
      return (
        <VirtuosoGrid
          id="box"
          ref={grid}
          style={{ height: 400 }}
          totalCount={5000}
          listClassName="grid"
          itemClassName="cell"
          itemContent={(index) => <div id={`row${index}`}>Row {index}</div>}
        />
      );
    }
    render(
      <ScrollProvider onEnd={onEnd}>
        <Grid />
      </ScrollProvider>,
    );
  });
  expect(await landed('row3000')).toEqual([['arrived'], near(0)]);
});
