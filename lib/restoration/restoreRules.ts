import { AMOUNT, SELECTOR, type Rule } from '../engine/options/validate.js';

const NAMES: Rule = [
  'an array of strings',
  (value) => Array.isArray(value) && value.every((each) => typeof each === 'string'),
];

export const RESTORE_RULES: Record<string, Rule> = {
  panes: SELECTOR,
  waitFor: AMOUNT,
  pageParams: NAMES,
};
