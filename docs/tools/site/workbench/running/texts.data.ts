/** The words of the sample and of the book. They are read when the site is built. */
import type { Texts } from '../../../exercises/checks/texts.ts';
import { readTexts } from '../../../exercises/texts.ts';

export declare const data: Texts;

export default { load: readTexts };
