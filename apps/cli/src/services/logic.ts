import type { Handler } from '@mathbus/bus';
import { fold, Node } from '@mathbus/core';
import { z3Adapter } from '@mathbus/logic/z3';
import { init } from 'z3-solver';

export async function loadCheck(): Promise<Handler> {
  const { Context } = await init();
  const shared = Context('main');
  const check = async (term: Node): Promise<Node> => {
    const result = await z3Adapter(leavesDefinitions(term) ? Context('main') : shared).check(term);
    const model = result.status === 'sat' ? ['model', result.model] : [];
    const reason = result.status === 'unknown' ? ['reason', Node.string(result.reason)] : [];
    return Node.of('Record', ['status', Node.string(result.status), ...model, ...reason]);
  };
  // Z3 starts its thread and compiles its solver on the first check, which should not count against a request.
  await check(Node.of('EquationLess', Node.of('AlgVariable', 'x'), Node.integer(1)));
  return check;
}

/** Datatypes stay in a Z3 context for good, where later requests would meet them. */
function leavesDefinitions(term: Node): boolean {
  return fold<boolean>(
    term,
    (node, below) =>
      below.includes(true) || (node.labelName() === 'Command' && node.identifier(1).includes('datatype')),
  );
}
