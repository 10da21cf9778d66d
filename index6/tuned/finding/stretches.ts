/** A document's text, a stretch at a time, so that a huge one need not be unpacked whole. */
import type { Texts } from '../disk/texts.ts';

/** Some text, and whether its document starts and ends with it. */
export interface Stretch {
  text: string;
  isFirst: boolean;
  isLast: boolean;
}

/** In characters. Nearly every article is one stretch. */
const STRETCH = 2 ** 20;
/** Each starts with the end of the one before, so that no phrase falls between two. */
const OVERLAP = 2000;

/** The title is left out, since it is shown anyway, unless the document has nothing else. */
export function* stretchesOf(texts: Texts, id: number, title: string): Generator<Stretch> {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  let [text, isFirst] = ['', true];
  for (const part of texts.partsOf(id)) {
    if (text.length > STRETCH) {
      const end = spaceNear(text, text.length - OVERLAP);
      yield {
        text: isFirst ? bodyOf(text.slice(0, end), title) : text.slice(0, end),
        isFirst,
        isLast: false,
      };
      [text, isFirst] = [text.slice(spaceNear(text, end - OVERLAP)).trimStart(), false];
    }
    text += decoder.decode(part, { stream: true });
  }
  yield { text: isFirst ? bodyOf(text, title) : text.trimEnd(), isFirst, isLast: true };
}

function bodyOf(text: string, title: string): string {
  const whole = text.trim();
  const lineEnd = whole.indexOf('\n');
  const line = whole.slice(0, lineEnd).trim();
  // The thesis's files end each title with a full stop.
  const isTitle = lineEnd >= 0 && (line === title || line === `${title}.`);
  return isTitle ? whole.slice(lineEnd).trimStart() : whole;
}

function spaceNear(text: string, at: number): number {
  return at + Math.max(0, text.slice(at, at + OVERLAP / 2).search(/[\s。]/));
}
