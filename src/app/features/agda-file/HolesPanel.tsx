import { clsx } from 'clsx';
import { useState } from 'react';
import { useStore } from 'zustand';
import type { HoleList, ListedHole } from '../../../engine/agda/hole-list.js';
import { agdaFileStore, openListedHole } from '../../state/agda-file.js';
import { useWorkbench } from '../../ui/hooks.js';
import { HolePicture } from './HolePicture.js';
import './holes.css';

function summary({ activity, agdaVersion, holes }: HoleList): string {
  if (activity) return activity;
  const count = holes.length === 0 ? 'No holes are left.' : holes.length === 1 ? 'One hole.' : `${holes.length} holes.`;
  return `${count} ${agdaVersion ? `Agda ${agdaVersion} checks each answer.` : 'Agda will not check the answers.'}`;
}

function HoleRow({ hole }: { readonly hole: ListedHole }) {
  const { name, line, source, reason } = hole;
  const open = useStore(agdaFileStore, (state) => state.open);
  const isOpen =
    useWorkbench((state) => state.id === open?.documentId) &&
    open?.hole.key === hole.key &&
    open.hole.source === source;
  // While the file is read again, a hole keeps its last picture, so that the list does not jump.
  const [pictured, setPictured] = useState(source);
  if (source !== undefined && source !== pictured) setPictured(source);
  const label = (
    <span className="hole-label">
      <code>{name}</code> <span className="muted">line {line}</span>
      {(reason ?? !pictured) && <span className="muted reason">{reason ?? 'Reading…'}</span>}
    </span>
  );
  if (reason !== undefined || pictured === undefined) return <li className="unread">{label}</li>;
  return (
    <li>
      <button
        className={clsx('quiet', isOpen && 'selected')}
        aria-current={isOpen}
        disabled={source === undefined}
        onClick={() => openListedHole(hole)}
      >
        <HolePicture source={pictured} />
        {label}
      </button>
    </li>
  );
}

/** The holes of the Agda file that the command follows. */
export default function HolesPanel() {
  const list = useStore(agdaFileStore, (state) => state.list);
  const lostContact = useStore(agdaFileStore, (state) => state.lostContact);
  return (
    <div className="file-holes">
      {list && <h2>{list.fileName}</h2>}
      <p role="status" aria-label="Holes" className={lostContact ? 'problem' : 'muted'}>
        {lostContact ?? (list ? summary(list) : 'Asking for the holes…')}
      </p>
      {list?.problems.map((problem) => (
        <p key={problem} className="problem">
          {problem}
        </p>
      ))}
      <ul aria-label="Holes in the file">
        {list?.holes.map((hole) => (
          <HoleRow key={hole.key} hole={hole} />
        ))}
      </ul>
    </div>
  );
}
