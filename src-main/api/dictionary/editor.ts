import { randomUUID } from 'node:crypto';
import type { MessageId } from '../../../src-messages/index.ts';
import { plainSense } from '../../engines/dictionary/articles.ts';
import { gist } from '../../engines/dictionary/editing.ts';
import type { Article } from '../../engines/dictionary/model.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import { Problem } from '../../engines/problem.ts';
import { nameBasedUuid } from '../../formats/dictionaries/ids.ts';
import { acceptedArticles, entryStore } from '../../store/dictionary/entries.ts';
import type { EntryList } from '../../store/dictionary/entry-list.ts';
import type { ListedEntry } from '../../store/dictionary/listed-entry.ts';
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
  readonly #project: Project;
  readonly #languages: Languages;
  readonly #store: ReturnType<typeof entryStore>;
  /** Keys written during the current edit, which the list learns of only when it ends. */
  readonly #written = new Set<string>();

  constructor(project: Project, languages: Languages) {
    this.#project = project;
    this.#languages = languages;
    this.#store = entryStore(project.db, languages);
    this.list = project.entries(languages);
  }

  listed(key: string): Readonly<ListedEntry> {
    const entry = this.list.get(key);
    if (!entry) throw new Problem('project.gone');
    return entry;
  }

  /** The editor's article, or else one of the best candidate. Its ids are the same before and after it is accepted. */
  article(key: string): Article {
    const { hasArticle, extracted } = this.listed(key);
    if (hasArticle) return this.#store.get(key).article!;
    const { from, to } = this.#languages;
    const senses = extracted
      ? [{ ...plainSense([extracted.translation]), id: derivedId(from, to, key, 'sense') }]
      : [];
    return {
      id: derivedId(from, to, key),
      headword: key,
      partOfSpeech: extracted?.partOfSpeech || undefined,
      labels: [],
      notes: [],
      senses,
    };
  }

  /** Runs changes as one edit, which undo shows at the entry whose key they return. */
  edit<Key extends string | undefined>(label: MessageId, title: string, change: () => Key): Key {
    return this.#project.history.edit(change, (key) => ({
      label: { id: label, values: { title } },
      place: { screen: 'dictionary', languages: this.#languages, key },
    }));
  }

  put(key: string, { status, article }: EntryState): string {
    this.#written.add(key);
    this.#store.put(key, { status, article: article && withIds(article) });
    return key;
  }

  /** Only accepting stores an article: a deferred entry still shows the latest candidates. */
  setStatus(key: string, status: EntryStatus): string {
    return this.put(key, {
      status,
      article: status === 'accepted' || this.listed(key).hasArticle ? this.article(key) : null,
    });
  }

  /** Adds an accepted entry. It takes the place of an untouched extracted one, and otherwise is added as a homograph. */
  add(article: Article): string {
    const isFree = (key: string): boolean => {
      const other = this.list.get(key);
      return !this.#written.has(key) && (!other || (other.status === 'open' && !other.hasArticle));
    };
    let key = article.headword;
    for (let number = 2; !isFree(key); number++) key = `${article.headword}\t${number}`;
    return this.put(key, { status: 'accepted', article });
  }

  /** Adds those of the articles that the dictionary does not have yet, and returns their number. */
  addMissing(articles: readonly Article[]): number {
    const own = acceptedArticles(this.#project.db, this.#languages);
    const gists = new Set(own.map(gist));
    // Two files may both number their entries from 1, so an id counts as the same only with the same headword.
    const identities = new Set(own.map(({ id, headword }) => `${id} ${headword}`));
    const missing = articles.filter(
      (article) => !gists.has(gist(article)) && !identities.has(`${article.id} ${article.headword}`),
    );
    for (const article of missing) this.add(article);
    return missing.length;
  }
}
