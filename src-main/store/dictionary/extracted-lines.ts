import type { Languages } from '../../engines/languages/codes.ts';
import type { Db } from '../database.ts';
import { getEvidence, listExtracted, type Evidence, type ExtractedRow } from './extractions.ts';
import { correctLines, pendingCorrections, type CorrectedLine } from './form-corrections.ts';

/** The file's index finds this many headwords sooner than a map of them all is built. An import asks for thousands. */
const FEW_LOOK_UPS = 200;

/** The stored extraction of one dictionary, as the corrections of forms made since have left it. */
export class ExtractedLines {
  /** As stored, the most useful first. */
  readonly rows: readonly ExtractedRow[];
  readonly #db: Db;
  readonly #languages: Languages;
  /** Those asked for so far, or all of them. */
  readonly #byHeadword = new Map<string, ExtractedRow | undefined>();
  #hasAll = false;
  /** The few stored rows whose key is not their headword. */
  readonly #inherited: Map<string, ExtractedRow>;
  #corrected = new Map<string, CorrectedLine | null>();

  constructor(db: Db, languages: Languages) {
    this.#db = db;
    this.#languages = languages;
    this.rows = listExtracted(db, languages);
    this.#inherited = new Map(
      this.rows.filter(({ key, headword }) => key !== headword).map((row) => [row.key, row]),
    );
  }

  /** Reads the corrections again, and returns the rows that they change, or no longer change. */
  correct(): [key: string, row: ExtractedRow | undefined][] {
    const before = this.#corrected;
    this.#corrected = correctLines(
      pendingCorrections(this.#db, this.#languages),
      (headword) => {
        const row = this.#named(headword);
        return row && { row, ...getEvidence(this.#db, this.#languages, headword) };
      },
      (key) => this.#stored(key) !== undefined,
    );
    return Array.from(new Set([...before.keys(), ...this.#corrected.keys()]), (key) => [
      key,
      this.#corrected.has(key) ? this.#corrected.get(key)?.row : this.#stored(key),
    ]);
  }

  isCorrected(key: string): boolean {
    return this.#corrected.has(key);
  }

  keyOf(headword: string): string | undefined {
    for (const [key, line] of this.#corrected) if (line?.row.headword === headword) return key;
    const key = this.#named(headword)?.key;
    return key === undefined || this.#corrected.has(key) ? undefined : key;
  }

  evidence(row: ExtractedRow | undefined): Evidence {
    if (!row) return { candidates: [], forms: [] };
    return this.#corrected.get(row.key) ?? getEvidence(this.#db, this.#languages, row.headword);
  }

  #named(headword: string): ExtractedRow | undefined {
    if (this.#hasAll || this.#byHeadword.has(headword)) return this.#byHeadword.get(headword);
    this.#hasAll = this.#byHeadword.size >= FEW_LOOK_UPS;
    if (this.#hasAll) for (const row of this.rows) this.#byHeadword.set(row.headword, row);
    else this.#byHeadword.set(headword, listExtracted(this.#db, this.#languages, headword)[0]);
    return this.#byHeadword.get(headword);
  }

  #stored(key: string): ExtractedRow | undefined {
    const row = this.#inherited.get(key) ?? this.#named(key);
    return row?.key === key ? row : undefined;
  }
}
