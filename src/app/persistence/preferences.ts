import * as z from 'zod/mini';
import { AGDA_FORMATS } from '../../agda/print/preamble.js';
import { DEFAULT_TIMEOUT } from '../../engine/report.js';

/** Each field falls back to its default on its own, so that one bad value does not cost the others. */
export const preferencesSchema = z.object({
  theme: z.catch(z.enum(['system', 'light', 'dark']), 'system'),
  tab: z.catch(z.enum(['cells', 'source']), 'cells'),
  format: z.catch(z.enum(AGDA_FORMATS), 'agda'),
  boxes: z.catch(z.boolean(), false),
  linksBack: z.catch(z.boolean(), false),
  method: z.catch(z.enum(['auto', 'paper']), 'auto'),
  timeout: z.catch(z.number().check(z.positive()), DEFAULT_TIMEOUT),
  hintDismissed: z.catch(z.boolean(), false),
  panels: z.catch(z.optional(z.record(z.string(), z.number())), undefined),
});

export type Preferences = Readonly<z.infer<typeof preferencesSchema>>;

export const DEFAULT_PREFERENCES: Preferences = preferencesSchema.parse({});
