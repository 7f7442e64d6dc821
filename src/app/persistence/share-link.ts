import * as z from 'zod/mini';
import { Inflate, deflateSync, strFromU8, strToU8 } from 'fflate';
import { THEORIES } from '../../kernel/interval/theory.js';
import { STRATEGIES } from '../../solver/portfolio.js';
import { DAMAGED_LINK, readLink } from '../../syntax/link.js';
import { answersSchema } from './document-storage.js';

const PREFIX = /^#v(\d+)=/;
const VERSION = 1;

/** A few kilobytes of link could otherwise unpack to gigabytes. */
const MAX_UNPACKED_BYTES = 4_000_000;
const BYTES_AT_A_TIME = 1024;

const variables = z.int().check(z.gte(0), z.lt(2 ** 30));

const share = z.number().check(z.gte(0), z.lte(1));

const viewSchema = z.object({
  showing: z.enum(['statement', 'proof']),
  route: z.readonly(z.array(z.string())),
  held: z.object({ ones: variables, zeros: variables, halves: z.optional(variables) }),
  isWhole: z.optional(z.boolean()),
  shot: z.optional(
    z.object({
      shown: z.readonly(z.array(z.int())),
      time: z.optional(z.int()),
      levels: z.record(z.string(), z.optional(share)),
    }),
  ),
  moment: z.optional(share),
  labelsAll: z.optional(z.boolean()),
  spread: z.optional(share),
  yaw: z.number(),
  pitch: z.number(),
  zoom: z.number().check(z.gte(0.1), z.lte(10)),
});

const sharedSchema = z.object({
  source: z.string(),
  name: z.optional(z.string()),
  selected: z.optional(z.int()),
  view: z.catch(z.optional(viewSchema), undefined),
  answers: z.optional(answersSchema),
  lesson: z.optional(z.object({ markdown: z.string(), step: z.int() })),
  step: z.optional(
    z.object({
      method: z.enum(STRATEGIES),
      showsAll: z.boolean(),
      position: z.int(),
      theory: z.optional(z.enum(THEORIES)),
    }),
  ),
});

export type Shared = z.infer<typeof sharedSchema>;

/** `#v1=`, then JSON, deflated and in base64url. */
export function shareFragment(shared: Shared): string {
  const packed = strFromU8(deflateSync(strToU8(JSON.stringify(shared)), { level: 9 }), true);
  return `#v${VERSION}=${btoa(packed).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

function unpack(encoded: string): string | undefined {
  const packed = strToU8(atob(encoded.replaceAll('-', '+').replaceAll('_', '/')), true);
  const decoder = new TextDecoder();
  let [text, size] = ['', 0];
  const inflater = new Inflate((chunk) => {
    size += chunk.length;
    text += decoder.decode(chunk, { stream: true });
  });
  for (let start = 0; start < packed.length; start += BYTES_AT_A_TIME) {
    inflater.push(packed.subarray(start, start + BYTES_AT_A_TIME), start + BYTES_AT_A_TIME >= packed.length);
    if (size > MAX_UNPACKED_BYTES) return undefined;
  }
  return text;
}

/** Reads either kind of link. Nothing if the fragment is not a link to a document. */
export function readFragment(fragment: string): Shared | { readonly error: string } | undefined {
  const [prefix, version] = PREFIX.exec(fragment) ?? [];
  if (!prefix) return readLink(fragment);
  if (Number(version) > VERSION) return { error: 'This link was made by a newer Kanvas. Reload, or update your copy.' };
  try {
    const text = unpack(fragment.slice(prefix.length));
    if (text === undefined) return { error: 'This link holds more than 4 MB of text, which is too much to open.' };
    return sharedSchema.parse(JSON.parse(text));
  } catch {
    return { error: DAMAGED_LINK };
  }
}
