/**
 * Takes out of a project every trace of what its user has removed or overwritten. The history holds most of it, but
 * computed results and kept files outlast their sources too. What is part of the user's own work stays, and is counted.
 */
import type { Message, MessageId, MessageValues } from '../../../src-messages/index.ts';
import type { Db } from '../../store/database.ts';
import { dropLostContents } from '../../store/file-contents.ts';
import type { Project } from '../../store/project.ts';
import { discoveredWords } from '../../store/word-discovery/discoveries.ts';
import { countKeptRecords, renewKeys, trimExports } from './removed-entries.ts';
import { countQuotations, trimExtractions, type Tell } from './removed-texts.ts';

/**
 * What becomes of each table. A test fails for a table that is not listed, so that a new one gets a decision.
 *
 * - `history`: emptied.
 * - `live`: removing something deletes its rows, and they hold nothing that the screens do not show.
 * - `trimmed`: rows or values outlast their source, and are taken out here.
 * - `counted`: may hold words of something removed, which the user's work needs. Some are trimmed first.
 */
export const TABLE_FATES = {
  history: ['edits', 'changes'],
  live: [
    ['rule_sets', 'names', 'text_pairs', 'text_details', 'headings', 'links', 'link_decisions'],
    ['glossaries', 'morphologies', 'wordnets', 'synsets', 'synset_members', 'dictionary_alphabets'],
    ['dictionary_files', 'memories', 'rosters', 'roster_blocks', 'name_verdicts', 'own_words'],
    ['raw_texts', 'known_word_lists', 'text_spellings'],
  ].flat(),
  trimmed: [
    ['name_lists', 'sentence_words', 'dictionaries', 'dictionary_exports', 'name_comparisons'],
    ['extracted_entries', 'extracted_candidates', 'example_pairs', 'form_corrections', 'applied_corrections'],
    ['raw_passages', 'word_discoveries'],
  ].flat(),
  counted: ['sentences', 'entries', 'file_contents', 'word_decisions'],
};

/** Frees what nothing can bring back, not even undo or redo. No answer changes. */
export function dropUnreachable(db: Db): void {
  dropLostContents(db);
  // The index only marks a sentence as deleted, and keeps its words until it is merged into one segment.
  db.exec(`
    DELETE FROM raw_passages WHERE digest NOT IN (
      SELECT digest FROM raw_texts UNION
      SELECT other_state ->> 'digest' FROM edits CROSS JOIN changes
      WHERE edit_id = id AND table_name = 'raw_texts' AND other_state IS NOT NULL);
    INSERT INTO sentence_words (sentence_words) VALUES ('optimize')`);
  // An extraction that was interrupted leaves these behind.
  db.exec(`
    DELETE FROM extracted_candidates WHERE entry_id NOT IN (SELECT id FROM extracted_entries);
    DELETE FROM example_pairs WHERE rowid NOT IN (
      SELECT example_pairs.rowid FROM extracted_entries AS entry CROSS JOIN extracted_candidates ON entry_id = entry.id
      CROSS JOIN json_each(candidates) AS candidate CROSS JOIN json_each(candidate.value, '$.examples') AS example
      CROSS JOIN example_pairs ON example_pairs.source_language = entry.source_language
        AND example_pairs.target_language = entry.target_language AND number = example.value ->> 'pair')`);
}

/** A model of words is learned from all its texts together, so one text cannot be taken out of it. */
function trimDiscoveries(db: Db, tell: Tell): void {
  const { changes } = db
    .prepare(
      `DELETE FROM word_discoveries AS found WHERE EXISTS (
         SELECT 1 FROM json_each(summary, '$.digests')
         WHERE value NOT IN (SELECT digest FROM raw_texts WHERE raw_texts.language = found.language))`,
    )
    .run();
  tell('removed.discoveries', changes);
  const decided = db
    .prepare<[], { language: string; key: string }>('SELECT language, key FROM word_decisions')
    .all();
  const unfound = [...Map.groupBy(decided, ({ language }) => language)].flatMap(([language, own]) => {
    const found = new Set(discoveredWords(db, language)?.keys.split('\n'));
    return own.filter(({ key }) => !found.has(key));
  });
  tell('removed.kept.words', unfound.length);
}

/** Returns what the user should know: the results that went, and then what stays. */
export function dropRemoved({ db, history }: Project): Message[] {
  const notes: Message[] = [];
  const tell = (id: MessageId, count: number, values?: MessageValues): void =>
    void (count > 0 && notes.push({ id, values: { count, ...values } }));
  const count = (from: string): number =>
    db.prepare<[], number>(`SELECT count(*) FROM ${from}`).pluck().get()!;
  history.clear();
  db.transaction(() => {
    dropUnreachable(db);
    trimExtractions(db, tell);
    // A withdrawn decision, and an entry merged into another, leave a row that matters only to an extracted word.
    db.exec(`
      DELETE FROM entries WHERE status IN ('open', 'merged') AND article IS NULL
        AND (source_language, target_language, key) NOT IN (
          SELECT source_language, target_language, ifnull(inherited_key, headword) FROM extracted_entries UNION
          SELECT source_language, target_language, headword FROM form_corrections)`);
    trimExports(db, renewKeys(db), tell);
    dropLostContents(db);
    trimDiscoveries(db, tell);
    // A list of names keeps the title that its rule set first had.
    db.exec(`
      UPDATE name_lists SET title = rule_sets.title FROM rule_sets WHERE list_id = name_lists.id;
      DELETE FROM name_comparisons
        WHERE roster_id NOT IN (SELECT id FROM rosters) OR other_id NOT IN (SELECT id FROM rosters);
      DELETE FROM dictionaries WHERE (source_language, target_language) NOT IN (
        SELECT source_language, target_language FROM entries UNION
        SELECT source_language, target_language FROM extracted_entries)`);
  })();
  tell('removed.kept.rejected', count(`entries WHERE status = 'rejected' AND article IS NOT NULL`));
  countQuotations(db, tell);
  tell('removed.kept.leftOut', count(`link_decisions WHERE status = 'leftOut'`));
  countKeptRecords(db, tell);
  const stays = ({ id }: Message): number => Number(id.startsWith('removed.kept.'));
  return notes.sort((a, b) => stays(a) - stays(b));
}
