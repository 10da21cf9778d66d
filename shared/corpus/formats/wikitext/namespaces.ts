/** The stripper sees one article alone, and cannot know that `[[Kategori:Is]]` is no link. */

export const CATEGORIES = '14';
const FILES = '6';

/** Every wiki understands these, beside the names in its own language. */
const ENGLISH_NAMES: Record<string, string> = { [CATEGORIES]: 'Category', [FILES]: 'File' };

/** `namespaces` has the number of each namespace by its name. */
export function withEnglishNamespaces(wikitext: string, namespaces: Map<string, string>): string {
  if (namespaces.get('Category') === CATEGORIES && namespaces.get('File') === FILES)
    return wikitext;
  return wikitext.replace(/\[\[([^[\]|:\n]+):/g, (opening, prefix: string) => {
    const name = prefix
      .replaceAll('_', ' ')
      .trim()
      .replace(/^./, (first) => first.toUpperCase());
    const english = ENGLISH_NAMES[namespaces.get(name) ?? ''];
    return english === undefined ? opening : `[[${english}:`;
  });
}
