// Made-up content, which depends only on the numbers that it is given.

const SENTENCES = [
  'An order is held until its payment has cleared.',
  'Each parcel gets a label as soon as the warehouse has packed it.',
  'A refund goes back to the card that paid, and takes up to five days.',
  'Stock is counted again every night.',
  'Prices include tax wherever the law asks for that, and the invoice lists it on a line of its own.',
  'A webhook that fails is sent again after a minute, an hour and a day.',
  'Customers can change their address until the parcel has left.',
];

export const range = (length, from = 0) => Array.from({ length }, (_, index) => from + index);

export const paragraph = (seed, length = 3) =>
  range(length)
    .map((index) => SENTENCES[(seed * 3 + index * 2) % SENTENCES.length])
    .join(' ');

/** Gives `value` as late as a server would. */
export const later = (value, ms = 300) => new Promise((done) => setTimeout(done, ms, value));
