import { openText } from './documents.js';

export interface Example {
  readonly title: string;
  /** The section of the paper that it comes from. One that goes beyond the paper has none. */
  readonly section?: string;
  readonly source: string;
}

/** A short comment on the first line, unless it sets the theory. */
export const titleOf = (source: string): string | undefined =>
  /^-- (?!theory)(.{1,70}?)\.?$/m.exec(source.split('\n', 1).join())?.[1];

const files = import.meta.glob<string>('../../../examples/*.cube', { query: '?raw', import: 'default', eager: true });

/** In the order of their file names. Each starts with a comment for its title. */
export const EXAMPLES: readonly Example[] = Object.values(files).map((source) => ({
  title: titleOf(source) ?? '',
  section: /Section (\d+(?:\.\d+)?)/.exec(source)?.[1],
  source,
}));

export const openExample = ({ title, source }: Example): void => openText(title, source);
