import { AMOUNT, SELECTOR, validate, type Rule } from '../engine/options/validate.js';

const NAMES: Rule = [
  'an array of strings',
  (value) => Array.isArray(value) && value.every((each) => typeof each === 'string'),
];

export const checkRestoreProps = (props: object): void =>
  void validate(props, { panes: SELECTOR, waitFor: AMOUNT, pageParams: NAMES });
