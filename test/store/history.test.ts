import { join } from 'node:path';
import { array, assert, constantFrom, nat, property, record } from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { Project } from '../../src-main/store/project.ts';
import { addRuleSet, earlierTexts, getRuleSet, updateRuleSet } from '../../src-main/store/rules/rule-sets.ts';
import { EN_RU, scratchFolder, startApi, startProject, upload } from '../support/api.ts';
import { unpackFixture } from '../support/fixtures.ts';
import { inspect } from '../support/project-file.ts';

const RULES = '𐐀𐐁 -> "ж"\n'.repeat(2000);
const describe = () => ({ label: { id: 'edit.rename' }, place: { screen: 'rules', id: 1 } });

function typing() {
  const project = Project.create(join(scratchFolder(), 'typing.slovnik'));
  onTestFinished(() => project.close());
  const { db, history } = project;
  db.pragma('synchronous = OFF');
  const id = history.edit(() => addRuleSet(db, 'Rules', RULES), describe);
  const type = (text, run) => history.edit(() => updateRuleSet(db, id, 'text', text), describe, run);
  return { db, history, type, set: () => getRuleSet(db, id) };
}

test('a run of typing takes the space of what was typed, done or undone', () => {
  const { db, history, type, set } = typing();
  const size = () => db.prepare(`SELECT sum(length(concat(other_state, patch))) FROM changes`).pluck().get();
  for (let key = 0; key < 30; key++) type(set().text.replace('\n', 'x\n'), `run ${Math.floor(key / 3)}`);
  expect(size()).toBeLessThan(1000);
  for (let run = 0; run < 10; run++) history.step('undo');
  expect(set().text).toBe(RULES);
  expect(size()).toBeLessThan(1000);
});

test('any runs of typing are undone, redone and listed as they were typed', () => {
  const keystroke = record({
    at: nat(RULES.length / 2),
    removed: nat(3),
    // The last two differ from a letter of the text in one half of a surrogate pair.
    typed: constantFrom('', 'я', '\\"', '\0', '𐐂', '𑐀'),
    run: constantFrom('a', 'a', 'b'),
  });
  const { history, type, set } = typing();
  assert(
    property(array(keystroke, { maxLength: 8 }), (keys) => {
      const starts = [];
      type(`${RULES}.`);
      type(RULES);
      for (const { at, removed, typed, run } of keys) {
        const [before, edit] = [set().text, history.next('undo').id];
        type([...before].toSpliced(at, removed, typed).join(''), run);
        if (history.next('undo').id !== edit) starts.unshift(before);
      }
      const end = set().text;
      const earlier = starts.filter((text, k) => text !== (starts[k - 1] ?? end));
      expect([...earlierTexts(history, set()).take(earlier.length)].map(({ text }) => text)).toEqual(earlier);
      expect(starts.map(() => history.step('undo') && set().text)).toEqual(starts);
      for (const _ of starts) history.step('redo');
      expect(set().text).toBe(end);
    }),
    { numRuns: 20 },
  );
});

test('an undo that no longer fits the text is refused, and garbles nothing', () => {
  const { db, history, type, set } = typing();
  type(`${RULES}typed`);
  db.exec(`UPDATE rule_sets SET text = 'changed outside' || text`);
  expect(() => history.step('undo')).toThrow('history.mismatch');
  expect(set().text).toBe(`changed outside${RULES}typed`);
});

test.each(['removed', 'undone'])(
  'an example of a text that was %s does not open the next text',
  async (way) => {
    const { call, undo, reopen } = await startProject();
    const add = (text) =>
      call('alignment.import', { title: 'T', languages: EN_RU, file: upload('t.tsv', text) });
    const { id } = await add(
      'The cat sleeps.\tКошка спит.\nThe cat eats.\tКошка ест.\nA dog eats.\tСобака ест.',
    );
    await call('dictionary.extract', { languages: EN_RU });
    await (way === 'removed' ? call('alignment.remove', { id }) : undo());
    await reopen();
    await add('One.\tРаз.\nTwo.\tДва.\nThree.\tТри.');
    const { candidates } = await call('dictionary.entry', { languages: EN_RU, key: 'cat' });
    const [{ pair, sentence }] = candidates[0].examples;
    await expect(call('alignment.locate', { pair, sentence })).rejects.toThrow('no longer in the project');
  },
);

test('an upgrade unlinks the examples whose sentence is already another, and no others', async () => {
  const { call, home } = startApi();
  const { path } = unpackFixture(home, 3);
  const [taken, kept] = inspect(path, (db) => {
    const examples = db
      .prepare(
        `SELECT DISTINCT pair_id AS pair, sentence_id AS sentence FROM example_pairs WHERE source_language = 'seh'`,
      )
      .all();
    db.prepare(`UPDATE sentences SET text = 'Of another text.' WHERE id = ?`).run(examples[0].sentence);
    return examples;
  });
  await call('app.openProject', { path });
  await call('app.closeProject');
  const linked = inspect(path, (db) => db.prepare('SELECT sentence_id FROM example_pairs').pluck().all());
  expect(linked).not.toContain(taken.sentence);
  expect(linked).toContain(kept.sentence);
});
