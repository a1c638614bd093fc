import { useEffect, useState, type ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { later, paragraph, range } from '../filler.ts';

const GOODS = ['Desk lamp', 'Oak shelf', 'Wool rug', 'Teapot', 'Linen apron'];
const STATES = ['Paid', 'Packed', 'Shipped'];

/** The rows come late on every visit, so Back has to wait for them. */
export function Orders(): ReactNode {
  const [numbers, setNumbers] = useState<number[]>();
  useEffect(() => void later(range(120, 1001)).then(setNumbers), []);
  return (
    <div className="page">
      <h1 className="mb-4 text-2xl font-semibold">Orders</h1>
      {!numbers && <p role="status">Loading…</p>}
      <ul className="divide-y divide-slate-200">
        {numbers?.map((number) => (
          <li key={number} id={`order-${number}`}>
            <Link to={`/orders/${number}`} className="flex gap-4 px-2 py-4 hover:bg-slate-50">
              <span className="font-medium">{number}</span>
              <span className="flex-1">{GOODS[number % GOODS.length]}</span>
              <span className="text-slate-500">{STATES[number % STATES.length]}</span>
            </Link>
          </li>
        ))}
      </ul>
    </div>
  );
}

export function Order(): ReactNode {
  const { number } = useParams();
  return (
    <article className="page prose">
      <h1 className="text-2xl font-semibold">Order {number}</h1>
      {['Items', 'Payment', 'Delivery', 'History'].map((title, part) => (
        <section key={title} className="space-y-3">
          <h2>{title}</h2>
          {range(5, part * 5).map((n) => (
            <p key={n} id={`note-${n}`}>
              {paragraph(n)}
            </p>
          ))}
        </section>
      ))}
    </article>
  );
}
