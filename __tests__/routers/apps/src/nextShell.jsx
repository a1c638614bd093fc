'use client';
import Link from 'next/link';
import { useRouter } from 'next/navigation';
import { useEffect } from 'react';
import { Shell } from './site.jsx';

// A test cannot send a function, so it sends `onNavigate: true`.
const linkTo = (href, { key, onNavigate, ...props }) => (
  <Link
    key={key}
    href={href}
    {...props}
    {...(onNavigate && { onNavigate: () => (window.hasNavigated = true) })}
  />
);

export function NextShell({ children }) {
  const { refresh, push } = useRouter();
  return (
    <Shell linkTo={linkTo} tools={{ refresh, navigate: push }}>
      {children}
    </Shell>
  );
}

export function Moved() {
  const router = useRouter();
  useEffect(() => void router.replace('/b'), [router]);
  return null;
}
