import { WORD_RULES, type WordRule } from '../../../shared/words.ts';

/** An older file may name a rule that does not exist, such as `Natural`. It was then built with `unicode`. */
export function savedRule(name: WordRule): WordRule {
  return WORD_RULES.includes(name) ? name : 'unicode';
}
