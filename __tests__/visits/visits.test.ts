import { stepsOf } from './steps.js';
import { testVisits } from './testVisits.js';
import { visit } from './visit.js';

testVisits('1-12', stepsOf, visit);
