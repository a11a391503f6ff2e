import { collapseSpaces } from '../../bytes/spaces.ts';
import { emptyArticle, emptySense, type DraftArticle, type DraftSense } from '../draft.ts';
import { isPartOfSpeech, partOfSpeechOf } from '../parts-of-speech.ts';
import { parseClauses, type Clause } from './clauses.ts';
import { hasHomographs, takeMarkers, type Marker } from './numbering.ts';
import { meaningOf } from './meaning.ts';
import type { Line, Run } from './runs.ts';

/** The entries of a card: one, or one for each homograph and each numbered part of speech. */
export function parseCard(
  headwords: readonly string[],
  lines: readonly Line[],
  target?: RegExp,
): DraftArticle[] {
  const card = new Card(headwords[0]!, target);
  const withHomographs = hasHomographs(lines);
  for (const line of lines) card.read(line, withHomographs);
  for (const article of card.articles) {
    if (headwords.length > 1) article.variants = headwords.slice(1);
    article.senses = article.senses.filter(hasContent);
  }
  return card.articles;
}

function hasContent({ translations, definition, labels, notes, examples }: DraftSense): boolean {
  return definition !== undefined || translations.length + labels.length + notes.length + examples.length > 0;
}

/** `n-card.` is a cardinal number in Mueller's dictionary. */
function partNamed(label: string | undefined): string | undefined {
  const part = label && (/^n-(card|ord)\.$/.test(label) ? 'numeral' : partOfSpeechOf(label));
  return isPartOfSpeech(part) ? part : undefined;
}

class Card {
  readonly articles: DraftArticle[];
  private readonly target: RegExp | undefined;
  private article: DraftArticle;
  private sense: DraftSense | undefined;
  /** In a numbered sense further lines add to it. With no numbers, each line of translations is a sense. */
  private isNumbered = false;
  /** Whether the text so far ends in an example, whose translation may go on after a semicolon. */
  private isInExample = false;
  private homographs = 0;

  constructor(headword: string, target: RegExp | undefined) {
    this.article = emptyArticle(headword);
    this.articles = [this.article];
    this.target = target;
  }

  read(line: Line, withHomographs: boolean): void {
    const isItem = line[0]!.role === 'item';
    if (isItem) this.openSense(true);
    const { markers, rest } = takeMarkers(isItem ? line.slice(1) : line, withHomographs);
    if (!markers.includes('letter') || markers.length > 1) this.isInExample = false;
    if (markers.includes('homograph') && this.homographs++ > 0) this.openArticle();
    if (markers.length === 0 && rest.length === 1 && this.readWholeLine(rest[0]!)) return;

    const { clauses, pronunciations } = parseClauses(rest);
    this.readHead(markers, rest, clauses);
    if (pronunciations.length > 0) {
      if (this.article.senses.some(hasContent)) this.notes().push(`[${pronunciations.join(', ')}]`);
      else this.article.pronunciation = pronunciations.join(', ');
    }
    const isOwnLine = markers.length === 0 && !isItem;
    for (const [index, clause] of clauses.entries()) {
      const previous = clauses[index - 1];
      // A word before a colon says what the references after it are.
      if (previous?.endsInColon && clause.roles.has('reference') && this.notes().length > 0)
        this.notes().push(`${this.notes().pop()}: ${collapseSpaces(clause.whole)}`);
      else this.readClause(clause, isOwnLine && index === 0);
    }
  }

  private readWholeLine({ role, text }: Run): boolean {
    const content = collapseSpaces(text);
    if (!content) return true;
    if (role === 'headword') this.article.headword = content;
    else if (role === 'note') this.notes().push(content);
    else if (role === 'definition') {
      const sense = this.sense ?? this.openSense(false);
      sense.definition = sense.definition ? `${sense.definition}; ${content}` : content;
    } else return false;
    return true;
  }

  /** Takes the part of speech, and opens the entry or the sense that the line's numbers call for. */
  private readHead(markers: readonly Marker[], line: Line, clauses: readonly Clause[]): void {
    const headword = line.find(({ role }) => role === 'headword');
    if (headword?.text.trim()) this.article.headword = collapseSpaces(headword.text);
    const { labels } =
      clauses.find((clause) => clause.labels.length > 0 || clause.roles.size > 0) ?? clauses[0]!;
    const marked = collapseSpaces(line.find(({ role }) => role === 'partOfSpeech')?.text ?? '');
    const isBlock = markers.includes('block');
    const mayName = isBlock || (!markers.includes('sense') && !this.article.partOfSpeech && !this.sense);
    const part = marked ? partOfSpeechOf(marked) : mayName ? partNamed(labels[0]) : undefined;
    if (part && !marked) labels.shift();

    if (part && isBlock) {
      const { pronunciation, partOfSpeech } = this.article;
      if (part !== partOfSpeech && this.article.senses.some(hasContent)) this.openArticle(pronunciation);
      this.sense = undefined;
    }
    if (markers.includes('sense') || (isBlock && !part)) this.openSense(true);
    if (part) this.article.partOfSpeech ??= part;
    if (part && part !== this.article.partOfSpeech && labels.length === 0) labels.push(part);
  }

  private readClause(clause: Clause, opensLine: boolean): void {
    const meaning = meaningOf(clause, this.target);
    const translations = meaning.kind === 'translations' ? meaning.translations : [];
    const last = this.sense?.examples.at(-1);
    if (this.isInExample && last && translations.length > 0) {
      const text = [...clause.labels, collapseSpaces(clause.whole)].join(' ');
      this.sense!.examples.splice(-1, 1, { ...last, target: last.target ? `${last.target}; ${text}` : text });
      return;
    }
    const startsSense =
      opensLine && !this.isNumbered && translations.length > 0 && this.sense?.translations.length;
    if (startsSense || (!this.sense && (translations.length > 0 || meaning.kind === 'example')))
      this.openSense(false);

    // The labels of a later clause hold for that clause alone.
    const isLater = Boolean(this.sense?.translations.length);
    const { labels } = clause;
    if (meaning.kind === 'note') {
      const part = this.article.partOfSpeech ? undefined : partNamed(meaning.text);
      if (part) this.article.partOfSpeech = part;
      else if (meaning.text !== this.article.headword) this.notes().push([...labels, meaning.text].join(' '));
      return;
    }
    if (!isLater || (meaning.kind === 'translations' && translations.length === 0))
      for (const label of labels) (this.sense ?? this.article).labels.push(label);
    if (meaning.kind === 'example') {
      this.sense!.examples.push(meaning.example);
      this.isInExample = true;
      return;
    }
    for (const note of meaning.notes) this.notes().push(note);
    for (const { text, labels: own = [] } of translations) {
      const all = isLater ? [...labels, ...own] : own;
      this.sense!.translations.push(all.length > 0 ? { text, labels: all } : { text });
    }
  }

  private notes(): string[] {
    return (this.sense ?? this.article).notes;
  }

  private openArticle(pronunciation?: string): void {
    this.article = { ...emptyArticle(this.article.headword), ...(pronunciation && { pronunciation }) };
    this.articles.push(this.article);
    this.sense = undefined;
  }

  private openSense(isNumbered: boolean): DraftSense {
    this.isNumbered = isNumbered;
    this.article.senses.push((this.sense = emptySense()));
    return this.sense;
  }
}
