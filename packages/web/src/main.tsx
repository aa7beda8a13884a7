import './ui/styles/font.css';
import './ui/styles/tokens.css';
import './ui/styles/base.css';
import { render } from 'solid-js/web';
import { App } from './App.tsx';
import { startClock } from './locales/format.ts';
import { keepUpToDate } from './pwa/updates.ts';

const root = document.getElementById('app');
if (root) render(App, root);
startClock();
if (import.meta.env.PROD) keepUpToDate();
