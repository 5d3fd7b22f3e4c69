import { bundle, serve } from './site.js';

const port = Number(process.env.PORT || 5173);
if (!Number.isInteger(port) || port < 0 || port > 65535) {
  console.error('PORT must be a whole number from 0 to 65535');
  process.exit(2);
}

console.log('Building the playground…');
await bundle('dist');
const { url } = await serve('dist', port);
console.log(`The MathBus playground is at ${url} (Ctrl-C stops it)`);
