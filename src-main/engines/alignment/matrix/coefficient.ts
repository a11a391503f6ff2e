import type { Glossary } from './glossary.ts';

/**
 * The dictionary coverage coefficient (E₁ + R₁) / (E + R): the source uses E entries, of which E₁ have a translation
 * in the target, and the target likewise R and R₁. It compares some source sentences with one run of target sentences
 * after another. The four counts are those of the last comparison.
 */
export class Comparison {
  sourceEntries = 0;
  sourceMatched = 0;
  targetEntries = 0;
  targetMatched = 0;
  private readonly glossary: Glossary;
  /** For each target unit, a linked list of the source uses that it translates; -1 ends a list. */
  private readonly first: Int32Array;
  private readonly next: number[] = [];
  private readonly sourceUse: number[] = [];
  private readonly translation: number[] = [];
  private size = 0;
  private firstUse = 0;
  /** The last comparison in which each source use, counted from `firstUse`, and each target unit was met. */
  private readonly useMet: number[] = [];
  private readonly unitMet: Float64Array;
  private serial = 0;

  constructor(glossary: Glossary) {
    this.glossary = glossary;
    this.first = new Int32Array(glossary.target.unitSizes.length).fill(-1);
    this.unitMet = new Float64Array(this.first.length);
  }

  setSource(start: number, end: number): void {
    const { source, translations, bySource } = this.glossary;
    for (let k = 0; k < this.size; k++) this.first[translations[this.translation[k]!]!.target] = -1;
    this.size = this.sourceEntries = 0;
    this.firstUse = source.starts[start]!;
    for (let use = this.firstUse; use < source.starts[end]!; use++) {
      this.sourceEntries += source.covers[use]!;
      this.useMet[use - this.firstUse] = 0;
      const unit = source.unit[use]!;
      for (let k = bySource.starts[unit]!; k < bySource.starts[unit + 1]!; k++) {
        const { target } = translations[bySource.items[k]!]!;
        this.next[this.size] = this.first[target]!;
        this.sourceUse[this.size] = use;
        this.translation[this.size] = bySource.items[k]!;
        this.first[target] = this.size++;
      }
    }
  }

  coefficient(start: number, end: number): number {
    const { source, target } = this.glossary;
    const { first, next, sourceUse, useMet, unitMet, firstUse } = this;
    const serial = ++this.serial;
    this.sourceMatched = this.targetEntries = this.targetMatched = 0;
    for (let use = target.starts[start]!, last = target.starts[end]!; use < last; use++) {
      const unit = target.unit[use]!;
      this.targetEntries += target.covers[use]!;
      if (first[unit]! < 0) continue;
      this.targetMatched += target.covers[use]!;
      if (unitMet[unit] === serial) continue;
      unitMet[unit] = serial;
      for (let k = first[unit]!; k >= 0; k = next[k]!) {
        if (useMet[sourceUse[k]! - firstUse] === serial) continue;
        useMet[sourceUse[k]! - firstUse] = serial;
        this.sourceMatched += source.covers[sourceUse[k]!]!;
      }
    }
    return (this.sourceMatched + this.targetMatched) / Math.max(1, this.sourceEntries + this.targetEntries);
  }

  /** The source uses that a target unit translates, each with the number of the translation. */
  *partnersOf(unit: number): Generator<{ use: number; translation: number }> {
    for (let k = this.first[unit]!; k >= 0; k = this.next[k]!) {
      yield { use: this.sourceUse[k]!, translation: this.translation[k]! };
    }
  }
}
