import { readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { currentLocale, t } from '../../../src-messages/index.ts';
import { Problem } from '../../engines/problem.ts';
import { outline } from '../../engines/transcription/editing/outline.ts';
import { decodeText } from '../../formats/bytes/decode.ts';
import { readPack, titleOf } from '../../resources/packs.ts';
import { includableNames } from '../../resources/rules.ts';
import * as store from '../../store/rules/rule-sets.ts';
import type { Context, Handlers } from '../context.ts';
import type { RuleVersion, Upload } from '../contract.ts';
import { offer, receive } from '../transfer.ts';
import { createRuleSet, editRuleSet, writeRules } from './edits.ts';

const VERSIONS_LISTED = 200;

/** The same rules, with comments in each language of the interface. */
const TEMPLATES = { en: 'template.rules', ru: 'template.ru.rules' };

function startingPoint(
  resources: string,
  pack: string | undefined,
  file: Upload | undefined,
): { title: string; text: string } {
  if (pack) return readPack(resources, pack);
  if (!file) {
    const template = join(resources, TEMPLATES[currentLocale()]);
    return { title: t('rules.untitled'), text: readFileSync(template, 'utf8') };
  }
  const text = decodeText(receive(file), { language: 'ru' });
  return { title: titleOf(text) ?? parse(file.name).name, text };
}

export function rulesHandlers(context: Context): Handlers<'rules'> {
  const { resources } = context.installation;
  let written: { writer: string; revision: number } | undefined;

  const get = (id: number): store.RuleSetRecord => store.getRuleSet(context.project.db, id);
  const version = (id: number, edit: number): string => {
    const found = store
      .earlierTexts(context.project.history, get(id))
      .find((earlier) => earlier.edit === edit);
    if (!found) throw new Problem('project.gone');
    return found.text;
  };

  return {
    'rules.list': () => store.listRuleSets(context.project.db),
    'rules.add': ({ pack, file }) => {
      const { title, text } = startingPoint(resources, pack, file);
      return createRuleSet(context.project, title, text);
    },
    'rules.rename': ({ id, title }) =>
      editRuleSet(context.project, 'edit.rename', id, () =>
        store.updateRuleSet(context.project.db, id, 'title', title),
      ),
    'rules.remove': ({ id }) =>
      editRuleSet(context.project, 'edit.remove', id, (set) => store.removeRuleSet(context.project.db, set)),
    'rules.text': ({ id }) => ({
      text: get(id).text,
      writer: written?.revision === context.project.revision('rule_sets') ? written.writer : null,
    }),
    'rules.setText': ({ id, text, writer }) => {
      writeRules(context.project, 'edit.typeRules', id, text, `rules ${id}`);
      written = { writer, revision: context.project.revision('rule_sets') };
    },
    // Checking a long file takes longer than the other questions, so it has a thread of its own.
    'rules.diagnostics': ({ id }) => context.jobs.resident('lint').call('checkRules', get(id)),
    'rules.includable': includableNames,
    'rules.outline': ({ id }) => outline(get(id).text),
    'rules.symbols': (asked) => context.jobs.resident('rules').call('ruleSymbols', asked),
    'rules.renameSymbol': (asked) => context.jobs.resident('rules').call('renameSymbol', asked),
    'rules.versions': ({ id }) => {
      const set = get(id);
      const versions: RuleVersion[] = [];
      let later = new Set(set.text.split('\n'));
      for (const { text, ...earlier } of store
        .earlierTexts(context.project.history, set)
        .take(VERSIONS_LISTED)) {
        const lines = new Set(text.split('\n'));
        versions.push({
          ...earlier,
          added: later.difference(lines).size,
          removed: lines.difference(later).size,
        });
        later = lines;
      }
      return versions;
    },
    'rules.version': ({ id, edit }) => version(id, edit),
    'rules.restore': ({ id, edit }) =>
      writeRules(context.project, 'edit.restoreRules', id, version(id, edit)),
    'rules.export': ({ id }) => {
      const { title, text } = get(id);
      return offer(title, 'rules', text);
    },
  };
}
