/** A process that answers each request with itself: `echo.js raw|bus URL`. */
import { natsBus } from '@mathbus/bus/nats';
import { connect } from 'nats';

const [kind, url] = process.argv.slice(2) as [string, string];
if (kind === 'raw') {
  const connection = await connect({ servers: url });
  connection.subscribe('echo', { queue: 'echo', callback: (_, message) => message.respond(message.data) });
  await connection.flush();
} else {
  await (await natsBus(url)).serve('echo', (term) => term);
}
console.error('serving');
// The benchmark holds the other end, so this ends with it whatever happens.
process.stdin.on('end', () => process.exit()).resume();
