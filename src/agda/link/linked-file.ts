import type { Diagnostic, Span } from '../../syntax/diagnostic.js';
import type { Edit } from '../../syntax/edit.js';
import type { AgdaToken } from '../parse/tokens.js';
import { AgdaRefusal } from './protocol.js';
import { Scratch } from './scratch.js';
import type { AgdaSession, Loaded } from './session.js';
import { PLACE } from './versions.js';

const MAX_MESSAGE_LENGTH = 600;

/** A state of the file that Agda has loaded. Places are in the user's text. */
export interface LoadedFile {
  /** Agda's number for the hole at each place. */
  readonly holes: readonly (Span & { readonly id: number })[];
  /** The faults that did not stop the load. */
  readonly errors: readonly Diagnostic[];
  readonly unsolved: readonly Span[];
  readonly hasOpenConstraints: boolean;
}

/** The user's file as Agda sees it, with or without some answers in it. */
export class LinkedFile {
  constructor(
    readonly session: AgdaSession,
    private readonly source: string,
    private readonly tokens: readonly AgdaToken[],
  ) {}

  /** A message of Agda's, placed in the user's text and with no mention of the scratch file. */
  private diagnostic(scratch: Scratch, message: string): Diagnostic {
    const name = /[^\\/]*$/.exec(this.session.scratchPath)?.[0] ?? '';
    const place = new RegExp(`\\S*${name.replaceAll('.', '\\.')}${PLACE.source}:?`, 'g');
    const [first] = message.matchAll(place);
    const from = first ? scratch.offsetAt(Number(first[1]), Number(first[2])) : 0;
    const text = message
      .replace(new RegExp(`\\(?\\bat\\s+${place.source}\\)?`, 'g'), '')
      .replace(place, '')
      .replaceAll(`${name.split('.')[0]}.`, '')
      .replace(/\s+/g, ' ')
      .trim();
    return {
      span: { from, to: from },
      message: text.length > MAX_MESSAGE_LENGTH ? `${text.slice(0, MAX_MESSAGE_LENGTH)}…` : text,
    };
  }

  /** @throws AgdaFailure */
  async load(answers: readonly Edit[]): Promise<LoadedFile | { readonly fault: Diagnostic }> {
    const scratch = new Scratch(this.source, this.tokens, answers);
    let loaded: Loaded;
    try {
      loaded = await this.session.load(scratch.text);
    } catch (error) {
      if (error instanceof AgdaRefusal) return { fault: this.diagnostic(scratch, error.message) };
      throw error;
    }
    const holes = loaded.holes.flatMap(({ id, range }) => {
      const span = scratch.spanOf(range);
      return span ? { ...span, id } : [];
    });
    return {
      holes: holes.sort((a, b) => a.from - b.from),
      errors: loaded.errors.map((message) => this.diagnostic(scratch, message)),
      unsolved: loaded.unsolved.flatMap((range) => scratch.spanOf(range) ?? []),
      hasOpenConstraints: loaded.hasOpenConstraints,
    };
  }

  /** What Agda holds against the file with these answers in it, that it did not hold against the file as it was. */
  async objection(before: LoadedFile, answers: readonly Edit[]): Promise<string | undefined> {
    const after = await this.load(answers);
    if ('fault' in after) return after.fault.message;
    const known = new Set(before.errors.map(({ message }) => message));
    const error = after.errors.find(({ message }) => !known.has(message));
    if (error) return error.message;
    const wasUnsolved = new Set(before.unsolved.map(({ from }) => from));
    const isInAnswer = ({ from }: Span) => answers.some((answer) => answer.from <= from && from < answer.to);
    if (after.unsolved.some((span) => isInAnswer(span) || !wasUnsolved.has(span.from)))
      return 'It cannot infer an implicit argument.';
    if (after.holes.length !== before.holes.length - answers.length)
      return 'The answer changes how the code around it is read.';
    const isFinished = after.holes.length === 0 && after.unsolved.length === 0;
    return isFinished && after.hasOpenConstraints
      ? 'It cannot tell whether the answer has the right boundary.'
      : undefined;
  }
}
