import { describe, expect, it } from 'vitest';
import { MBS, Node, registry } from '../index.js';
import { failure, variable } from '../testing/terms.js';

const one = () => Node.integer(1);

describe('construction', () => {
  it('takes a label by name or number, and starts with blank slots', () => {
    expect(String(new Node('Plus', 2))).toBe('(Plus (Null) (Null))');
    expect(String(new Node(MBS.RegistryStoreLocal, 3))).toBe('(RegistryStoreLocal 0 0 (Null))');
    expect(String(new Node('Record', 2))).toBe("(Record '' (Null))");
  });

  it('takes a wide array, and does not keep it', () => {
    const items = Array.from({ length: 300_000 }, one);
    const node = Node.of('List', items);
    items.pop();
    expect(node.nSubterms()).toBe(300_000);
  });

  it.each([
    [() => new Node('Void', 0), 'Void is never the label of a node'],
    [() => new Node(0x777, 0), '0x777 is not a label in the registry'],
    [() => new Node('Plus', -1), 'needs a count'],
    [() => Node.of('Pi'), 'Pi is never the label of a node'],
    [() => Node.of('Plus', 1), 'subterm 1 of Plus needs a node, not 1'],
    [() => Node.of('AlgVariable', one()), 'subterm 1 of AlgVariable needs a string identifier, not a node'],
    [() => Node.of('TermIndex', 2 ** 32), 'needs a 32-bit word'],
    [() => Node.of('Attributes', one(), 'name'), 'pairs of a name and a value'],
    [() => Node.of('LongInteger', 1, 1e9), '10^9 or more'],
    [() => Node.of('String', 9, 0), 'String of length 9 cannot have 2 words'],
    [() => Node.integer(1.5), 'needs an integer, not 1.5'],
    [() => Node.packed('GeoPoint', Float32Array.of(1)), 'GeoPoint cannot hold'],
    [() => one().stringValue(), 'expected a string, found LongInteger'],
    [() => one().subterm(0), 'no subterm 0'],
    [() => one().subterm(2), 'no subterm 2'],
    [() => variable('x').child(1), 'subterm 1 of AlgVariable is not a node'],
  ])('refuses %s', (work, message) => {
    expect(failure(work).message).toContain(message);
  });
});

it.each([
  [0, [0, 0, 0, 0]],
  [2, [1, 1, 0, 0]],
  [-1, [1, 1, 1, 1]],
  [-2, [0, 1, 1, 1]],
  [-3, [0, 1, 0, 1]],
  [-4, [1, 0, 1, 0]],
  [-5, [2, 0, 0, 0]],
  [-6, [0, 2, 0, 2]],
  [-7, [2, 0, 2, 0]],
])('SubTypes %i gives the slots %j', (subTypes, kinds) => {
  const node = new Node(registry.defineLabel(`Kinds${subTypes}`, subTypes), 4);
  const samples = [one(), 7, 'name'];
  const enumeration = node.subterms();
  kinds.forEach((kind, i) => {
    expect(node.setSubterm(i + 1, samples[kind])).toBe(samples[kind]);
    expect(failure(() => node.setSubterm(i + 1, kind === 0 ? 7 : one())).code).toBe('invalid-term');
    expect(enumeration.hasMoreElements()).toBe(true);
    expect(enumeration.nextElement()).toBe(samples[kind]);
    expect([enumeration.thisIndex(), enumeration.thisSubtype()]).toEqual([i + 1, kind]);
  });
  expect(enumeration.hasMoreElements()).toBe(false);
  expect(failure(() => enumeration.nextElement()).message).toContain('no subterm 5');
});

