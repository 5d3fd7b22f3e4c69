export {
  convert,
  parse,
  serialize,
  type ConvertOptions,
  type ParseOptions,
  type SerializeOptions,
} from './convert.js';
export { detectFormat } from './detect.js';
export { formats, type Domain, type FormatInfo } from './table.js';
