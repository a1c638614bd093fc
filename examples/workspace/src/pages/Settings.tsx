import { Switch } from 'radix-ui';
import type { ReactNode } from 'react';
import { AutoScrollContainer, ScrollLink } from 'react-scroll-kit';
import { paragraph } from '../filler.ts';

const SECTIONS = {
  profile: ['Public profile', 'Show the shop’s address', 'Show opening hours', 'Show reviews'],
  alerts: ['New orders', 'Refunds', 'Low stock', 'Failed payments', 'Weekly summary', 'Reviews'],
  billing: ['Pay yearly', 'Send invoices by email', 'Round up for charity', 'Show tax apart'],
  security: ['Two-step sign-in', 'Sign out idle devices', 'Allow API keys', 'Log exports'],
  data: ['Keep old orders', 'Nightly backup'],
};

function Setting({ id, name, hint }: { id: string; name: string; hint: string }) {
  return (
    <div id={id} className="flex items-center gap-6 border-b border-slate-200 py-6">
      <label htmlFor={`${id}-switch`} className="flex-1">
        <span className="block font-medium">{name}</span>
        <span className="text-slate-500">{hint}</span>
      </label>
      <Switch.Root
        id={`${id}-switch`}
        className="h-6 w-10 shrink-0 rounded-full bg-slate-300 transition-colors data-[state=checked]:bg-indigo-600"
      >
        <Switch.Thumb className="block size-5 translate-x-0.5 rounded-full bg-white transition-transform data-[state=checked]:translate-x-4.5" />
      </Switch.Root>
    </div>
  );
}

export function Settings(): ReactNode {
  return (
    // The container keeps a switch that has the focus clear of the tabs.
    <AutoScrollContainer page asChild>
      <form className="page">
        <h1 className="text-2xl font-semibold">Settings</h1>
        <nav
          aria-label="Sections"
          className="sticky top-0 z-10 flex gap-3 border-b border-slate-200 bg-white md:gap-5"
        >
          {Object.keys(SECTIONS).map((id) => (
            <ScrollLink
              key={id}
              to={id}
              spy
              spyOffset={60}
              className="border-b-2 border-transparent py-3 capitalize aria-[current]:border-indigo-600 aria-[current]:text-indigo-700"
            >
              {id}
            </ScrollLink>
          ))}
        </nav>
        {Object.entries(SECTIONS).map(([id, names]) => (
          <section key={id} id={id} className="pt-8 outline-none">
            <h2 className="text-lg font-semibold capitalize">{id}</h2>
            {names.map((name, n) => (
              <Setting key={name} id={`${id}-${n}`} name={name} hint={paragraph(n, 2)} />
            ))}
          </section>
        ))}
      </form>
    </AutoScrollContainer>
  );
}
