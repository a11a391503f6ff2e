import { parse } from 'node:path';
import { t, type Message } from '../../../src-messages/index.ts';
import { Problem } from '../../engines/problem.ts';
import { readNames } from '../../formats/lists/names.ts';
import { getRuleSet } from '../../store/rules/rule-sets.ts';
import type { Context, Handlers } from '../context.ts';
import { examplePairs } from './example-pairs.ts';
import { receive } from '../transfer.ts';
import { createRuleSet, writeRules } from './edits.ts';
import { namesOf } from './list-results.ts';

export function learningHandlers(context: Context): Handlers<'learning'> {
  return {
    'learning.learn': async ({ from }) => {
      const { project, jobs } = context;
      const isFile = typeof from !== 'number';
      const title = isFile ? from.name : getRuleSet(project.db, from).title;
      const leftOut: Message[] = [];
      const names = isFile
        ? readNames(receive(from), {}, (sentence) => leftOut.push(sentence))
        : namesOf(project, from);
      const pairs = examplePairs(title, names);
      const { text, ruleCount, mismatched, keptBack, heldOut } = await jobs.run(
        { id: 'job.learn' },
        'learnRules',
        pairs,
      );
      return {
        id: createRuleSet(
          project,
          t('rules.learnedTitle', { title: isFile ? parse(title).name : title }),
          text,
          names,
        ),
        ruleCount,
        keptBack,
        heldOut,
        leftOut,
        pairs: pairs.length,
        mismatched: mismatched.map((index) => pairs[index]!),
      };
    },
    'learning.propose': async ({ id }) => {
      const { project, jobs } = context;
      const { title, text, places } = getRuleSet(project.db, id);
      const pairs = examplePairs(title, namesOf(project, id));
      return {
        text,
        ...(await jobs.run({ id: 'job.propose' }, 'proposeRules', { text, places, pairs })),
      };
    },
    'learning.accept': ({ id, text, rule, beforeLine }) => {
      if (getRuleSet(context.project.db, id).text !== text) throw new Problem('rules.proposalStale');
      const next = text
        .split('\n')
        .toSpliced(beforeLine - 1, 0, rule)
        .join('\n');
      writeRules(context.project, 'edit.acceptRule', id, next);
      return next;
    },
  };
}
