/** Local names travel ahead of a term, as `RegistryStoreLocal` nodes in a `Sequence` that ends with the term. */
import { MathBusError, quote } from '../error.js';
import type { Label } from '../registry/label.js';
import { MBS } from '../registry/mbs.generated.js';
import { FIRST_LOCAL, hex, registry } from '../registry/registry.js';
import { Node, type Subterm } from '../term/node.js';
import { slotsOf, STRING } from '../term/storage.js';

/** Numbers the local names of one outgoing term, in the order that they are met. */
export class OutgoingNames {
  readonly #numbers = new Map<string, number>();
  readonly #subTypes = new Map<string, number>();
  readonly entries: Node[] = [];

  identifier(name: string): number {
    let number = registry.globalValue(name, 'StringId') ?? this.#numbers.get(name);
    if (number === undefined) {
      this.#numbers.set(name, (number = FIRST_LOCAL + this.#numbers.size));
      this.#store(number, MBS.StringId, name);
    }
    return number;
  }

  label({ name, subTypes, builtIn }: Label): number {
    if (builtIn >= 0) return builtIn;
    const number = this.identifier(name);
    const known = registry.globalValue(name, 'SubTypes') ?? this.#subTypes.get(name);
    if (known === undefined) {
      this.#subTypes.set(name, subTypes);
      if (subTypes !== 0) this.#store(subTypes, MBS.SubTypes, name);
    } else if (known !== subTypes) {
      throw new MathBusError(
        'unsupported',
        `base64 cannot express the label ${quote(name)} with two SubTypes`,
      );
    }
    return number;
  }

  #store(value: number, type: number, name: string): void {
    this.entries.push(Node.of('RegistryStoreLocal', value, type, Node.string(name)));
  }
}

function isEntry(slot: Subterm): boolean {
  const { tag } = slot as Node;
  if (tag.builtIn !== MBS.RegistryStoreLocal) return false;
  const [, type, name, extra] = slotsOf(slot as Node) as [number, number?, Node?, Node?];
  return (type === MBS.StringId || type === MBS.SubTypes) && name?.tag === STRING && !extra;
}

/** Whether a reader takes these, all but the last subterm of a term with this label, for a preamble. */
export function isPreamble(label: Label, leading: readonly Subterm[]): boolean {
  return label.builtIn === MBS.Sequence && leading.length > 0 && leading.every(isEntry);
}

/** The meaning of the numbers in one incoming term. The sender's numbers never enter the registry. */
export class IncomingNames {
  readonly #names = new Map<number, string>();
  readonly #subTypes = new Map<string, number>();
  readonly #labels = new Map<number, Label>();

  constructor(entries: readonly Node[] = []) {
    for (const entry of entries) {
      const value = entry.word(1);
      const name = entry.child(3).stringValue();
      if (entry.word(2) === MBS.SubTypes) this.#subTypes.set(name, value | 0);
      else if (value >= FIRST_LOCAL && (this.#names.get(value) ?? name) === name)
        this.#names.set(value, name);
      else {
        const reason = `the preamble gives ${quote(name)} the number ${hex(value)}, which is global or taken`;
        throw new MathBusError('registry', reason);
      }
    }
  }

  identifier(number: number, role = 'string identifier'): string {
    const local = number >= FIRST_LOCAL;
    const name = local ? this.#names.get(number) : registry.symbolicLabel(number);
    if (name !== undefined) return name;
    const advice = local
      ? 'is not in a preamble'
      : 'is not in the registry; load the registry file that has it';
    throw new MathBusError(
      'unknown-label',
      `the ${local ? 'local' : 'global'} ${role} ${hex(number)} ${advice}`,
    );
  }

  label(number: number): Label {
    let label = this.#labels.get(number);
    if (!label) {
      const name = this.identifier(number, 'label');
      const subTypes = this.#subTypes.get(name) ?? (number >= FIRST_LOCAL ? 0 : undefined);
      label = subTypes === undefined ? registry.label(name) : registry.describedLabel(name, subTypes);
      this.#labels.set(number, label);
    }
    return label;
  }
}
