import '@fontsource/dejavu-mono/latin-400.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './base.css';
import './ui/controls.css';
import './ui/widgets.css';
import { App } from './layouts/App.js';
import { isEmbedded } from './state/embedding.js';
import { keepForOffline } from './persistence/offline/register.js';
import { startUp } from './actions/start-up.js';
import { leaveStorageAlone } from './state/documents.js';
import { listenForShortcuts } from './actions/shortcuts.js';

if (isEmbedded()) {
  leaveStorageAlone();
} else {
  listenForShortcuts();
  keepForOffline();
}
startUp();

const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
