// What the command and the page that it opened say to each other about an Agda file. All of it is JSON.

/** The fragment of the page's address is this, and then the secret. */
export const SECRET_PREFIX = '#agda=';

export const HOLES_PATH = '/agda/holes';
export const WRITE_PATH = '/agda/write';

/** A hole has a problem or a reason once it has been read. */
export interface ListedHole {
  /** It stays the same when the file is edited around the hole. */
  readonly key: string;
  readonly name: string;
  readonly line: number;
  readonly column: number;
  /** Its boundary problem, as .cube text. */
  readonly source?: string;
  /** Why it is not a boundary problem that Kanvas can state. */
  readonly reason?: string;
}

export interface HoleList {
  /** It grows with every change to this list. */
  readonly revision: number;
  readonly fileName: string;
  /** What is being done, while the holes are being read. */
  readonly activity?: string;
  /** Of the Agda that has loaded the file. Without one, no answer is checked by Agda. */
  readonly agdaVersion?: string;
  /** What is wrong with the file, or with Agda. */
  readonly problems: readonly string[];
  readonly holes: readonly ListedHole[];
}

/** The reply comes once there is a later revision, or after a while. */
export interface HolesRequest {
  readonly after: number;
}

export interface WriteRequest {
  readonly key: string;
  /** The problem as it was listed, so that an answer cannot land in a hole that has changed. */
  readonly source: string;
  /** The proof, as in a report. */
  readonly defs: readonly string[];
  readonly term: string;
  /** Whether to write its own boxes where the library's lemmas would be shorter. */
  readonly boxes?: boolean;
}

export type WriteReply = { readonly isCheckedByAgda: boolean } | { readonly refusal: string };
