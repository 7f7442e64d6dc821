import { X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { lazy, Suspense } from 'react';
import { Documents } from '../features/toolbar/Documents.js';
import { Help } from '../features/toolbar/Help.js';
import { Palette } from '../features/toolbar/Palette.js';
import { Share } from '../features/toolbar/Share.js';
import { setState } from '../state/store.js';
import { useWorkbench } from '../ui/hooks.js';

const DIALOGS = {
  palette: { title: 'Commands', Body: Palette },
  help: { title: 'Help', Body: Help },
  documents: { title: 'Documents', Body: Documents },
  agda: { title: 'Goals from Agda', Body: lazy(() => import('../features/agda-text/FromAgda.js')) },
  share: { title: 'Link to this document', Body: Share },
  writing: { title: 'Write a lesson', Body: lazy(() => import('../features/lessons/writing/LessonEditor.js')) },
  'hand-in': { title: 'Hand in your homework', Body: lazy(() => import('../features/homework/HandInForm.js')) },
  marking: { title: 'Mark hand-ins', Body: lazy(() => import('../features/homework/MarkSheet.js')) },
};

export function Dialogs() {
  const dialog = useWorkbench((state) => state.dialog);
  if (!dialog) return null;
  const { title, Body } = DIALOGS[dialog];
  return (
    <Dialog.Root open onOpenChange={() => setState({ dialog: undefined })}>
      <Dialog.Portal>
        <Dialog.Overlay className="backdrop" />
        <Dialog.Content className={`dialog ${dialog}`} aria-describedby={undefined}>
          <Dialog.Title>{title}</Dialog.Title>
          <Suspense>
            <Body />
          </Suspense>
          <Dialog.Close className="icon close" aria-label="Close">
            <X />
          </Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
