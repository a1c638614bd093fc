import { headers } from 'next/headers';
import { Suspense } from 'react';
import { Page } from '../../../site.jsx';

async function Slow() {
  await headers();
  await new Promise((done) => setTimeout(done, 1000));
  return <Page x="s" />;
}

export default function Route() {
  return process.env.MODE === 'cache' ? (
    <Suspense>
      <Slow />
    </Suspense>
  ) : (
    <Slow />
  );
}
