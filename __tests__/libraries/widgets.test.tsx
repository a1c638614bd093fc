// Scrolls that are asked for by a widget, or that happen inside one.
import { near, page, useFixture } from '../browser/harness/page.js';

useFixture();

const clickOn = async (selector) => {
  await page.run(
    (selector) => until(() => document.querySelector(selector) && !document.getAnimations().length),
    selector,
  );
  await page.tab.click(selector);
};

/** Each calls `go` when its option is chosen. They run in the page. */
const choosers = {
  'Radix Select': ({ go }) => (
    <Radix.Select.Root onValueChange={go}>
      <Radix.Select.Trigger id="opener">Jump to</Radix.Select.Trigger>
      <Radix.Select.Portal>
        <Radix.Select.Content position="popper">
          <Radix.Select.Item value="t" className="option">
            <Radix.Select.ItemText>Target</Radix.Select.ItemText>
          </Radix.Select.Item>
        </Radix.Select.Content>
      </Radix.Select.Portal>
    </Radix.Select.Root>
  ),
  'MUI Select': ({ go }) => (
    <Mui.TextField select id="opener" value="" onChange={go}>
      <Mui.MenuItem value="t" className="option">
        Target
      </Mui.MenuItem>
    </Mui.TextField>
  ),
  'Mantine Menu': ({ go }) => (
    <Mantine.Provider>
      <style>{Mantine.css}</style>
      <Mantine.Menu>
        <Mantine.Menu.Target>
          <button className="opener">Menu</button>
        </Mantine.Menu.Target>
        <Mantine.Menu.Dropdown>
          <Mantine.Menu.Item className="option" onClick={go}>
            Target
          </Mantine.Menu.Item>
        </Mantine.Menu.Dropdown>
      </Mantine.Menu>
    </Mantine.Provider>
  ),
  'Headless UI Combobox, which keeps the page inert for a moment': ({ go }) => (
    <Headless.Combobox immediate value="" onChange={(value) => value && go()}>
      <Headless.ComboboxInput id="opener" />
      <Headless.ComboboxOptions anchor="bottom">
        <Headless.ComboboxOption value="t" className="option">
          Target
        </Headless.ComboboxOption>
      </Headless.ComboboxOptions>
    </Headless.Combobox>
  ),
  'Radix Popover': ({ go }) => (
    <Radix.Popover.Root>
      <Radix.Popover.Trigger id="opener">Menu</Radix.Popover.Trigger>
      <Radix.Popover.Content>
        <Radix.Popover.Close className="option" onClick={go}>
          Target
        </Radix.Popover.Close>
      </Radix.Popover.Content>
    </Radix.Popover.Root>
  ),
  'a MUI Drawer that scrolls from an effect once it is told to close': function Palette({ go }) {
    const [state, setState] = React.useState('shut');
    React.useEffect(() => void (state === 'chosen' && go()), [state]);
    return (
      <>
        <button id="opener" onClick={() => setState('open')}>
          Menu
        </button>
        <Mui.Drawer open={state === 'open'}>
          <button className="option" onClick={() => setState('chosen')}>
            Target
          </button>
        </Mui.Drawer>
      </>
    );
  },
  'a Radix Dialog that scrolls after an await': function Palette({ go }) {
    const [open, setOpen] = React.useState(false);
    return (
      <Radix.Dialog.Root open={open} onOpenChange={setOpen}>
        <style>
          {
            '@keyframes leave { to { opacity: 0 } } [role=dialog][data-state=closed] { animation: leave 400ms }'
          }
        </style>
        <Radix.Dialog.Trigger id="opener">Menu</Radix.Dialog.Trigger>
        <Radix.Dialog.Content aria-describedby={undefined} style={{ position: 'fixed', top: 99 }}>
          <Radix.Dialog.Title>Menu</Radix.Dialog.Title>
          <button className="option" onClick={() => (setOpen(false), after(50, go))}>
            Target
          </button>
        </Radix.Dialog.Content>
      </Radix.Dialog.Root>
    );
  },
};

describe.each([true, false])('with smooth %s', (smooth) => {
  test.each(Object.keys(choosers))('a choice in %s lands, and keeps the focus', async (name) => {
    await page.run(`() => void (window.Chooser = ${choosers[name]})`);
    await page.run((smooth) => {
      function App() {
        const scrollTo = useScrollTo();
        return (
          <>
            <div style={{ height: 2000 }}>
              <Chooser go={() => scrollTo('t', { smooth, onEnd })} />
            </div>
            <Gap id="t" h={2000} />
          </>
        );
      }
      render(<App />);
    }, smooth);
    await clickOn('#opener, .opener');
    await clickOn('.option');
    await page.run(() => until(() => results.length && !document.querySelector('.option')));
    expect(await page.atRest(() => [results, topOf('t'), document.activeElement.id])).toEqual([
      ['arrived'],
      near(0),
      't',
    ]);
  });
});

test('a link and its spy work in a Radix ScrollArea', async () => {
  await page.run(() =>
    render(
      <>
        <Radix.ScrollArea.Root>
          <Radix.ScrollArea.Viewport style={{ height: 300 }}>
            <Gap id="first" h={2000} />
            <Gap id="t" h={900} />
          </Radix.ScrollArea.Viewport>
          <Radix.ScrollArea.Scrollbar />
        </Radix.ScrollArea.Root>
        <ScrollLink id="back" to="first" spy />
        <ScrollLink id="link" to="t" spy>
          Go
        </ScrollLink>
      </>,
    ),
  );
  await page.click('link');
  expect(await page.atRest(() => topOf('t'))).toEqual(near(0));
  await page.wheel(300, 200, -500);
  await page.run(() => until(() => $('back').ariaCurrent && !$('link').ariaCurrent));
});

test('a section that Motion slides in as it comes into view ends at the top', async () => {
  await page.run(() => {
    render(
      <>
        <Gap h={2000} />
        <motion.div
          id="t"
          initial={{ y: 80 }}
          whileInView={{ y: 0 }}
          transition={{ duration: 0.8 }}
          style={{ height: 2000 }}
        />
      </>,
    );
    return scrollToTarget('t').then(() => until(() => $('t').style.transform === 'none'));
  });
  expect(await page.atRest(() => [topOf('t'), scrollY])).toEqual([near(0), near(2000)]);
});

test('a link lands on a row of a list that is virtual in the page, below a bar', async () => {
  await page.run(() => {
    function List() {
      const list = useWindowVirtualizer({
        count: 5000,
        estimateSize: () => 50,
        scrollMargin: 50,
        useFlushSync: false,
      });
      useReveal((id) => (list.scrollToIndex(+id.slice(3)), true));
      return (
        <div style={{ position: 'relative', height: list.getTotalSize() }}>
          {list.getVirtualItems().map(({ index, start }) => (
            <div
              key={index}
              id={`row${index}`}
              ref={list.measureElement}
              data-index={index}
              style={{
                position: 'absolute',
                top: start - 50,
                width: '100%',
                height: heightOf(index),
              }}
            />
          ))}
        </div>
      );
    }
    render(
      <>
        <header style={{ position: 'sticky', top: 0, height: 50, zIndex: 1 }}>
          <ScrollLink id="link" to="row3000" offset="auto" onEnd={onEnd}>
            Go
          </ScrollLink>
        </header>
        <List />
      </>,
    );
  });
  await page.click('link');
  await page.run(() => until(() => results.length));
  expect(await page.atRest(() => [results, topOf('row3000')])).toEqual([['arrived'], near(50)]);
});
