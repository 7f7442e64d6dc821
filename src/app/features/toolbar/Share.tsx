import { useCallback, useEffect, useState } from 'react';
import { toClipboard } from '../../actions/transfer.js';
import { embedCode } from '../../state/embedding.js';
import { shareLink } from '../../state/exports.js';
import { getState } from '../../state/store.js';

const isLocal = (): boolean => ['127.0.0.1', 'localhost'].includes(location.hostname);

export function Share() {
  const [link] = useState(() => shareLink(getState()));
  const copy = useCallback(() => void toClipboard(link, 'The link is on your clipboard.'), [link]);
  useEffect(copy, [copy]);
  return (
    <>
      <p>The link itself holds the document, the goal and the view. Nothing is uploaded.</p>
      <div className="with-button">
        <input readOnly aria-label="Link" value={link} onFocus={({ target }) => target.select()} />
        {/* Safari may copy only in direct answer to a click. */}
        <button onClick={copy}>Copy</button>
      </div>
      <p>To show the picture in a course page, paste this into its HTML.</p>
      <input
        readOnly
        aria-label="Embed code"
        value={embedCode(link, getState().name)}
        onFocus={({ target }) => target.select()}
      />
      {isLocal() && (
        <p className="muted">Kanvas is running on your own computer, so others need to run it too to open this link.</p>
      )}
    </>
  );
}
