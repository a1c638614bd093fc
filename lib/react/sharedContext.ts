import { createContext, type Context } from 'react';
import { forAllCopies } from '../dom/forAllCopies.js';

/** A context for all the copies of the kit that use this copy of React. */
export function sharedContext<Value>(name: string, initial: Value): Context<Value> {
  const byReact = forAllCopies(name, new WeakMap<object, Context<Value>>());
  const context = byReact.get(createContext) ?? createContext(initial);
  byReact.set(createContext, context);
  return context;
}
