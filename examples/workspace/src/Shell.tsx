import { Dialog } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { NavLink, Outlet, useLocation } from 'react-router';
import { RestoreScroll, ScrollLink } from 'react-scroll-kit';
import { ScrollProvider } from 'react-scroll-kit/react-router';
import { THREADS } from './assistant/server.ts';
import { NewCustomer } from './pages/NewCustomer.tsx';

const PAGES = {
  '/orders': 'Orders',
  '/wizard': 'New shop',
  '/settings': 'Settings',
  '/docs': 'Docs',
};
const SHORTCUTS = {
  '/orders#order-1080': 'Order 1080',
  '/settings#billing': 'Billing',
  '/docs#webhooks': 'Webhooks',
};
const ITEM =
  'block rounded-md px-3 py-1.5 hover:bg-slate-200 aria-[current=page]:bg-white aria-[current=page]:font-medium aria-[current=page]:shadow-xs';
const GROUP = 'px-3 pt-5 pb-1 text-xs font-medium text-slate-500';

function Sidebar({ onChoose }: { onChoose?: () => void }) {
  return (
    <nav
      aria-label="Main"
      className="h-full w-56 overflow-y-auto border-r border-slate-200 bg-slate-100 p-3"
    >
      {Object.entries(PAGES).map(([path, name]) => (
        <NavLink key={path} to={path} className={ITEM} onClick={onChoose}>
          {name}
        </NavLink>
      ))}
      <p className={GROUP}>Assistant</p>
      {Object.entries(THREADS).map(([id, { title }]) => (
        <NavLink key={id} to={`/assistant/${id}`} className={ITEM} onClick={onChoose}>
          {title}
        </NavLink>
      ))}
      <p className={GROUP}>Shortcuts</p>
      {Object.entries(SHORTCUTS).map(([href, name]) => (
        <ScrollLink key={href} href={href} className={ITEM} onClick={onChoose}>
          {name}
        </ScrollLink>
      ))}
    </nav>
  );
}

function Drawer() {
  const [isOpen, setIsOpen] = useState(false);
  // It closes on Back and Forward too.
  const { key } = useLocation();
  const [lastKey, setLastKey] = useState(key);
  if (key !== lastKey) {
    setLastKey(key);
    setIsOpen(false);
  }
  return (
    <Dialog.Root open={isOpen} onOpenChange={setIsOpen}>
      <Dialog.Trigger className="button md:hidden">Menu</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-20 bg-slate-900/40" />
        <Dialog.Content aria-describedby={undefined} className="fixed inset-y-0 left-0 z-20">
          <Dialog.Title className="sr-only">Menu</Dialog.Title>
          <Sidebar onChoose={() => setIsOpen(false)} />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

/** The first stop of the Tab key. A chat's composer comes after all of its messages. */
function SkipLink() {
  const isChat = useLocation().pathname.startsWith('/assistant/');
  return (
    <ScrollLink
      to={isChat ? 'message' : 'content'}
      history="none"
      ifNeeded
      className="button absolute -top-12 left-4 z-10 focus:top-2.5"
    >
      {isChat ? 'Skip to the message box' : 'Skip to the content'}
    </ScrollLink>
  );
}

/** The document stays still, and `<main>` scrolls. */
export function Shell(): ReactNode {
  return (
    <ScrollProvider offset="auto" anchors>
      <RestoreScroll />
      <div className="flex h-dvh flex-col">
        <header className="flex h-14 shrink-0 items-center gap-3 border-b border-slate-200 px-4">
          <SkipLink />
          <Drawer />
          <span className="truncate text-base font-semibold max-[24rem]:sr-only">Workspace</span>
          <ScrollLink to="top" history="none" className="button ml-auto">
            Top
          </ScrollLink>
          <NewCustomer />
        </header>
        <div className="flex min-h-0 flex-1">
          <div className="max-md:hidden">
            <Sidebar />
          </div>
          <main id="content" className="relative min-w-0 flex-1 overflow-y-auto overscroll-contain">
            <Outlet />
          </main>
        </div>
      </div>
    </ScrollProvider>
  );
}
