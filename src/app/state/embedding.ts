export const isEmbedded = (): boolean => new URLSearchParams(location.search).has('embed');

const escaped = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** The HTML that shows a link's document in another page. */
export function embedCode(link: string, name: string): string {
  const address = new URL(link);
  address.search = 'embed';
  const title = escaped(`${name} · Kanvas`);
  return `<iframe src="${escaped(address.href)}" title="${title}" width="100%" height="520" loading="lazy"></iframe>`;
}
