import { readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { t, type MessageId } from '../../src-messages/index.ts';
import {
  checkExamples,
  compileRules,
  trace,
  transcribe,
  type RuleSet,
} from '../engines/transcription/index.ts';
import { decodeText } from '../formats/decode.ts';
import { parseNames, readNames } from '../formats/names.ts';
import { writeSpreadsheetTsv } from '../formats/tsv.ts';
import type { EditRecord } from '../store/records.ts';
import * as store from '../store/rule-sets.ts';
import type { Context, Handlers } from './context.ts';
import type { Upload } from './contract.ts';
import { packCodes, readPack } from './packs.ts';
import { latestSurvey } from './survey.ts';
import { offer, receive } from './transfer.ts';

export function rulesHandlers(context: Context): Handlers<'rules'> {
  const { resources } = context.installation;
  const surveyOf = latestSurvey(context);
  let compiled: { text: string; rules: RuleSet } | undefined;
  let written: { writer: string; revision: number } | undefined;

  const get = (id: number): store.RuleSetRecord => store.getRuleSet(context.project.db, id);
  const rulesOf = ({ text }: { text: string }): RuleSet => {
    if (compiled?.text !== text) compiled = { text, rules: compileRules(text) };
    return compiled.rules;
  };
  const record = (label: MessageId, id: number, title: string): EditRecord => ({
    label: { id: label, values: { title } },
    place: { screen: 'rules', id },
  });
  const edit = (
    label: MessageId,
    id: number,
    change: (set: store.RuleSetRecord) => void,
    run?: string,
  ): void => {
    const set = get(id);
    context.project.history.edit(
      () => change(set),
      () => record(label, id, set.title),
      run,
    );
  };
  const startingPoint = (
    pack: string | undefined,
    file: Upload | undefined,
  ): { title: string; text: string } => {
    if (pack) return readPack(resources, pack);
    if (!file)
      return { title: t('rules.untitled'), text: readFileSync(join(resources, 'template.rules'), 'utf8') };
    const text = decodeText(receive(file), { language: 'ru' });
    return { title: rulesOf({ text }).title ?? parse(file.name).name, text };
  };

  return {
    'rules.packs': () =>
      packCodes(resources).map((code) => ({ code, title: readPack(resources, code).title })),
    'rules.list': () => store.listRuleSets(context.project.db),
    'rules.add': ({ pack, file }) => {
      const { title, text } = startingPoint(pack, file);
      return context.project.history.edit(
        () => store.addRuleSet(context.project.db, title, text),
        (id) => record('edit.addRules', id, title),
      );
    },
    'rules.rename': ({ id, title }) =>
      edit('edit.rename', id, () => store.updateRuleSet(context.project.db, id, 'title', title)),
    'rules.remove': ({ id }) =>
      edit('edit.remove', id, (set) => store.removeRuleSet(context.project.db, set)),
    'rules.text': ({ id }) => ({
      text: get(id).text,
      writer: written?.revision === context.project.revision('rule_sets') ? written.writer : null,
    }),
    'rules.setText': ({ id, text, writer }) => {
      edit(
        'edit.typeRules',
        id,
        () => store.updateRuleSet(context.project.db, id, 'text', text),
        `rules ${id}`,
      );
      written = { writer, revision: context.project.revision('rule_sets') };
    },
    'rules.diagnostics': ({ id }) => {
      const rules = rulesOf(get(id));
      return [...rules.diagnostics, ...checkExamples(rules)].sort((a, b) => a.line - b.line);
    },
    'rules.names': ({ id, ...range }) => {
      const set = get(id);
      const { total, items } = store.listNames(context.project.db, set.listId, range);
      return {
        total,
        items: items.map((item) => ({ ...item, variants: transcribe(rulesOf(set), item.name) })),
      };
    },
    'rules.addNames': ({ id, names }) => {
      const { db } = context.project;
      const added = typeof names === 'string' ? parseNames(names) : readNames(receive(names));
      const { total } = store.listNames(db, get(id).listId, { offset: 0, limit: 0 });
      edit('edit.addNames', id, ({ listId }) => store.addNames(db, listId, added));
      return total;
    },
    'rules.removeNames': ({ id, index }) =>
      edit('edit.removeNames', id, ({ listId }) => {
        if (index === undefined) store.clearNames(context.project.db, listId);
        else store.removeName(context.project.db, listId, index);
      }),
    'rules.trace': ({ id, index }) => {
      const set = get(id);
      const [item] = store.listNames(context.project.db, set.listId, { offset: index, limit: 1 }).items;
      return item ? trace(rulesOf(set), item.name) : null;
    },
    'rules.coverage': async ({ id }) => {
      const { hits, gaps } = await surveyOf(id);
      return { hits, gaps: gaps.length };
    },
    'rules.gaps': async ({ id, offset, limit }) => {
      const { gaps, names } = await surveyOf(id);
      const items = gaps.slice(offset, offset + limit);
      return {
        total: gaps.length,
        items: items.map(({ name, start, end }) => ({ index: name, name: names[name]!, start, end })),
      };
    },
    'rules.export': async ({ id, what }) => {
      const { title, text, listId } = get(id);
      if (what === 'rules') return offer(title, 'rules', text);
      const names = store.listNames(context.project.db, listId).items.map(({ name }) => name);
      const rows = await context.jobs.run({ id: 'job.transcribe' }, 'transcribeNames', { text, names });
      return offer(title, 'tsv', writeSpreadsheetTsv(rows));
    },
  };
}
