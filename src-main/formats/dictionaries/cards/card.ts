import type { Subentry } from '../../../engines/dictionary/model.ts';
import { collapseSpaces } from '../../bytes/spaces.ts';
import { emptyArticle, emptySense, type DraftArticle, type DraftSense } from '../draft.ts';
import { isPartOfSpeech, partOfSpeechOf } from '../parts-of-speech.ts';
import { parseClauses, type Clause } from './clauses.ts';
import { takeGrammar, type Labelled } from './grammar.ts';
import { hasHomographs, takeMarkers, type Marker } from './numbering.ts';
import { meaningOf } from './meaning.ts';
import { takeReferences, typeOfHeading } from './references.ts';
import type { Line, Run } from './runs.ts';

/**
 * The entries of a card: one, or one for each homograph and each numbered part of speech. `owned` is filled with the
 * indexes of the lines of each sense and of each entry's head.
 */
export function parseCard(
  {
    headwords,
    homograph,
  }: { readonly headwords: readonly string[]; readonly homograph?: number | undefined },
  lines: readonly Line[],
  target?: RegExp,
  owned?: Map<object, number[]>,
): DraftArticle[] {
  const names = [...new Set(headwords)].filter(Boolean);
  const card = new Card(names, target);
  if (homograph) card.article.homograph = homograph;
  const withHomographs = hasHomographs(lines);
  let inner: { card: Card; kind: Subentry['kind'] } | undefined;
  const close = (): void => {
    for (const entry of inner?.card.finish() ?? [])
      (card.article.subentries ??= []).push(Object.assign(entry, { kind: inner!.kind }));
    inner = undefined;
  };
  for (const [index, line] of lines.entries()) {
    const { role } = line[0]!;
    if (role === 'idiom' || role === 'derived') {
      close();
      const heads = line.filter((run) => run.role !== 'text').map(({ text }) => collapseSpaces(text));
      inner = { card: new Card(heads, target), kind: role };
    } else if (role !== 'end') (inner?.card ?? card).read(line, withHomographs, lines[index + 1]);
    if (owned) {
      const owner = role === 'end' ? inner?.card.article : (inner?.card ?? card).owner();
      if (owner) owned.set(owner, [...(owned.get(owner) ?? []), index]);
    }
    if (role === 'end') close();
  }
  close();
  return card.finish();
}

function hasContent(sense: DraftSense): boolean {
  const { translations, definition, labels, notes, examples, references } = sense;
  return (
    Boolean(definition ?? references) ||
    translations.length + labels.length + notes.length + examples.length > 0
  );
}

/** `n-card.` is a cardinal number in Mueller's dictionary. */
function partNamed(label: string | undefined): string | undefined {
  const part = label && (/^n-(card|ord)\.$/.test(label) ? 'numeral' : partOfSpeechOf(label));
  return isPartOfSpeech(part) ? part : undefined;
}

/** In print, the examples after this sign are idioms. */
const DIAMOND = /^\s*[◊♦◆]\s*/;

class Card {
  article: DraftArticle;
  private readonly articles: DraftArticle[];
  private readonly headwords: readonly string[];
  private readonly target: RegExp | undefined;
  private sense: DraftSense | undefined;
  /** In a numbered sense further lines add to it. With no numbers, each line of translations is a sense. */
  private isNumbered = false;
  /** Whether the text so far ends in an example, whose translation may go on after a semicolon. */
  private isInExample = false;
  private isInIdioms = false;
  private homographs = 0;
  /** The type of the references under a line such as `See also:`. */
  private heading: string | undefined;
  /** What the last line added to, where that is not the open sense. */
  private addedTo: object | undefined;
  private readonly marked = new Map<string, 'term' | 'feature'>();

  constructor(headwords: readonly string[], target: RegExp | undefined) {
    this.article = emptyArticle(headwords[0]!);
    this.articles = [this.article];
    this.headwords = headwords;
    this.target = target;
  }

  owner(): object {
    return this.addedTo ?? this.sense ?? this.article;
  }

