/** Cuts a built page into the documents of the site's search. */
import { parseHTML } from 'linkedom';

export interface Section {
  title: string;
  text: string;
  /** From the site's root. */
  url: string;
}

/** Code and tables of numbers are left out. So are hints and answers, which an excerpt would give away. */
const PROSE = 'p, ul, ol, blockquote, table:not(:has([style*="right"]))';
const LEFT_OUT = '.header-anchor, [class*="language-"], details';

/** A lesson sets a new term in bold where it defines it. Other bold text is longer, or ends in a mark. */
const TERM = /^(?=.*\p{L})[\p{L}\d-]+( [\p{L}\d-]+){0,2}$/u;

/** Each section that has prose. As in a book's index, each term that is defined has an entry too. */
export function sectionsOf(html: string, address: string): Section[] {
  const h1 = parseHTML(html).document.querySelector('main h1');
  if (!h1?.parentElement) throw new Error(`${address} has no heading for the search to start at`);
  const body = h1.parentElement;
  for (const part of body.querySelectorAll(LEFT_OUT)) part.remove();

  const sections = [{ title: textOf(h1), text: '', url: address }];
  const terms: Section[] = [];
  for (const block of body.children) {
    const section = sections[sections.length - 1];
    if (block.matches('h2, h3')) {
      // Every lesson has a section "The idea", so a title needs that of its page too.
      const title = `${textOf(h1)} › ${textOf(block)}`;
      sections.push({ title, text: '', url: `${address}#${block.id}` });
    } else if (block.matches(PROSE)) {
      section.text += `${textOf(block)}\n\n`;
      terms.push(...definitionsIn(block).map((term) => ({ ...term, url: section.url })));
    }
  }
  return [...sections.filter(({ text }, i) => i === 0 || text.trim() !== ''), ...terms];
}

function definitionsIn(block: Element): Omit<Section, 'url'>[] {
  return [...block.querySelectorAll('strong')]
    .filter((bold) => TERM.test(textOf(bold)))
    .map((bold) => ({ title: textOf(bold), text: sentenceWith(bold) }));
}

function sentenceWith(bold: Element): string {
  let before = '';
  for (let node = bold.previousSibling; node !== null; node = node.previousSibling)
    before = node.textContent + before;
  const paragraph = (bold.parentElement?.textContent ?? '').replaceAll('\n', ' ');
  const sentences = new Intl.Segmenter('en', { granularity: 'sentence' }).segment(paragraph);
  return sentences.containing(before.length)?.segment.trim() ?? '';
}

/** The built page has nothing between two cells or items, whose words must not run together. */
function textOf(element: Element): string {
  for (const cell of element.querySelectorAll('th, td')) cell.append(' · ');
  for (const part of element.querySelectorAll('li, p')) part.append(' ');
  return element.textContent.replace(/\s+/g, ' ').trim();
}
