/** The engine uses Node's global `Buffer` as soon as it loads, so this is imported before it. */
import { Buffer } from 'node:buffer';

globalThis.Buffer = Buffer;
