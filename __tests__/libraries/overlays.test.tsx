import { near, page as usualPage, useCalmPage } from '../browser/harness/page.js';

const calmPage = useCalmPage();

/** Each renders `#opener`, and when open a `#link` whose click closes it. They run in the page. */
const overlays = {
  'MUI Drawer': ({ open, setOpen, link }) => (
    <>
      <button id="opener" onClick={() => setOpen(true)}>
        Menu
      </button>
      <Mui.Drawer open={open} onClose={() => setOpen(false)}>
        {link}
      </Mui.Drawer>
    </>
  ),
  'MUI Menu': ({ open, setOpen, link }) => (
    <>
      <button id="opener" onClick={() => setOpen(true)}>
        Menu
      </button>
      <Mui.Menu open={open} anchorEl={() => $('opener')}>
        <Mui.MenuItem component={ScrollLink} {...link.props} />
      </Mui.Menu>
    </>
  ),
  'Mantine Drawer': ({ open, setOpen, link }) => (
    <Mantine.Provider>
      <style>{Mantine.css}</style>
      <button id="opener" onClick={() => setOpen(true)}>
        Menu
      </button>
      <Mantine.Drawer opened={open} onClose={() => setOpen(false)}>
        {link}
      </Mantine.Drawer>
    </Mantine.Provider>
  ),
  'Radix Dialog': ({ open, setOpen, link }) => (
    <Radix.Dialog.Root open={open} onOpenChange={setOpen}>
      <Radix.Dialog.Trigger id="opener">Menu</Radix.Dialog.Trigger>
      <Radix.Dialog.Portal>
        <Radix.Dialog.Overlay className="panel" />
        <Radix.Dialog.Content className="panel" aria-describedby={undefined}>
          <Radix.Dialog.Title>Menu</Radix.Dialog.Title>
          {link}
        </Radix.Dialog.Content>
      </Radix.Dialog.Portal>
    </Radix.Dialog.Root>
  ),
  'Radix DropdownMenu': ({ link }) => (
    <Radix.DropdownMenu.Root>
      <Radix.DropdownMenu.Trigger id="opener">Menu</Radix.DropdownMenu.Trigger>
      <Radix.DropdownMenu.Portal>
        <Radix.DropdownMenu.Content>
          <Radix.DropdownMenu.Item asChild>{link}</Radix.DropdownMenu.Item>
        </Radix.DropdownMenu.Content>
      </Radix.DropdownMenu.Portal>
    </Radix.DropdownMenu.Root>
  ),
  'Headless UI Dialog': ({ open, setOpen, link }) => (
    <>
      <button id="opener" onClick={() => setOpen(true)}>
        Menu
      </button>
      <Headless.Dialog open={open} onClose={setOpen}>
        <Headless.DialogPanel className="panel">{link}</Headless.DialogPanel>
      </Headless.Dialog>
    </>
  ),
  'Headless UI Menu': ({ link }) => (
    <Headless.Menu>
      <Headless.MenuButton id="opener">Menu</Headless.MenuButton>
      <Headless.MenuItems portal className="panel">
        <Headless.MenuItem id="link">{link}</Headless.MenuItem>
      </Headless.MenuItems>
    </Headless.Menu>
  ),
  'a Motion panel with no role': ({ open, setOpen, link }) => (
    <>
      <button id="opener" onClick={() => setOpen(true)}>
        Menu
      </button>
      <AnimatePresence onExitComplete={() => $('opener').focus()}>
        {open && (
          <motion.div className="panel" exit={{ opacity: 0 }}>
            {link}
          </motion.div>
        )}
      </AnimatePresence>
    </>
  ),
};

async function play(page, name, by, { exitMs = 0, ...props } = {}) {
  await page.open();
  await page.run(`() => void (window.Overlay = ${overlays[name]})`);
  await page.run(
    (exitMs, props) => {
      css(`.panel { position: fixed; inset: 0 auto 0 0; width: 200px; background: #eee } #link { display: block; padding: 20px }
        @keyframes leave { to { opacity: 0 } }`);
      if (exitMs) css(`[role=dialog][data-state=closed] { animation: leave ${exitMs}ms }`);
      function App() {
        const [open, setOpen] = React.useState(false);
        const link = (
          <ScrollLink id="link" to="t" onClick={() => setOpen(false)} onEnd={onEnd} {...props}>
            Go
          </ScrollLink>
        );
        return (
          <>
            <div style={{ height: 2000 }}>
              <Overlay open={open} setOpen={setOpen} link={link} />
            </div>
            <Gap id="t" h={2000} />
          </>
        );
      }
      render(<App />);
      $('opener').focus();
    },
    exitMs,
    props,
  );
  await (by === 'mouse' ? page.click('opener') : page.press('Enter'));
  // Not `rest`: an open Headless UI menu asks for every frame.
  await page.run(async () => {
    let quiet = 0;
    const isOpen = () => $('link') && !document.getAnimations().length && !running().timers;
    await until(() => (quiet = isOpen() ? quiet + 1 : 0) > 5);
  });
  if (by === 'mouse') {
    await page.click('link');
  } else {
    // A menu has its first item ready, and a dialog is tabbed through.
    const isReady = () => document.activeElement === $('link') || $('link').role === 'menuitem';
    for (let presses = 0; presses < 3 && !(await page.run(isReady)); presses++)
      await page.press('Tab');
    await page.press('Enter');
  }
  await page.run(() => until(() => results.length && !$('link')));
  return page.atRest(() => [results, topOf('t'), document.activeElement.id, complaints]);
}
const LANDED = [['arrived'], near(0), 't', []];

describe.each(['with', 'without'])('%s reduced motion', (motion) => {
  const page = () => (motion === 'with' ? calmPage() : usualPage);
  describe.each(['mouse', 'keyboard'])('by %s', (by) => {
    test.each(Object.keys(overlays))('a link in %s lands, and keeps the focus', async (name) => {
      expect(await play(page(), name, by)).toEqual(LANDED);
    });

    test('so does one in a Radix sheet that takes 500 ms to leave', async () => {
      expect(await play(page(), 'Radix Dialog', by, { exitMs: 500 })).toEqual(LANDED);
    });
  });
});

test.each([
  ['a timed scroll', { exitMs: 500, duration: 900 }],
  ['a sheet that outlasts the hold', { exitMs: 1500, smooth: false, settle: 0 }],
])('the hand-back does not undo %s', async (_, options) => {
  expect(await play(usualPage, 'Radix Dialog', 'mouse', options)).toEqual(LANDED);
});

test('with focus={false} the opener keeps the focus, and the page still stays at the target', async () => {
  const seen = await play(usualPage, 'Radix Dialog', 'mouse', { exitMs: 500, focus: false });
  expect(seen).toEqual([['arrived'], near(0), 'opener', []]);
});
