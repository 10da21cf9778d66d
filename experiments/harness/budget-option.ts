import { Option } from 'commander';
import { numberFrom } from '../../shared/terminal/options.ts';

/** `--budget`, for the commands that measure. */
export function budgetOption(byDefault: string): Option {
  const description = `give up on a build that takes longer (default: ${byDefault})`;
  return new Option('--budget <seconds>', description).argParser(numberFrom(0.001));
}
