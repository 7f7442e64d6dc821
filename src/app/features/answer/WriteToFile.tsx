import { FilePen } from 'lucide-react';
import { useStore } from 'zustand';
import type { WriteReply } from '../../../engine/agda/hole-list.js';
import { agdaFileStore, openListedHole, writeToFile } from '../../state/agda-file.js';
import { useWorkbench } from '../../ui/hooks.js';

function verdict(written: WriteReply | undefined, fileName: string | undefined): string {
  if (!written) return '';
  if ('refusal' in written) return written.refusal;
  return `Written to ${fileName}. Agda has ${written.isCheckedByAgda ? '' : 'not '}checked it.`;
}

/** The last step for a hole of the file that the command follows. */
export function WriteToFile({ isProved }: { readonly isProved: boolean }) {
  const { open, list, isWriting, written } = useStore(agdaFileStore);
  const isOpen = useWorkbench((state) => state.id === open?.documentId);
  if (!open || !isOpen) return null;
  const isDone = !!written && 'isCheckedByAgda' in written;
  const readable = list?.activity
    ? []
    : (list?.holes.filter(({ source }) => source && source !== open.hole.source) ?? []);
  const next = readable.find(({ line }) => line >= open.hole.line) ?? readable[0];
  return (
    <>
      <p role="status" aria-label="File" className={isDone ? 'result solved' : 'result'}>
        {isWriting
          ? list?.agdaVersion
            ? 'Agda is checking the answer in its hole…'
            : 'Writing…'
          : verdict(written, list?.fileName)}
      </p>
      <div className="offers">
        {isProved && !isDone && (
          <button className="primary" disabled={isWriting} onClick={() => void writeToFile()}>
            <FilePen /> Write to file
          </button>
        )}
        {isDone && next && <button onClick={() => openListedHole(next)}>Next hole</button>}
      </div>
    </>
  );
}