  /** Variants that the body shows belong to their own entries. Otherwise the card's other headwords belong to all. */
  finish(): DraftArticle[] {
    const showsVariants = this.articles.some(({ variants }) => variants);
    for (const article of this.articles) {
      if (!showsVariants && this.headwords.length > 1) article.variants = this.headwords.slice(1);
      article.senses = article.senses.filter(hasContent);
      takeGrammar(article, this.marked);
      for (const sense of article.senses) {
        takeGrammar(sense, this.marked);
        const part = sense.partOfSpeech ? undefined : partNamed(sense.labels[0]);
        if (part && part !== article.partOfSpeech && sense.labels.shift()) sense.partOfSpeech = part;
        for (const translation of sense.translations as Labelled[]) {
          takeGrammar(translation, this.marked);
          if (translation.labels?.length === 0) delete translation.labels;
        }
      }
    }
    return this.articles;
  }

  read(whole: Line, withHomographs: boolean, next: Line | undefined): void {
    this.addedTo = undefined;
    const first = whole[0]!;
    if (first.role === 'homograph') return this.openHomograph(Number(first.text));
    if (first.role === 'variant') {
      this.article.variants = whole
        .filter(({ role }) => role === 'variant')
        .map(({ text }) => collapseSpaces(text));
      return;
    }
    const isItem = first.role === 'item';
    if (isItem) this.openSense(true);
    const { markers, homograph, rest: linked } = takeMarkers(isItem ? whole.slice(1) : whole, withHomographs);
    if (homograph) this.openHomograph(homograph);
    const heading =
      next?.some(({ link }) => link !== undefined) && markers.length === 0 && typeOfHeading(linked);
    if (heading) {
      this.heading = heading;
      if (!this.isNumbered) this.addedTo = this.article;
      return;
    }
    const { references, rest } = takeReferences(linked, this.target, this.heading);
    if (references.length === 0 || rest.length > 0) this.heading = undefined;
    if (rest.length > 0 || markers.length > 0) this.readText(markers, this.withoutSigns(rest), isItem);
    const quoted = rest.find(({ role }) => role === 'quotedFrom')?.text.replace(/^\s*\((.*)\)\s*$/, '$1');
    const example = quoted ? this.sense?.examples.pop() : undefined;
    if (example) this.sense!.examples.push({ ...example, quotedFrom: collapseSpaces(quoted!) });
    if (references.length === 0) return;
    const holder = (this.isNumbered || rest.length > 0 ? this.sense : undefined) ?? this.article;
    holder.references = [...(holder.references ?? []), ...references];
    this.addedTo = holder;
  }

  /** The line as clauses are parsed from it: without the sign of idioms, and with grammar as labels. */
  private withoutSigns(line: Line): Line {
    return line.map((run, index) => {
      const { role, text } = run;
      if (index === 0 && (role === 'text' || role === 'translation') && DIAMOND.test(text)) {
        this.isInIdioms = true;
        return { role, text: text.replace(DIAMOND, '') };
      }
      if (role !== 'term' && role !== 'feature') return run;
      this.marked.set(collapseSpaces(text), role);
      return { role: 'label', text };
    });
  }

  private readText(markers: readonly Marker[], rest: Line, isItem: boolean): void {
    if (!markers.includes('letter') || markers.length > 1) this.isInExample = false;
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
    const named =
      mayName && !(isBlock && this.marked.has(labels[0] ?? '')) ? partNamed(labels[0]) : undefined;
    const part = marked ? partOfSpeechOf(marked) : named;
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
    if (this.isInIdioms && meaning.kind === 'example' && meaning.example.target) {
      const { source, target } = meaning.example;
      const sense = { ...emptySense(), labels: clause.labels, translations: [{ text: target }] };
      (this.article.subentries ??= []).push({ ...emptyArticle(source), kind: 'idiom', senses: [sense] });
      this.addedTo = sense;
      return;
    }
    const idiom = this.addedTo as DraftSense | undefined;
    if (idiom && translations.length > 0) return void idiom.translations.push(...translations);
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

  private openHomograph(number: number): void {
    if (this.homographs++ > 0) this.openArticle();
    if (number > 0) this.article.homograph = number;
    this.isInExample = false;
  }

  private openArticle(pronunciation?: string): void {
    const { headword, homograph } = this.article;
    this.article = {
      ...emptyArticle(headword),
      ...(pronunciation && { pronunciation }),
      ...(homograph && { homograph }),
    };
    this.isInIdioms = false;
    this.articles.push(this.article);
    this.sense = undefined;
  }

  private openSense(isNumbered: boolean): DraftSense {
    this.isNumbered = isNumbered;
    this.isInIdioms = false;
    this.article.senses.push((this.sense = emptySense()));
    return this.sense;
  }
}
