import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import { download } from '../../actions/transfer.js';
import { deleteDocument, openSaved, storage } from '../../state/documents.js';
import { setState, type DocumentListing } from '../../state/store.js';
import { useWorkbench } from '../../ui/hooks.js';

function Entry({ id, name, savedAt }: DocumentListing) {
  const isOpen = useWorkbench((state) => state.id === id);
  const [isAsking, setAsking] = useState(false);
  const open = () => {
    if (!isOpen) openSaved(id);
    setState({ dialog: undefined });
  };
  return (
    <li>
      <button className="quiet grow" aria-current={isOpen} onClick={open}>
        {name}
        <span className="muted">
          {isOpen ? 'open now' : new Date(savedAt).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' })}
        </span>
      </button>
      {isAsking ? (
        <>
          <button className="danger" onClick={() => deleteDocument(id)}>
            Delete for good
          </button>
          <button autoFocus onClick={() => setAsking(false)}>
            Keep
          </button>
        </>
      ) : (
        <button className="icon" aria-label={`Delete ${name}`} onClick={() => setAsking(true)}>
          <Trash2 />
        </button>
      )}
    </li>
  );
}

export function Documents() {
  const documents = useWorkbench((state) => state.documents);
  return (
    <>
      <p className="muted">These are saved in this browser as you work.</p>
      <ul className="document-list">
        {documents.map((listing) => (
          <Entry key={listing.id} {...listing} />
        ))}
      </ul>
      {storage.damaged().map((text, index) => (
        <button key={index} onClick={() => download(`damaged-${index + 1}.txt`, text)}>
          Download damaged entry {index + 1}
        </button>
      ))}
    </>
  );
}
