import { randomUUID } from 'node:crypto';
import type { MessageId } from '../../../src-messages/index.ts';
import { plainSense, translationsOf } from '../../engines/dictionary/articles.ts';
import {
  asTranslations,
  draftSenses,
  supportedTexts,
  withDraft,
  withLackingSenses,
} from '../../engines/dictionary/drafts.ts';
import { gist } from '../../engines/dictionary/editing.ts';
import type { Article, Sense } from '../../engines/dictionary/model.ts';
import { unpointed } from '../../engines/dictionary/texts.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import { Problem } from '../../engines/problem.ts';
import { nameBasedUuid } from '../../formats/dictionaries/ids.ts';
import { acceptedArticles, entryStore, type EntryStore } from '../../store/dictionary/entries.ts';
import type { EntryList } from '../../store/dictionary/entry-list.ts';
import { isDecided, type ListedEntry } from '../../store/dictionary/listed-entry.ts';
import type { Project } from '../../store/project.ts';
import type { EntryState, EntryStatus } from '../../store/records.ts';

function derivedId(...parts: string[]): string {
  return nameBasedUuid(JSON.stringify(parts), 8);
}

function withIds(article: Article): Article {
  const senses = article.senses.map((sense) => (sense.id ? sense : { ...sense, id: randomUUID() }));
  return { ...article, id: article.id ?? randomUUID(), senses };
}

/** One dictionary of a project, for reading whole entries and changing them. */
export class DictionaryEditor {
  readonly list: EntryList;
  readonly store: EntryStore;
  readonly #project: Project;
  readonly #languages: Languages;
  /** Keys written during the current edit, which the list learns of only when it ends. */
  readonly #written = new Set<string>();

  constructor(project: Project, languages: Languages) {
    this.#project = project;
    this.#languages = languages;
    this.store = entryStore(project.db, languages);
    this.list = project.entries(languages);
  }

  listed(key: string): Readonly<ListedEntry> {
    const entry = this.list.get(key);
    if (!entry) throw new Problem('project.gone');
    return entry;
  }

  /** The editor's article, or else one of the best candidate. Its ids are the same before and after it is accepted. */
  article(key: string): Article {
    const { hasArticle, extracted, headword } = this.listed(key);
    if (hasArticle) return this.store.get(key).article!;
    const { from, to } = this.#languages;
    const translations = extracted?.translation
      ? asTranslations(extracted.translation, extracted.grammar, extracted.aspectPartner)
      : undefined;
    const senses = translations
      ? [{ ...plainSense([]), translations, id: derivedId(from, to, key, 'sense') }]
      : [];
    return {
      id: derivedId(from, to, key),
      headword,
      partOfSpeech: extracted?.partOfSpeech || undefined,
      labels: [],
      notes: [],
      senses,
    };
  }

  /** The senses that chosen candidates make: those of the draft, or a single one. */
  senses(key: string, chosen: readonly string[], isDivided = false): Sense[] {
    return draftSenses(this.list.evidence(this.listed(key)).candidates, chosen, isDivided);
  }

  /** Runs changes as one edit, which undo shows at the entry whose key they return. Those of one `run` are undone together. */
  edit<Key extends string | undefined>(
    label: MessageId,
    title: string,
    change: () => Key,
    run?: string,
  ): Key {
    return this.#project.history.edit(
      change,
      (key) => ({
        label: { id: label, values: { title } },
        place: { screen: 'dictionary', languages: this.#languages, key },
      }),
      run,
    );
  }

  /** An imported article gets no ids: an export finds its record, and each sense in it, by those that it came with. */
  put(key: string, { status, article, origin }: EntryState): string {
    this.#written.add(key);
    this.store.put(key, {
      status,
      origin,
      article: article && origin !== 'imported' ? withIds(article) : article,
    });
    return key;
  }

  /** Stores an article that a person has had a hand in. By default the entry keeps its status. */
  write(key: string, article: Article, status?: EntryState['status']): string {
    const listed = this.listed(key);
    return this.put(key, {
      status: status ?? listed.status,
      article,
      origin: listed.isImported ? 'imported' : undefined,
    });
  }

  /** Only accepting stores an article: a deferred entry still shows the latest candidates. */
  setStatus(key: string, status: EntryStatus): string {
    if (this.listed(key).hasArticle) return this.put(key, { ...this.store.get(key), status });
    return this.put(
      key,
      status === 'accepted'
        ? { status, article: this.article(key), origin: 'candidates' }
        : { status, article: null },
    );
  }

  /**
   * Gives an entry the chosen candidates. They replace candidates chosen before, and are added to anything else. If the
   * user has the same word with a stress mark or vowel points, that entry gains them, and there is no second one.
   */
  choose(
    key: string,
    status: EntryStatus,
    translations: readonly string[] | undefined,
    asDraft = false,
  ): string {
    const listed = this.listed(key);
    const article = this.article(key);
    const supported = asDraft ? supportedTexts(this.list.evidence(listed).candidates) : [];
    const chosen = translations ?? (supported.length > 0 ? supported : undefined);
    const senses = this.senses(key, chosen ?? translationsOf(article), asDraft);
    const namesakes = status === 'accepted' && !listed.hasArticle ? this.list.knownAs(listed) : [];
    const [own, another] = namesakes.filter(
      ({ headword }) => unpointed(headword) === unpointed(listed.headword),
    );
    if (own && !another) {
      this.put(key, { status: 'merged', article: null });
      return this.write(own.key, withLackingSenses(this.article(own.key), senses));
    }
    if (!chosen) return this.setStatus(key, status);
    if (listed.hasArticle && this.store.get(key).origin !== 'candidates')
      return this.write(key, withLackingSenses(article, senses), status);
    return this.put(key, { status, article: withDraft(article, senses), origin: 'candidates' });
  }

  /** Adds an accepted entry. It takes the place of an untouched extracted one, and otherwise is added as a homograph. */
  add(article: Article, origin?: 'imported', hasRecord = false): string {
    const plain = unpointed(article.headword);
    const isFree = (key: string): boolean => {
      const other = this.list.get(key);
      // A line may have kept its key from the time when it had another headword.
      const isOtherWord = other?.extracted && unpointed(other.headword) !== plain;
      return !this.#written.has(key) && !isOtherWord && (!other || !isDecided(other));
    };
    const extracted = this.list.extractedAs(plain)?.key;
    let key = extracted !== undefined && isFree(extracted) ? extracted : article.headword;
    for (let number = 2; !isFree(key); number++) key = `${article.headword}\t${number}`;
    return this.put(key, { status: 'accepted', article: hasRecord ? article : withIds(article), origin });
  }

  /** Adds those of the articles that the dictionary does not have yet, and returns their number. */
  addMissing(articles: readonly Article[]): number {
    const own = acceptedArticles(this.#project.db, this.#languages);
    const gists = new Set(own.map(gist));
    const missing = articles.filter((article) => !gists.has(gist(article)));
    for (const article of missing) this.add(article);
    return missing.length;
  }
}
