import ts from 'typescript';

/** The global `Uint8Array` in which instrumented code counts how often each branch is taken. */
export const COUNTERS = '__branchCounts';

const SHORT_CIRCUITS = [
  ts.SyntaxKind.AmpersandAmpersandToken,
  ts.SyntaxKind.BarBarToken,
  ts.SyntaxKind.QuestionQuestionToken,
];

/** The parts of a node that run only sometimes. A block counts itself. */
function branchesOf(node: ts.Node): (ts.Node | undefined)[] {
  if (ts.isIfStatement(node)) return [node.thenStatement, node.elseStatement];
  if (ts.isIterationStatement(node, false)) return [node.statement];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isBinaryExpression(node) && SHORT_CIRCUITS.includes(node.operatorToken.kind)) return [node.right];
  return ts.isArrowFunction(node) ? [node.body] : [];
}

/** Adds a counter to every branch of some JavaScript, on the lines that it already has. */
export function instrument(code: string, nextCounter: () => number): string {
  const source = ts.createSourceFile('code.js', code, ts.ScriptTarget.Latest);
  let result = '';
  let copied = 0;
  const insert = (at: number, text: string): void => {
    result += code.slice(copied, at) + text;
    copied = at;
  };
  const count = (): string => `${COUNTERS}[${nextCounter()}]++`;

  function visit(node: ts.Node, isBranch: boolean): void {
    const wrap = isBranch && !ts.isBlock(node);
    const start = node.getStart(source);
    if (wrap) insert(start, ts.isExpression(node) ? `(${count()},` : `{${count()};`);
    if (ts.isBlock(node)) insert(start + 1, `${count()};`);
    const branches = ts.isCaseOrDefaultClause(node) ? [node.statements[0]] : branchesOf(node);
    ts.forEachChild(node, (child) => visit(child, branches.includes(child) && !ts.isVariableStatement(child)));
    if (wrap) insert(node.end, ts.isExpression(node) ? ')' : '}');
  }

  visit(source, false);
  return result + code.slice(copied);
}
