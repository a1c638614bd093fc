/** For each state, where each event leads. An event that is not listed changes nothing. */
export type Transitions<State extends string, Event extends string> = Record<
  State,
  Partial<Record<Event, State>>
>;
