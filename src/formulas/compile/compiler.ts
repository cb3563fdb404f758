import type {
  AstExpression,
  BinaryExpression,
  CallExpression,
  Identifier,
  LambdaExpression,
  LetExpression,
  ReferenceIdentifier,
  UnaryExpression,
} from '@borgar/fx';
import { sequence } from '../../model/basics/values.js';
import type { FormulaFunction } from '../functions/define.js';
import type { Position } from '../graph/book.js';
import type { Sheet } from '../graph/sheet.js';
import { LIMITS } from '../limits.js';
import { malformed, OPTIONAL, parseFormula, plainName, tooDeep } from '../syntax/parse.js';
import { Template } from '../syntax/template.js';
import { caught, FormulaError, isError, REF, VALUE } from '../values/errors.js';
import { firstOf, Lambda, Matrix } from '../values/value.js';
import { compileCall } from './calls.js';
import { withVariables, type Context, type Expression, type Place } from './expression.js';
import { intersect, REFERENCE_OPERATORS, VALUE_OPERATORS } from './operators.js';
import { compileCells, compileColumns, readColumnReference, unknownName } from './references.js';

const OUTERMOST: Context = { variables: [], takesColumns: false, takesReference: false, level: 0 };

/** Operators have levels too, so a formula within Excel's limit on brackets may have several times as many. */
const MOST_LEVELS = LIMITS.levels * 4;

/** Turns the tree of one formula into closures, and notes on the way what the formula depends on. */
export class Compiler {
  levels = 1;
  isVolatile = false;
  /** The columns that it names, as in `[Price]`. */
  readonly columns = new Set<number>();
  /** Whether it depends on nothing but those columns in its own row. */
  isWithinRow = true;
  readonly #sheet: Sheet;
  readonly #origin: Position | undefined;

  constructor(sheet: Sheet, origin?: Position) {
    this.#sheet = sheet;
    this.#origin = origin;
  }

  /** Throws the error that the whole formula gives, if it is malformed or calls what is not known. */
  compileFormula(tree: AstExpression, takesReference = false): Expression {
    return this.#compile(tree, { ...OUTERMOST, takesReference });
  }

  #compile(node: AstExpression | null, outer: Context): Expression {
    if (!node) return () => null;
    const context = { ...outer, level: outer.level + 1 };
    if (context.level > MOST_LEVELS) throw tooDeep(node.loc?.[0]);
    this.levels = Math.max(this.levels, context.level);

    switch (node.type) {
      case 'Literal': {
        if (node.value === Infinity) throw malformed({ phrase: 'The number is too large.', position: node.loc?.[0] });
        const { value } = node;
        return () => value;
      }
      case 'ErrorLiteral': {
        const error = new FormulaError(node.value.toUpperCase());
        return () => error;
      }
      case 'ArrayExpression': {
        const rows = node.elements.map((row) => row.map((element) => this.#compile(element, context)));
        if (rows.some((row) => row.length !== rows[0].length)) {
          throw malformed({ phrase: 'The rows of an array must be equally long.', position: node.loc?.[0] });
        }
        let matrix: Matrix | undefined;
        return (place) => (matrix ??= Matrix.ofRows(rows.map((row) => row.map((element) => firstOf(element(place))))));
      }
      case 'ReferenceIdentifier':
        return this.#reference(node, context);
      case 'UnaryExpression':
        return this.#unary(node, context);
      case 'BinaryExpression':
        return this.#binary(node, context);
      case 'CallExpression':
        return this.#call(node, context);
      case 'LetExpression':
        return this.#let(node, context);
      case 'LambdaExpression':
        return this.#lambda(node, context);
    }
  }

  #reference({ kind, value: text }: ReferenceIdentifier, context: Context): Expression {
    if (kind === 'name') {
      const error = unknownName(text);
      return this.#named(text, context) ?? (() => error);
    }
    if (kind !== 'table') {
      this.isWithinRow = false;
      return compileCells(text, this.#sheet, this.#origin, context.takesReference);
    }
    const reference = readColumnReference(text, this.#sheet, context.takesColumns);
    for (const col of sequence(reference.left, reference.width)) this.columns.add(col);
    this.isWithinRow &&= reference.isThisRow;
    return compileColumns(reference, this.#sheet, context.takesReference);
  }

  /** A variable, or else a name of the book. */
  #named(text: string, { variables }: Context): Expression | undefined {
    const name = plainName(text.slice(text.lastIndexOf('!') + 1));
    const index = variables.lastIndexOf(name);
    if (index >= 0) return (place) => place.variables?.[index] ?? null;
    const formula = this.#sheet.book.names.get(name);
    if (formula === undefined) return undefined;
    this.isWithinRow = false;
    return compileName(formula, this.#sheet);
  }

  #unary({ operator, arguments: [argument] }: UnaryExpression, context: Context): Expression {
    const operand = this.#compile(argument, { ...context, takesReference: operator === '@' });
    if (operator === '+') return operand;
    if (operator === '@') return (place) => intersect(operand(place), place);
    // Nothing spills, so `A1#` has nothing to stand for.
    if (operator === '#') throw new FormulaError('#SPILL!');
    const [apply, by] = operator === '-' ? [VALUE_OPERATORS['*'], -1] : [VALUE_OPERATORS['/'], 100];
    return (place) => apply(operand(place), by);
  }

  /** `a + b + c + …` is as deep a tree as it is long, so it is run as a list. */
  #binary(node: BinaryExpression, context: Context): Expression {
    const operators = node.operator in VALUE_OPERATORS ? VALUE_OPERATORS : REFERENCE_OPERATORS;
    const inner = { ...context, takesReference: operators === REFERENCE_OPERATORS };
    if (node.operator === ':') this.isWithinRow = false;
    const chain: BinaryExpression[] = [];
    let start: AstExpression = node;
    for (; start.type === 'BinaryExpression' && start.operator in operators; start = start.arguments[0])
      chain.push(start);

    const first = this.#compile(start, inner);
    const steps = chain.reverse().map(({ operator, arguments: [, right] }) => ({
      apply: operators[operator],
      operand: this.#compile(right, inner),
    }));
    return (place) => {
      let value = first(place);
      for (const { apply, operand } of steps) value = apply(value, operand(place));
      return value;
    };
  }

  #call(node: CallExpression, context: Context): Expression {
    // The parser's types do not say that `LAMBDA(x, x)(1)` is a call too.
    const callee = node.callee as AstExpression | Identifier;
    if (callee.type !== 'Identifier') return this.#callLambda(this.#compile(callee, context), node, context);
    const { book } = this.#sheet;
    const name = plainName(callee.name);
    if (name === 'ISOMITTED') return this.#isOmitted(node, context);
    // So Excel's files write `@`.
    if (name === 'SINGLE') return this.#unary({ ...node, type: 'UnaryExpression', operator: '@' }, context);
    const builtIn = context.variables.includes(name) ? undefined : book.functions.get(name);
    if (builtIn) return this.#callFunction(builtIn, node, context);
    const named = this.#named(name, context);
    if (named) return this.#callLambda(named, node, context);
    for (const listener of book.lackListeners) listener();
    // The whole formula fails, or `IFERROR` would turn a function that only we lack into a wrong result.
    throw unknownName(name);
  }

