import { Option } from 'commander';
import { oneMore } from '../../shared/terminal/options.ts';

/** `--index`, for the commands that put engines side by side. */
export function indexOption(): Option {
  const description =
    'add a step or the engine in a folder, or keep only this version of ours (1 to 6, packed); repeatable';
  return new Option('--index <folder>', description).argParser(oneMore);
}
