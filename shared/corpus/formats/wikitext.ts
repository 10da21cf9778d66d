/**
 * Wikitext, the markup of Wikipedia, becomes the prose that a reader of the page sees.
 * Each step reads the text once, so that markup costs linear time even if it is unclosed or deeply
 * nested. For the same reason, no pattern here can run past the next place where it could start.
 */
import { decodeHTMLStrict } from 'entities/decode';
import { decode } from './decode.ts';
import { withoutElements, withoutTags } from './wikitext/elements.ts';
import { closeGaps, GAP } from './wikitext/gaps.ts';
import { withoutLayout } from './wikitext/layout.ts';
import { withoutLinks } from './wikitext/links.ts';
import { withoutTables } from './wikitext/tables.ts';
import { withoutTemplates } from './wikitext/templates.ts';
import { withoutVariants } from './wikitext/variants.ts';

const BOLD_OR_ITALIC = /''+/g;

/** Such as `__NOTOC__`, which has a name in every language. */
const SWITCH = /__[\p{Lu}\p{Lo}][\p{Lu}\p{Lo}_]{0,40}__/gu;

/** The bytes of an article as a document: its title on one line, and then its prose. */
export function proseOf(title: string, wikitext: Buffer): Buffer {
  let text = withoutElements(decode(wikitext));
  text = withoutTables(withoutTemplates(text));
  text = withoutLinks(withoutVariants(text));
  text = withoutTags(text.replace(BOLD_OR_ITALIC, '').replace(SWITCH, GAP));
  text = decodeHTMLStrict(withoutLayout(text));
  // Editors write &nbsp; to keep two words on one line, and not to make one word of them.
  return Buffer.from(`${title}\n${closeGaps(text.replaceAll('\u00a0', ' '))}`);
}
