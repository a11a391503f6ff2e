import alignmentScreen from './alignment-screen.json' with { type: 'json' };
import app from './app.json' with { type: 'json' };
import concordance from './concordance.json' with { type: 'json' };
import desktop from './desktop.json' with { type: 'json' };
import dictionaryDrafts from './dictionary-drafts.json' with { type: 'json' };
import dictionaryEditor from './dictionary-editor.json' with { type: 'json' };
import dictionaryMerge from './dictionary-merge.json' with { type: 'json' };
import dictionaryScreen from './dictionary-screen.json' with { type: 'json' };
import documents from './documents.json' with { type: 'json' };
import editing from './editing.json' with { type: 'json' };
import files from './files.json' with { type: 'json' };
import importScreen from './import-screen.json' with { type: 'json' };
import launch from './launch.json' with { type: 'json' };
import learning from './learning.json' with { type: 'json' };
import dictionaryExport from './dictionary-export.json' with { type: 'json' };
import dictionaryFiles from './dictionary-files.json' with { type: 'json' };
import dictionaryXml from './dictionary-xml.json' with { type: 'json' };
import memory from './memory.json' with { type: 'json' };
import morphology from './morphology.json' with { type: 'json' };
import names from './names.json' with { type: 'json' };
import namesScreen from './names-screen.json' with { type: 'json' };
import projectFile from './project-file.json' with { type: 'json' };
import review from './review.json' with { type: 'json' };
import ruleLanguage from './rule-language.json' with { type: 'json' };
import rules from './rules.json' with { type: 'json' };
import rulesScreen from './rules-screen.json' with { type: 'json' };
import saving from './saving.json' with { type: 'json' };
import shell from './shell.json' with { type: 'json' };
import spelling from './spelling.json' with { type: 'json' };
import spellingScreen from './spelling-screen.json' with { type: 'json' };
import windowMessages from './window.json' with { type: 'json' };
import words from './words.json' with { type: 'json' };
import wordsScreen from './words-screen.json' with { type: 'json' };

export const english = {
  ...alignmentScreen,
  ...app,
  ...concordance,
  ...desktop,
  ...dictionaryDrafts,
  ...dictionaryEditor,
  ...dictionaryMerge,
  ...dictionaryScreen,
  ...documents,
  ...editing,
  ...files,
  ...importScreen,
  ...launch,
  ...learning,
  ...dictionaryExport,
  ...dictionaryFiles,
  ...dictionaryXml,
  ...memory,
  ...morphology,
  ...names,
  ...namesScreen,
  ...projectFile,
  ...review,
  ...ruleLanguage,
  ...rules,
  ...rulesScreen,
  ...saving,
  ...shell,
  ...spelling,
  ...spellingScreen,
  ...windowMessages,
  ...words,
  ...wordsScreen,
};