  #callFunction(definition: FormulaFunction, node: CallExpression, context: Context): Expression {
    this.isVolatile ||= Boolean(definition.isVolatile);
    if (definition.isVolatile || definition.reachesOut) this.isWithinRow = false;
    return compileCall(definition, node, context, (argument, inner) => this.#compile(argument, inner));
  }

  #callLambda(callee: Expression, node: CallExpression, context: Context): Expression {
    const inner = { ...context, takesReference: true };
    const args = node.arguments.map((argument) => (argument ? this.#compile(argument, inner) : () => undefined));
    return (place) => {
      const lambda = callee(place);
      if (lambda instanceof Lambda) return lambda.call(...args.map((argument) => argument(place)));
      return isError(lambda) ? lambda : REF;
    };
  }

  #isOmitted({ arguments: [argument] }: CallExpression, { variables }: Context): Expression {
    const index = argument?.type === 'ReferenceIdentifier' ? variables.lastIndexOf(plainName(argument.value)) : -1;
    return (place) => index >= 0 && place.variables?.[index] === undefined;
  }

  #let({ declarations, body }: LetExpression, context: Context): Expression {
    const variables = [...context.variables];
    const values = declarations.map(({ id, init }) => {
      const value = this.#compile(init, { ...context, variables: [...variables], takesReference: true });
      variables.push(plainName(id.name));
      return value;
    });
    const result = this.#compile(body, { ...context, variables });
    return (place) => result(values.reduce((inner, value): Place => withVariables(inner, [value(inner)]), place));
  }

  #lambda({ params, body }: LambdaExpression, context: Context): Expression {
    const variables = [...context.variables, ...params.map(({ name }) => plainName(name))];
    const least = params.filter(({ name }) => !name.startsWith(OPTIONAL)).length;
    const result = this.#compile(body, { ...context, variables, takesReference: true });
    const { evaluator } = this.#sheet.book;
    this.isWithinRow = false;
    return (place) =>
      new Lambda((...args) => {
        if (args.length < least || args.length > params.length) return VALUE;
        const values = params.map((_, index) => args[index]);
        return evaluator.call(this.levels, () => result(withVariables(place, values)));
      });
  }
}

/** A name is compiled when it is first run, since it may use itself. */
export function compileName(formula: string, sheet: Sheet): Expression {
  const compiler = new Compiler(sheet);
  const { evaluator } = sheet.book;
  let expression: Expression | undefined;
  return ({ row, col }) => {
    try {
      const run = (expression ??= compiler.compileFormula(parseFormula(new Template(formula).tokens), true));
      if (compiler.isVolatile && evaluator.reader) evaluator.volatile.add(evaluator.reader);
      return evaluator.call(compiler.levels, () => run({ sheet, row, col }));
    } catch (thrown) {
      return caught(thrown);
    }
  };
}
