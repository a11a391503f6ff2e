/**
 * Dictionary files, read into and written from the one model of engines/dictionary. read.ts tells the format from the
 * files' names and content, and write.ts is given it. Each format has a folder, with its reader beside its writer.
 * Formats that describe an entry's look (DSL, StarDict, dictd) share the parser in cards/, and those that describe
 * its structure (LIFT, TBX, TEI, WN-LMF) the tools in xml/. Every reader counts what it leaves out.
 */
export { readWithCompanions } from './file-set.ts';
export { readDictionary } from './read.ts';
export { writeDictionary } from './write.ts';
