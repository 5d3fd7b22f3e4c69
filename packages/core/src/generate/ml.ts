import { byteEscapes, lines, literal, NOTICE, type Row, type Template } from './tables.js';

function entry({ name, hex, subTypes }: Row): string {
  const shape = subTypes === undefined ? 'None' : `Some (${subTypes})`;
  return `  (${literal(name, (c) => byteEscapes(c, 10))}, 0x${hex}, ${shape});`;
}

export const ml: Template = {
  // A value cannot start with a capital, and the prefix also keeps it clear of every keyword.
  identifier: (name) => name.replace(/\W+/g, '_'),
  source: (rows) => `(* ${NOTICE} For OCaml: save it as mbs.ml. *)
${lines(rows, ({ constant, hex }) => `let mbs_${constant} = 0x${hex}`)}

(* Name in UTF-8, number, and SubTypes. *)
let entries : (string * int * int option) array = [|
${lines(rows, entry)}
|]

let by_number = Hashtbl.create 512
let by_name = Hashtbl.create 512

let () =
  entries |> Array.iter (fun (name, number, shape) ->
    Hashtbl.replace by_number number (name, shape);
    Hashtbl.replace by_name name number)

let symbolic_label number = Option.map fst (Hashtbl.find_opt by_number number)
let numeric_label name = Hashtbl.find_opt by_name name
let sub_types number = Option.bind (Hashtbl.find_opt by_number number) snd
`,
};
