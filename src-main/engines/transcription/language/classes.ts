import { difference, union, type LiteralSet } from '../literal.ts';
import { readRuns } from './elements.ts';
import { Mistake, type Line } from './line.ts';
import { EDGES, type Scope } from './scope.ts';
import { isCapitalised } from './tokens.ts';

const MAX_CLASSES = 2000;

/** `class Stop = Consonant END except m n` */
export function declareClass(line: Line, scope: Scope): void {
  const token = line.takeText('rule.classForm');
  const name = token.text;
  if (!isCapitalised(token) || EDGES.has(name)) throw new Mistake(token, 'rule.className');
  const earlier = scope.classes.get(name);
  if (earlier?.layer === line.layer)
    throw new Mistake(token, 'rule.repeatedClass', { name, line: earlier.line });

  if (scope.classes.size >= MAX_CLASSES)
    throw new Mistake(token, 'ruleFile.tooManyClasses', { limit: MAX_CLASSES });

  let definition: Definition | undefined;
  try {
    definition = readDefinition(line, scope);
  } finally {
    scope.classes.set(name, { line: line.number, layer: line.layer, origin: line.origin, ...definition });
  }
}

interface Definition {
  readonly members: LiteralSet;
  readonly digraphs: readonly (readonly LiteralSet[])[];
}

function readDefinition(line: Line, scope: Scope): Definition {
  line.expect('=', 'rule.classForm');
  const listed = readMembers(line, scope);
  const excepted = line.accept('except') ? readMembers(line, scope) : undefined;
  line.finish();
  if (!excepted) return listed;
  const dropped = new Set(excepted.digraphs.map(String));
  return {
    members: difference(listed.members, excepted.members),
    digraphs: listed.digraphs.filter((digraph) => !dropped.has(String(digraph))),
  };
}

function readMembers(line: Line, scope: Scope): Definition {
  if (line.stopsAt('except')) throw new Mistake(line.here, 'rule.classForm');
  let members = scope.empty;
  const digraphs = new Map<string, LiteralSet[]>();
  while (!line.stopsAt('except')) {
    const meant = scope.classLike(line.next!);
    if (meant) throw new Mistake(line.here, 'rule.smallClass', { suggestion: meant });
    for (const run of readRuns(line, scope)) {
      scope.spend(run.length - 1, line.span);
      if (run.length > 1) digraphs.set(String(run), run);
      else members = union(members, run[0]!);
    }
    line.accept(',');
  }
  return { members, digraphs: [...digraphs.values()] };
}
