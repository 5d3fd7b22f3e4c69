/** The algebra station reads a formula, computes with mathjs, and calls on the other three. */
import { fold, MathBusError, Node, stripAttributes } from '@mathbus/core';
import { sample } from '@mathbus/geometry';
import { freeVariables } from '@mathbus/logic';
import { Fields, record } from '../records.js';
import type { Line, Services } from './line.js';
import { startMathjs, type Mathjs } from './mathjs.js';

const variable = (name: string): Node => Node.of('AlgVariable', name);
const equation = (left: Node, right: Node): Node => Node.of('EquationEqual', left, right);

/** The right side of `y = …` or `f(x) = …`, as people often write a formula, or else the formula itself. */
function bodyOf(formula: Node): Node {
  const isDefinition = ['Assignment', 'FunctionDefinition'].includes(formula.labelName());
  return isDefinition ? formula.children().at(-1)! : formula;
}

export function services(line: Line): Services<'algebra'> {
  const load = line.library('mathjs', startMathjs);
  const withFormula =
    (work: (line: Line, mathjs: Mathjs, formula: Node, request: Fields) => Promise<Node>) =>
    async (term: Node) => {
      const [mathjs, request] = [await load(), new Fields(term)];
      return work(line, mathjs, mathjs.read(request.text('text')), request);
    };
  return { differentiate: withFormula(differentiate), plot: withFormula(plot), prove: withFormula(prove) };
}

async function step(line: Line, mathjs: Mathjs, title: string, shown: Node, plain = shown): Promise<Node> {
  return record({ title, text: mathjs.write(plain), picture: await line.ask('drawing.svg', shown) });
}

async function differentiate(line: Line, mathjs: Mathjs, input: Node): Promise<Node> {
  const formula = bodyOf(input);
  const names = freeVariables(formula);
  const by = names.length === 0 || names.includes('x') ? 'x' : names[0]!;
  const first = mathjs.derivative(formula, by);
  const byRules = mathjs.math.derivative(mathjs.treeOf(formula), by, { simplify: false });
  const steps: [title: string, order: number, body: Node][] = [
    ['The formula', 0, formula],
    ['Differentiated, rule by rule', 1, stripAttributes(mathjs.termOf(byRules))],
    ['Simplified', 1, first],
    ['Differentiated and simplified again', 2, mathjs.derivative(first, by)],
  ];
  const results = [];
  for (const [title, order, body] of steps) {
    const name = variable(names.includes('f') ? 'y' : 'f');
    const head = order === 0 ? name : Node.of('AlgFuncDeriv', name, Node.integer(order));
    const left = Node.of('Application', head, variable(by));
    results.push(await step(line, mathjs, title, equation(left, body), body));
  }
  return Node.of('List', results);
}

/** A surface takes thousands of evaluations, so its formula is compiled, and may call only pure functions. */
function compile(mathjs: Mathjs, formula: Node): (x: number, y: number) => unknown {
  const pure = ['cbrt', 'hypot', 'log2', 'log10', 'log1p', 'expm1', 'square', 'cube', 'nthRoot', 'pow'];
  fold(formula, (node) => {
    const name = node.labelName() === 'AlgVariable' ? node.identifier(1) : 'x';
    if (name === 'x' || name === 'y' || pure.includes(name)) return true;
    throw new MathBusError('unsupported', `a surface is a formula in x and y, and this one uses ${name}`);
  });
  const code = mathjs.treeOf(formula).compile();
  const scope = new Map<string, number>();
  return (x, y) => code.evaluate(scope.set('x', x).set('y', y)) as unknown;
}

async function plot(line: Line, mathjs: Mathjs, input: Node, request: Fields): Promise<Node> {
  const formula = bodyOf(input);
  const reach = request.term('reach').numberValue();
  const mesh = sample(compile(mathjs, formula), { x: [-reach, reach], y: [-reach, reach], steps: 96 });
  const measures = await line.ask('geometry.measure', mesh);
  if (!new Fields(measures).has('triangles')) {
    throw new MathBusError('unsupported', 'the formula has no real values in this range');
  }
  const picture = await line.ask('drawing.svg', equation(variable('z'), formula));
  return record({ mesh, measures, picture, text: `z = ${mathjs.write(formula)}` });
}

const RELATIONS = /^Equation(Equal|NotEqual|Less|LessEqual|Great|GreatEqual)$/;

async function prove(line: Line, mathjs: Mathjs, claim: Node): Promise<Node> {
  if (bodyOf(claim) !== claim)
    throw new MathBusError('unsupported', 'a single = assigns; write == to compare');
  const answer = new Fields(await line.ask('logic.refute', claim));
  const steps = [await step(line, mathjs, 'The claim', claim)];
  const status = answer.text('status');
  if (status !== 'sat') {
    return record({ status, reason: answer.all.get('reason'), steps: Node.of('List', steps) });
  }
  const values = new Fields(answer.term('model')).all;
  if (values.size > 0) {
    const settings = Array.from(values, ([name, value]) => equation(variable(name), value));
    const shown = settings.length === 1 ? settings[0]! : Node.of('And', settings);
    steps.push(await step(line, mathjs, 'Z3’s counterexample', shown));
  }
  let value: string;
  try {
    const sides = RELATIONS.test(claim.labelName()) ? claim.children() : [];
    for (const [i, side] of sides.entries()) {
      if (['LongInteger', 'Decimal', 'AlgVariable'].includes(side.labelName())) continue;
      const title = `The ${i === 0 ? 'left' : 'right'} side there, from mathjs`;
      steps.push(await step(line, mathjs, title, equation(side, mathjs.evaluate(side, values))));
    }
    value = mathjs.write(mathjs.evaluate(claim, values));
  } catch (error) {
    if (!(error instanceof MathBusError)) throw error;
    return record({ status, reason: error.reason, steps: Node.of('List', steps) });
  }
  return record({ status, value, steps: Node.of('List', steps) });
}
