import { lines, NOTICE, type Row, type Template } from './tables.js';

/** A Lisp string has no escapes for other characters, so one that is not plain ASCII is built from its codes. */
function text(name: string): string {
  if (/^[ -~]*$/.test(name)) return `"${name.replace(/["\\]/g, '\\$&')}"`;
  return `(cl:map 'cl:string #'cl:code-char '(${Array.from(name, (c) => c.codePointAt(0)).join(' ')}))`;
}

function entry({ name, hex, subTypes }: Row): string {
  return `(add ${text(name)} #x${hex} ${subTypes ?? 'cl:nil'})`;
}

export const lisp: Template = {
  // Symbols ignore case, so ArcSine becomes arc-sine. The plus signs keep it clear of every other symbol.
  identifier: (name) =>
    name
      .replace(/([a-z\d])([A-Z])/g, '$1-$2')
      .replace(/[^A-Za-z\d]+/g, '-')
      .toLowerCase()
      .replace(/^(?![a-z])-?/, 'x-'),
  source: (rows) => `;;; ${NOTICE}
(cl:defpackage #:mbs
  (:use)
  (:export #:symbolic-label #:numeric-label #:sub-types
${lines(rows, ({ constant }) => `           #:+${constant}+`)}))
(cl:in-package #:mbs)

${lines(rows, ({ constant, hex }) => `(cl:defconstant +${constant}+ #x${hex})`)}

(cl:defvar *by-number* (cl:make-hash-table))
(cl:defvar *by-name* (cl:make-hash-table :test 'cl:equal))

(cl:defun symbolic-label (number) "The name of a number, or NIL." (cl:car (cl:gethash number *by-number*)))
(cl:defun numeric-label (name) "The number of a name, or NIL." (cl:values (cl:gethash name *by-name*)))
(cl:defun sub-types (number) "The SubTypes of a label, or NIL." (cl:cdr (cl:gethash number *by-number*)))

(cl:defun add (name number sub-types)
  (cl:setf (cl:gethash number *by-number*) (cl:cons name sub-types)
           (cl:gethash name *by-name*) number))

${lines(rows, entry)}
`,
};
