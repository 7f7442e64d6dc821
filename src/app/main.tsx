import '@fontsource/dejavu-mono/latin-400.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './base.css';
import './common/controls.css';
import './common/widgets.css';
import { App } from './App.js';
import { isEmbedded } from './embed/embedding.js';
import { keepForOffline } from './offline/register.js';
import { arrive } from './store/arrival.js';
import { leaveStorageAlone } from './store/documents.js';
import { listenForShortcuts } from './toolbar/shortcuts.js';

if (isEmbedded()) {
  leaveStorageAlone();
} else {
  listenForShortcuts();
  keepForOffline();
}
arrive();

const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
