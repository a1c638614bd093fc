// Made-up content, which depends only on the numbers that it is given.

const SENTENCES = [
  'An order is held until its payment has cleared.',
  'Each parcel gets a label as soon as the warehouse has packed it.',
  'A refund goes back to the card that paid, and takes up to five days.',
  'Stock is counted again every night.',
  'Prices include tax wherever the law asks for that, and the invoice lists it on a line of its own.',
  'A webhook that fails is sent again after a minute, an hour and a day.',
  'Customers can change their address until the parcel has left.',
] as const;

export const range = (length: number, from = 0): number[] =>
  Array.from({ length }, (_, index) => from + index);

/** Item number `n` of a list that starts again after its end. */
export const nth = <Item>(items: readonly [Item, ...Item[]], n: number): Item =>
  items[n % items.length] ?? items[0];

export const paragraph = (seed: number, length = 3): string =>
  range(length)
    .map((index) => nth(SENTENCES, seed * 3 + index * 2))
    .join(' ');

/** Gives `value` as late as a server would. */
export const later = <Value>(value: Value, ms = 300): Promise<Value> =>
  new Promise((done) => setTimeout(done, ms, value));
