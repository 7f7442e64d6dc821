import { useState } from 'react';
import { ACTIONS } from '../actions/actions.js';
import { shareLink } from '../state/exports.js';
import { getState } from '../state/store.js';
import { ActionButton } from '../ui/ActionButton.js';
import { useWorkbench } from '../ui/hooks.js';
import './embed.css';
import { LoneStage } from './LoneStage.js';
import { Verdict } from './Verdict.js';

function WorkbenchLink() {
  const [link, setLink] = useState(() => shareLink(getState()));
  // Packing the document at every turn of the picture would be slow, so it waits until the link is reached for.
  const refresh = () => setLink(shareLink(getState()));
  return (
    <a href={link} target="_blank" rel="noopener" onPointerDown={refresh} onFocus={refresh}>
      Open in Kanvas
    </a>
  );
}

export function Embed() {
  const isRunning = useWorkbench((state) => !!state.running);
  return (
    <>
      <LoneStage />
      <footer className="embed-bar">
        <Verdict />
        <WorkbenchLink />
        <ActionButton action={isRunning ? ACTIONS.stop : ACTIONS.solve} className="primary" />
      </footer>
    </>
  );
}
