import { InvalidArgumentError, Option, type Command } from 'commander';
import { isLanguageCode } from '../../engines/languages/codes.ts';

/** Declares a command with its example, under the program or under `parent`. */
export type Declare = (name: string, description: string, example: string, parent?: Command) => Command;

export function language(value: string): string {
  const code = value.replaceAll('_', '-');
  if (!isLanguageCode(code)) throw new InvalidArgumentError('Give a language code, such as en, ru or pt-BR.');
  return code;
}

export function between(
  least: number,
  most: number,
  kind: 'number' | 'whole number' = 'number',
): (value: string) => number {
  return (value) => {
    const number = value.trim() === '' ? NaN : Number(value);
    if (number >= least && number <= most && (kind === 'number' || Number.isInteger(number))) return number;
    throw new InvalidArgumentError(`Give a ${kind} from ${least} to ${most}.`);
  };
}

export function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices).default(choices[0]);
}

/** `--columns 1,3`, as numbers from 0. */
export function columnsOption(): Option {
  return new Option('--columns <source,target>', 'the columns of a table of pairs, such as 1,3').argParser(
    (value) => {
      const [source, target] = /^([1-9]\d*), ?([1-9]\d*)$/.exec(value)?.slice(1).map(Number) ?? [];
      if (!source || !target || source === target)
        throw new InvalidArgumentError('Give the numbers of two different columns, such as 1,3.');
      return { source: source - 1, target: target - 1 };
    },
  );
}