describe('packed values', () => {
  it.each([
    [Node.string('abc'), [3, 0x610062, 0x630000]],
    [Node.integer(0), [0]],
    [Node.integer(10n ** 18n + 5n), [1, 0, 5]],
    [Node.integer(-1_000_000_002), [0xffffffff, 2]],
    [Node.float(-2), [0xc0000000, 0]],
    [Node.packed('GeoPoint', Float64Array.of(1, NaN)), [0x3ff00000, 0, 0x7ff80000, 0]],
    [Node.array(Float32Array.of(1)), [0x3f800000]],
    [Node.array(Int8Array.of(-1, 2)), [0xffffffff, 2]],
    [Node.array(BigInt64Array.of(-2n)), [0xffffffff, 0xfffffffe]],
  ])('%s has the words %j', (node, words) => {
    expect([...node.subterms()]).toEqual(words);
    const spelled = new Node(node.label(), words.length);
    words.forEach((word, i) => spelled.setSubterm(i + 1, word));
    expect(spelled.packedValue()).toEqual(node.packedValue());
    expect([spelled.equals(node), spelled.hashCode()]).toEqual([true, node.hashCode()]);
  });

  it('changes value with a word', () => {
    const node = Node.string('ab');
    node.setSubterm(2, 0x630064);
    expect(node.stringValue()).toBe('cd');
  });

  it('gives numbers back', () => {
    expect(Node.integer(2 ** 70).integerValue()).toBe(2n ** 70n);
    expect(Node.integer(-0).numberValue()).toBe(0);
    expect(Node.float(-0).floatValue()).toBe(-0);
  });
});

describe('attributes', () => {
  it('are looked through, except by the raw accessors', () => {
    const x = variable('x');
    const node = Node.of('Sine', x);
    expect(node.setAttribute('colour', Node.string('red'))).toBe(node);
    expect([node.label(), node.nSubterms(), node.subterm(1)]).toEqual([MBS.Sine, 1, x]);
    expect([node.labelq(), node.nSubtermsq(), node.subtermq(2)]).toEqual([MBS.Attributes, 3, 'colour']);
    node.setSubterm(1, one());
    node.setSubtermq(3, Node.string('blue'));
    expect(String(node)).toBe(`(Attributes (Sine (LongInteger 1)) 'colour' (String "blue"))`);
  });

  it('are replaced, sorted and deleted', () => {
    const node = one().setAttribute('b', one()).setAttribute('a', one()).setAttribute('b', Node.integer(2));
    expect(node.attributeNames()).toEqual(['a', 'b']);
    expect(node.getAttribute('b').numberValue()).toBe(2);
    expect(node.getAttribute('c').label()).toBe(MBS.Null);
    expect(node.deleteAttribute('c').deleteAttribute('a').attributeNames()).toEqual(['b']);
    expect(node.deleteAttribute('b').labelq()).toBe(MBS.LongInteger);
  });

  it('may be named by number', () => {
    expect(one().setAttribute(MBS.Comment, Node.string('c')).getAttribute('Comment').stringValue()).toBe('c');
  });

  it('stay on a copy with other children', () => {
    const node = Node.of('Record', 'k', one()).setAttribute('a', one());
    expect(String(node.withChildren([variable('y')]))).toBe(
      "(Attributes (Record 'k' (AlgVariable 'y')) 'a' (LongInteger 1))",
    );
    expect(node.child(2).numberValue()).toBe(1);
  });
});

describe('equals', () => {
  it.each([
    [Node.float(NaN), Node.float(NaN), true],
    [Node.float(0), Node.float(-0), false],
    [Node.float(1), one(), false],
    [Node.integer(5n), Node.integer(5), true],
    [Node.array(Float64Array.of(NaN)), Node.array(Float64Array.of(NaN)), true],
    [Node.array(Float64Array.of(0)), Node.array(Float64Array.of(-0)), false],
    [variable('x'), variable('y'), false],
    [Node.of('Local', one()), Node.of('Local', one()), true],
    [Node.of('Local', one()), Node.of('Local', one(), one()), false],
    [one(), one().setAttribute('a', one()), false],
  ])('%s and %s: %s', (a, b, same) => {
    expect([a.equals(b), b.equals(a)]).toEqual([same, same]);
  });
});

describe('hashCode', () => {
  const nested = (levels, last) => (levels === 1 ? last : Node.of('Minus', nested(levels - 1, last)));
  const row = (count, last) => Node.of('List', [...Array.from({ length: count - 1 }, one), last]);

  it.each([nested, row])('sees seven and no further', (make) => {
    expect(make(7, one()).hashCode()).not.toBe(make(7, Node.integer(2)).hashCode());
    expect(make(8, one()).hashCode()).toBe(make(8, Node.integer(2)).hashCode());
  });

  it('ignores attributes', () => {
    expect(one().setAttribute('a', one()).hashCode()).toBe(one().hashCode());
  });

  it('never changes', () => {
    expect(Node.of('Plus', variable('x'), one()).hashCode()).toBe(1769838984);
  });
});
