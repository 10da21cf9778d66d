/** Chinese can spell a word for each region: `-{zh-hans:软件;zh-hant:軟體}-`. We keep the first. */

const VARIANTS = /-\{(?:([^{}|]*)\|)?([^{}]*)\}-/g;
const FIRST = /^\s*[a-z]{2}(?:-[a-z]+)?\s*:([^;]*)/i;

/** With one of these flags before the bar, it sets a rule for the page and shows nothing itself. */
const RULE = /^\s*[HT-]\s*$/;

export function withoutVariants(text: string): string {
  return text.replace(VARIANTS, (_, flag = '', variants: string) =>
    RULE.test(flag) ? '' : (FIRST.exec(variants)?.[1].trim() ?? variants),
  );
}
