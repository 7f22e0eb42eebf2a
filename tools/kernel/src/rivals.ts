import ts from 'typescript';

type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

export const isAssignment = ({ kind }: ts.Node): boolean =>
  kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;

export function isWritten(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) return parent.left === node && isAssignment(parent.operatorToken);
  const isUnary = ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent);
  return isUnary && [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(parent.operator);
}

const nameOf = ({ name }: ts.NamedDeclaration): string => (name && 'text' in name ? name.text : '');

function addTo<Item>(lists: Map<string, Item[]>, name: string, item: Item): void {
  if (!lists.get(name)?.push(item)) lists.set(name, [item]);
}

/** The compiler goes by declarations. This finds what else in the program could take the place of one. */
export class Rivals {
  private readonly checker: ts.TypeChecker;
  private readonly classes: ts.Type[] = [];
  /** These two by the name of a member, and computed writes by that of the variable and `[]`. */
  private readonly literals = new Map<string, ts.ObjectLiteralExpression[]>();
  private readonly writes = new Map<string, Access[]>();
  private readonly known = new Map<ts.Type, Map<string, ts.Declaration[]>>();

  constructor(program: ts.Program) {
    const checker = (this.checker = program.getTypeChecker());
    const visit = (node: ts.Node): void => {
      if (ts.isClassLike(node))
        this.classes.push(checker.getDeclaredTypeOfSymbol(checker.getTypeAtLocation(node).symbol));
      else if (ts.isObjectLiteralExpression(node))
        for (const each of node.properties) addTo(this.literals, nameOf(each), node);
      else if ((ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) && isWritten(node))
        addTo(this.writes, 'name' in node ? node.name.text : `${node.expression.getText()}[]`, node);
      ts.forEachChild(node, visit);
    };
    for (const file of program.getSourceFiles()) if (!file.isDeclarationFile) visit(file);
  }

  /** How each class and literal that may stand for `type` declares this member. Subclasses are among them. */
  declarationsOf(type: ts.Type, name: string): ts.Declaration[] {
    const { checker } = this;
    const byName = this.known.get(type) ?? new Map<string, ts.Declaration[]>();
    this.known.set(type, byName);
    const search = (): ts.Declaration[] => {
      const literals = this.literals.get(name) ?? [];
      return [...this.classes, ...literals.map((literal) => checker.getTypeAtLocation(literal))].flatMap((other) => {
        const declaration = other.getProperty(name)?.valueDeclaration;
        return declaration && checker.isTypeAssignableTo(other, type) ? [declaration] : [];
      });
    };
    const found = byName.get(name) ?? search();
    byName.set(name, found);
    return found;
  }

  /** A place that assigns to this member, or to a computed member of the variable that is called `owner`. */
  writerOf(member: ts.NamedDeclaration, owner?: string): ts.Node | undefined {
    const isOfMember = (access: Access): boolean | undefined =>
      this.checker.getSymbolAtLocation(access)?.declarations?.includes(member);
    return this.writes.get(nameOf(member))?.find(isOfMember) ?? this.writes.get(`${owner}[]`)?.[0];
  }
}
