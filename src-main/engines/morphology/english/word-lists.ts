type Table<Value> = Readonly<Record<string, Value | undefined>>;

/** What English needs beside a spelling dictionary. The tables have no prototype, and their keys no capitals. */
export interface EnglishWordLists {
  /** The Penn Treebank tags of the commoner words, the most frequent first. */
  readonly tags: Table<readonly string[]>;
  /** The lemmas of irregular forms. */
  readonly nouns: Table<string>;
  readonly verbs: Table<string>;
  readonly adjectives: Table<string>;
}
