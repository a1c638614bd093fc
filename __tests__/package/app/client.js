import * as React from 'react';
import { hydrateRoot } from 'react-dom/client';
import * as kit from 'react-scroll-kit';
import everything from './everything.cjs';

window.complaints = [];
console.error = console.warn = (...parts) => window.complaints.push(parts.join(' '));
addEventListener('error', (event) => window.complaints.push(event.message));
hydrateRoot(document.getElementById('root'), everything(kit, React));
