import '@fontsource/dejavu-mono/latin-400.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './base.css';
import './shared/controls.css';
import { App } from './App.js';
import { arrive } from './store/arrival.js';
import { listenForShortcuts } from './toolbar/shortcuts.js';

arrive();
listenForShortcuts();

const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
