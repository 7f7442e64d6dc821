import { X } from 'lucide-react';
import { useEffect } from 'react';
import { dismiss, type Notice } from '../state/store.js';
import { useWorkbench } from './hooks.js';

const MS_ON_SCREEN = 6000;

function Toast({ notice }: { readonly notice: Notice }) {
  useEffect(() => {
    if (notice.isWarning) return;
    const timer = setTimeout(() => dismiss(notice), MS_ON_SCREEN);
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <div className={notice.isWarning ? 'toast warning' : 'toast'} role="alert">
      <span>{notice.text}</span>
      <button className="icon" aria-label="Dismiss" onClick={() => dismiss(notice)}>
        <X />
      </button>
    </div>
  );
}

export function Notices() {
  const notices = useWorkbench((state) => state.notices);
  return (
    <div className="toasts">
      {notices.slice(-3).map((notice) => (
        <Toast key={notice.text} notice={notice} />
      ))}
    </div>
  );
}
