/** The seeds that `SEEDS=1-300` or `SEEDS=4,17` names, or else the `usual` ones. */
export const seedsOr = (usual) =>
  (process.env.SEEDS ?? usual).split(',').flatMap((range) => {
    const [first, last = first] = range.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  });

/** Gives a function that picks from a list. Its picks depend on the seed alone. */
export function pickerFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return (list) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    const random = (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) >>> 0) / 2 ** 32;
    return list[Math.floor(random * list.length)];
  };
}
