const files = import.meta.glob<string>('../../../lessons/*.md', { query: '?raw', import: 'default', eager: true });

export interface Listed {
  /** Links and saved progress go by it, so it must not change. */
  readonly id: string;
  readonly markdown: string;
}

/** In the order of their file names. */
export const LESSONS: readonly Listed[] = Object.entries(files).map(([path, markdown]) => ({
  id: path.replace(/^.*\/\d+-|\.md$/g, ''),
  markdown,
}));
