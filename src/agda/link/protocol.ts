// Agda's JSON protocol, as far as it is the same from 2.6.2 to 2.8. The differences are in versions.ts.

/** Agda has stopped, hangs, or is not Agda. The message is for the user. */
export class AgdaFailure extends Error {}

/** Agda answered a command with an error. The message is Agda's. */
export class AgdaRefusal extends Error {}

export interface Range {
  /** Positions count code points from 1, and a CR LF pair counts once. */
  readonly start: { readonly pos: number };
  readonly end: { readonly pos: number };
}

export interface InteractionPoint {
  readonly id: number;
  readonly range: readonly Range[];
}

export interface ContextEntry {
  readonly originalName: string;
  /** The name that printed terms use. It differs for a variable that is shadowed. */
  readonly reifiedName: string;
  readonly binding: string;
  readonly inScope: boolean;
}

export interface GoalInfo {
  readonly type: string;
  /** Oldest first. Values bound by `let` come last, and look like variables. */
  readonly entries: readonly ContextEntry[];
  readonly boundary: readonly string[];
  /** The constraints that mention the hole. */
  readonly outputForms: readonly string[];
}

export interface Message {
  readonly message: string;
}

export interface Info {
  readonly kind: string;
  readonly version?: string;
  readonly error?: Message;
  readonly errors?: readonly Message[];
  readonly invisibleGoals?: readonly { readonly constraintObj: { readonly range: readonly Range[] } }[];
  readonly goalInfo?: Partial<GoalInfo> & { readonly expr?: string };
  readonly context?: readonly ContextEntry[];
  readonly contents?: readonly { readonly name: string; readonly term: string }[];
}

export interface AgdaReply {
  readonly kind: string;
  readonly info?: Info;
  readonly interactionPoints?: readonly InteractionPoint[];
  readonly message?: string;
}

export const PROMPT = 'JSON> ';

/** A Haskell string literal in ASCII, so that no locale can misread it. `\&` ends a number. */
export const quoted = (text: string): string =>
  `"${text.replace(/["\\]/g, '\\$&').replace(/[^ -~]/gu, (character) => `\\${character.codePointAt(0)}\\&`)}"`;

export const commandLine = (file: string, command: string): string => `IOTCM ${quoted(file)} None Direct (${command})`;

/** The syntax of explicit ranges differs between versions, so none is ever sent. */
export const atHole = (command: string, hole: number, text = ''): string =>
  `${command} ${hole} noRange ${quoted(text)}`;

/** Nothing for a line that is no reply, such as a wrapper script's own output. */
export function readReply(line: string): AgdaReply | undefined {
  try {
    const reply: unknown = JSON.parse(line);
    return typeof reply === 'object' && reply && 'kind' in reply ? (reply as AgdaReply) : undefined;
  } catch {
    return undefined;
  }
}

/** The module that Agda says it has started to check. */
export const moduleBeingChecked = ({ kind, message }: AgdaReply): string | undefined =>
  kind === 'RunningInfo' ? /Checking (\S+)/.exec(message ?? '')?.[1] : undefined;
