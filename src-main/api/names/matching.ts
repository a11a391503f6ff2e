import type { Matching } from '../../jobs/names/matching.ts';
import { readPack } from '../../resources/packs.ts';
import type { NameMethod } from '../../store/names/records.ts';
import { getRuleSet, listRuleSets } from '../../store/rules/rule-sets.ts';
import type { Context } from '../context.ts';

/** A method as a thread needs it. Where its rule set has been removed, names are plainly romanised. */
export function matchingOf({ installation, project }: Context, method: NameMethod): Matching {
  const { rules, required, ...rest } = method;
  const options = { ...rest, required: required ?? undefined };
  if (method.by === 'people') return { ...options, resources: installation.resources };
  if (method.by !== 'script') return options;
  if (typeof rules === 'string') return { ...options, rules: readPack(installation.resources, rules).text };
  const set = listRuleSets(project.db).find(({ id }) => id === rules);
  return { ...options, rules: set && getRuleSet(project.db, set.id).text };
}
