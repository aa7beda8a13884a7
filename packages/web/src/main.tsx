import './ui/font.css';
import './ui/tokens.css';
import './ui/base.css';
import { render } from 'solid-js/web';
import { App } from './App.tsx';
import { startClock } from './locales/format.ts';
import { keepUpToDate } from './pwa/updates.ts';

const root = document.getElementById('app');
if (root) render(App, root);
startClock();
if (import.meta.env.PROD) keepUpToDate();
