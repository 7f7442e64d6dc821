const PREFIX = '#cube=';

/** The fragment of an address that opens this text. Brackets are encoded too, or terminals and Markdown cut the link. */
export const cubeLink = (source: string): string =>
  PREFIX +
  encodeURIComponent(source).replace(/[()'*~]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);

export const DAMAGED_LINK = 'This link is cut short or damaged, so it could not be opened. Ask for the whole of it.';

export type Link = { readonly source: string } | { readonly error: string };

/** Nothing if the fragment is not a link to a document. */
export function readLink(fragment: string): Link | undefined {
  if (!fragment.startsWith(PREFIX)) return undefined;
  try {
    return { source: decodeURIComponent(fragment.slice(PREFIX.length)) };
  } catch {
    return { error: DAMAGED_LINK };
  }
}
