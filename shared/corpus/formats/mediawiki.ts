/** MediaWiki's XML export, in which Wikipedia is published: its articles, as they last stood. */
import { SaxesParser } from 'saxes';
import { badLine } from '../faults.ts';
import { decode } from './decode.ts';
import { ownCopy, type Parser, type UnstrippedDocument } from './format.ts';

const CATEGORY_NAMESPACE = '14';

class Page {
  title = '';
  namespace?: string;
  isRedirect = false;
  newest = new Revision();
}

class Revision {
  /** In ISO 8601, so that a later time is also a greater string. */
  timestamp = '';
  text = '';
}

export class MediaWikiParser implements Parser {
  private readonly xml = new SaxesParser();
  /** The elements that are open, from the root down, and the text since the last tag. */
  private readonly elements: string[] = [];
  private text = '';
  private lastTagAt = 0;
  /** The number of each namespace by its name, which is in the wiki's language. */
  private readonly namespaces = new Map<string, string>();
  private page?: Page;
  private revision = new Revision();
  private readonly articles: UnstrippedDocument[] = [];

  constructor(private readonly path: string) {
    this.xml.on('opentag', ({ name }) => this.open(name));
    this.xml.on('text', (text) => (this.text += text));
    this.xml.on('cdata', (text) => (this.text += text));
    this.xml.on('closetag', ({ attributes }) => this.close(attributes));
    this.xml.on('error', ({ message }) => {
      // A large wiki comes in parts, and `cat` may have joined them.
      if (message.includes('only one root')) return;
      this.fail(`not valid XML: ${message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 100)}`);
    });
  }

  get pendingBytes(): number {
    return this.xml.position - this.lastTagAt;
  }

  push(chunk: Buffer): UnstrippedDocument[] {
    this.xml.write(decode(chunk));
    return this.articles.splice(0);
  }

  finish(): UnstrippedDocument[] {
    if (this.elements.length > 0) this.fail('the dump is cut off');
    this.xml.close();
    return [];
  }

  private open(name: string): void {
    if (this.elements.length === 0 && name !== 'mediawiki')
      this.fail(`expected <mediawiki>, but found <${name}>`);
    if (name === 'page') this.page = new Page();
    if (name === 'revision') this.revision = new Revision();
    this.elements.push(name);
    this.text = '';
  }

  private close(attributes: Record<string, string>): void {
    const { page, revision, text } = this;
    const element = this.elements.slice(-2).join('/');
    this.elements.pop();
    this.lastTagAt = this.xml.position;

    if (element === 'namespaces/namespace') this.namespaces.set(text.trim(), attributes.key);
    if (page === undefined) return;
    if (element === 'page/title') page.title = text.trim();
    if (element === 'page/ns') page.namespace = text.trim();
    if (element === 'page/redirect') page.isRedirect = true;
    if (element === 'revision/timestamp') revision.timestamp = text.trim();
    if (element === 'revision/text') revision.text = text;
    if (element === 'page/revision' && revision.timestamp >= page.newest.timestamp)
      page.newest = revision;
    if (element === 'mediawiki/page') {
      if (this.isArticle(page)) this.articles.push(this.article(page));
      this.page = undefined;
    }
  }

  /** Old dumps have neither `<ns>` nor `<redirect>`, and show both only in the title and text. */
  private isArticle({ title, namespace, isRedirect, newest }: Page): boolean {
    const prefix = title.slice(0, Math.max(0, title.indexOf(':')));
    if ((namespace ?? this.namespaces.get(prefix) ?? '0') !== '0') return false;
    return !isRedirect && !/^\s*#redirect[\s:]*\[\[/i.test(newest.text);
  }

  private article({ title, newest }: Page): UnstrippedDocument {
    const bytes = Buffer.from(this.withEnglishCategories(newest.text));
    return { title: ownCopy(title), bytes, offset: 0, isWikitext: true };
  }

  /** The stripper sees one article alone, and cannot know that `[[Kategori:Is]]` is no link. */
  private withEnglishCategories(wikitext: string): string {
    if (this.namespaces.get('Category') === CATEGORY_NAMESPACE) return wikitext;
    return wikitext.replace(/\[\[([^[\]|:\n]+):/g, (opening, prefix: string) => {
      const name = prefix.trim().replace(/^./, (first) => first.toUpperCase());
      return this.namespaces.get(name) === CATEGORY_NAMESPACE ? '[[Category:' : opening;
    });
  }

  private fail(problem: string): never {
    const place = this.page?.title ? `, in the page "${this.page.title}"` : '';
    throw badLine(this.path, this.xml.line, problem + place);
  }
}
