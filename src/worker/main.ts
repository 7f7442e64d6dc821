import type { Request } from './messages.js';
import { serve } from './serve.js';

self.onmessage = ({ data }: MessageEvent<Request>) => serve(data, (reply) => self.postMessage(reply));
